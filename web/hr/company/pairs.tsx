import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { companyApi } from '../../../shared/api/company.ts'
import type { JsonResult } from '../../../shared/api/contract.ts'
import type { AnyFinding } from '../../ui/action.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Findings } from '../../ui/findings.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { Table } from '../../ui/table.tsx'
import { api } from '../common/api.ts'
import { useCompany, useWorkspace } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { usePaged } from '../common/paged.ts'
import { pairs as words } from './messages.ts'

type Pair = JsonResult<typeof companyApi.listDoubtfulPairs>['pairs'][number]

export function DoubtfulPairs(): VNode {
  const { id, programmes } = useCompany()
  const { refresh } = useWorkspace()
  const page = usePaged((query) => api(companyApi.listDoubtfulPairs, { id, query }))
  const [findings, setFindings] = useState<AnyFinding[]>([])
  const decide = (chosen: readonly Pair[], same: boolean): Promise<object> =>
    api(companyApi.decidePairs, {
      id,
      body: {
        pairs: chosen.map(({ one, other }) => ({
          one: one.employeeId,
          other: other.employeeId,
          same,
        })),
      },
    }).then((answer) => {
      setFindings((earlier) => [...earlier, ...answer.findings])
      return answer
    })
  const shown = ({ name, code, department, idNumber, programmeId }: Pair['one']): VNode => (
    <>
      <strong>{name}</strong>
      <p class="small">
        {[programmes.find((each) => each.id === programmeId)?.name, code, department, idNumber]
          .filter(Boolean)
          .join(' · ')}
      </p>
    </>
  )
  return (
    <Card>
      <p>{t(words.lead)}</p>
      <Findings findings={findings} />
      <Loaded state={page}>
        {({ pairs, paging }) => (
          <>
            <Table
              label={t(words.one)}
              rows={pairs.map((pair) => ({
                ...pair,
                id: pair.one.employeeId + pair.other.employeeId,
              }))}
              paging={paging}
              empty={t(words.none)}
              columns={[
                { title: words.one, look: 'words', cell: ({ one }) => shown(one) },
                { title: words.other, look: 'words', cell: ({ other }) => shown(other) },
                {
                  title: general.actions,
                  cell: (pair) => (
                    <div class="row">
                      {(['same', 'different'] as const).map((answer) => (
                        <ActionButton
                          key={answer}
                          look="link"
                          about={pair.one.name}
                          work={() => decide([pair], answer === 'same').then(refresh)}
                        >
                          {t(words[answer])}
                        </ActionButton>
                      ))}
                    </div>
                  ),
                },
              ]}
            />
            {pairs.length > 1 && (
              <div>
                <FormButton
                  route={companyApi.decidePairs}
                  label={words.joinAll({ count: pairs.length })}
                  note={words.lead}
                  initial={{}}
                  submit={() => decide(pairs, true)}
                />
              </div>
            )}
          </>
        )}
      </Loaded>
    </Card>
  )
}
