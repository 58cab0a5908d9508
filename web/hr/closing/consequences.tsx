import type { ComponentChildren, VNode } from 'preact'
import { closingApi } from '../../../shared/api/closing.ts'
import { peopleApi } from '../../../shared/api/people.ts'
import { LIMITS } from '../../../shared/core/limits.ts'
import type { AnyFinding } from '../../ui/action.ts'
import { DataTable } from '../../ui/data-table.tsx'
import { dong, figure, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Facts, Notice } from '../../ui/page.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { progress } from '../people/messages.ts'
import { consequences as words } from './messages.ts'

/** Those whom closing registration would leave out. */
export function Unanswered(): VNode {
  const { id, terms } = useProgramme()
  return (
    <Loaded
      state={useWorkspaceLoad(() =>
        api(peopleApi.searchPeople, { id, body: { only: 'unanswered', limit: LIMITS.people } }),
      )}
    >
      {({ people: rows, total: people }) =>
        people > 0 && (
          <>
            {terms.acceptance === 'automatic' ? (
              <Notice>{t(words.awarded({ people }))}</Notice>
            ) : (
              <Notice tone="warning">{t(words.unanswered({ people }))}</Notice>
            )}
            <DataTable
              label={t(words.unansweredList)}
              rows={rows}
              columns={[
                { title: tools.code, value: (person) => person.id },
                { title: tools.name, look: 'words', value: ({ name }) => name },
                { title: progress.entitlement, value: ({ entitlement }) => entitlement },
              ]}
            />
          </>
        )
      }
    </Loaded>
  )
}

/** Who would lose shares if payments closed now and, for a completion, the final figures. */
export function CompletionPreview({
  final = false,
  children,
}: {
  final?: boolean
  children?(findings: AnyFinding[]): ComponentChildren
}): VNode {
  const { id, escrow } = useProgramme()
  return (
    <Loaded state={useWorkspaceLoad(() => api(closingApi.previewCompletion, { id }))}>
      {({ forfeited, issued, cancelled, refundsOwed, findings, affected }) => (
        <>
          {forfeited.people > 0 && <Notice tone="warning">{t(words.forfeited(forfeited))}</Notice>}
          {affected.length > 0 && (
            <DataTable
              label={t(words.affected)}
              rows={affected}
              columns={[
                {
                  title: tools.name,
                  look: 'words',
                  value: ({ name, personId }) => `${name} (${personId})`,
                },
                { title: progress.paid, value: ({ paid }) => paid },
                { title: words.lost, value: ({ lost }) => lost },
                { title: words.kept, value: ({ kept }) => kept },
                { title: words.refundsOwed, value: ({ refund }) => refund },
              ]}
            />
          )}
          {final && (
            <Facts
              facts={[
                [t(words.issued), figure(issued)],
                [t(words.cancelled), figure(cancelled)],
                escrow && [t(words.refundsOwed), dong(refundsOwed)],
              ]}
            />
          )}
          {children?.(findings)}
        </>
      )}
    </Loaded>
  )
}
