import type { VNode } from 'preact'
import type { Text } from '../../../shared/core/language.ts'
import type { Balance } from '../../../shared/ledger/balance.ts'
import { Badge } from '../../ui/controls.tsx'
import { dong, figure, t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Card, type Fact, Facts, Notice } from '../../ui/page.tsx'
import { useProgramme } from '../common/context.ts'
import { balance as words } from './messages.ts'

export function BalanceSheet({
  shares,
  money,
  escrow,
  unpaid,
  balanced,
  agreesWithBank,
}: Balance): VNode {
  const programme = useProgramme()
  const ended = programme.status !== 'open'
  const inDong = (label: Text, amount: number | null): Fact =>
    amount !== null && [t(label), dong(amount)]
  const badge = (holds: boolean, yes: Text, no: Text): VNode => (
    <div>
      <Badge tone={holds ? 'good' : 'error'}>{t(holds ? yes : no)}</Badge>
    </div>
  )
  return (
    <div class="columns">
      <Card title={t(words.shares)}>
        <Facts
          facts={[
            [t(results.pool), figure(shares.pool)],
            [t(ended ? words.issued : words.confirmed), figure(shares.confirmed)],
            [t(ended ? words.cancelled : words.unsold), figure(shares.unsold)],
          ]}
        />
        {badge(balanced, words.balanced, words.unbalanced)}
      </Card>
      {programme.escrow && (
        <>
          <Card title={t(words.money)}>
            <Facts
              facts={(Object.keys(money) as (keyof typeof money)[]).map((name) =>
                inDong(words[name], money[name]),
              )}
            />
            {unpaid > 0 && <Notice tone="error">{t(words.unpaid({ unpaid }))}</Notice>}
          </Card>
          <Card title={t(words.escrow)}>
            <Facts
              facts={(Object.keys(escrow) as (keyof typeof escrow)[]).map((name) =>
                inDong(words[name], escrow[name]),
              )}
            />
            {agreesWithBank !== null && badge(agreesWithBank, words.agrees, words.disagrees)}
          </Card>
        </>
      )}
    </div>
  )
}
