import type { VNode } from 'preact'
import { closingApi } from '../../../shared/api/closing.ts'
import { pendingApi } from '../../../shared/api/pending.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import type { Escrow, Round, Schedule } from '../../../shared/programme/programme.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { bankWithBin } from '../../../shared/vietnam/banks.ts'
import { formatDate, formatInstant } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { figure, t } from '../../ui/language.ts'
import type { Fact } from '../../ui/page.tsx'
import { Card, Facts } from '../../ui/page.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useCan, useProgramme, useWorkspace, useWorkspaceLoad } from '../common/context.ts'
import { opening, pending as words } from './messages.ts'

const ROUTES = {
  open: programmeApi.open,
  changeEscrow: programmeApi.changeEscrow,
  openRound: closingApi.openRound,
}

type Asked = Partial<Schedule & Round & { escrow: Escrow; reason: string; memoTemplate: string }>

/** What awaits a second person, in full, on every tab of its programme. */
export function AwaitingConfirmation(): VNode | null {
  const { id, version } = useProgramme()
  const { refresh } = useWorkspace()
  const can = useCan()
  const pending = useWorkspaceLoad(() => api(pendingApi.getPendingAction, { id }), [version]).data
    ?.pending
  if (!pending) {
    return null
  }
  const { action, body, askedBy, askedAt, isOwn, recipients } = pending
  const { escrow, reason, resolutionNumber, price, memoTemplate, ...dates } = body as Asked
  const confirm = (): Promise<unknown> =>
    api(ROUTES[action] as typeof programmeApi.open, { id, body: body as never })
  return (
    <Card title={t(words.title({ action: words.actions[action] }))}>
      <p>
        {t(
          (isOwn ? words.own : words.askedBy)({
            name: askedBy,
            at: formatInstant(new Date(askedAt)),
          }),
        )}
      </p>
      <Facts
        facts={[
          escrow && [t(opening.bankBin), bankWithBin(escrow.bankBin)?.shortName],
          escrow && [t(opening.accountNumber), escrow.accountNumber],
          escrow && [t(opening.accountName), escrow.accountName],
          ...(['opensOn', 'registrationEndsOn', 'paymentEndsOn'] as const).map(
            (name): Fact =>
              dates[name] !== undefined && [t(opening[name]), formatDate(dates[name])],
          ),
          memoTemplate !== undefined && [t(TERM_LABELS.memoTemplate), memoTemplate],
          resolutionNumber !== undefined && [t(words.resolution), resolutionNumber],
          dates.endsOn !== undefined && [t(words.endsOn), formatDate(dates.endsOn)],
          price !== undefined && [t(TERM_LABELS.price), figure(price)],
          reason !== undefined && [t(words.reason), reason],
        ]}
      />
      {recipients.length > 0 && (
        <DataTable
          label={t(words.recipients)}
          rows={recipients}
          columns={[
            { title: tools.code, value: ({ personId }) => personId },
            { title: tools.name, look: 'words', value: ({ name }) => name },
            { title: words.recipients, value: ({ shares }) => shares },
          ]}
        />
      )}
      <div class="row">
        {!isOwn && can(ROUTES[action]) && (
          <ActionButton look="primary" work={() => confirm().then(refresh)}>
            {t(words.confirm)}
          </ActionButton>
        )}
        {can(pendingApi.dismissPendingAction) && (
          <ActionButton work={() => api(pendingApi.dismissPendingAction, { id }).then(refresh)}>
            {t(words.dismiss)}
          </ActionButton>
        )}
      </div>
    </Card>
  )
}
