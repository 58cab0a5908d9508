import type { VNode } from 'preact'
import { closingApi } from '../../../shared/api/closing.ts'
import { peopleApi } from '../../../shared/api/people.ts'
import { dong, figure, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Facts, Notice } from '../../ui/page.tsx'
import { api } from '../api.ts'
import { useFresh, useProgramme } from '../context.ts'
import { consequences as words } from './messages.ts'

/** Those whom closing registration would leave out. */
export function Unanswered(): VNode {
  const { id } = useProgramme()
  return (
    <Loaded state={useFresh(() => api(peopleApi.getProgress, { id }))}>
      {({ counts }) => {
        const people = counts.uninvited + counts.invited + counts.opened
        return people > 0 && <Notice tone="warning">{t(words.unanswered({ people }))}</Notice>
      }}
    </Loaded>
  )
}

/** Who would lose shares if payments closed now and, for a completion, the final figures. */
export function Outcome({ final = false }: { final?: boolean }): VNode {
  const { id, escrow } = useProgramme()
  return (
    <Loaded state={useFresh(() => api(closingApi.previewCompletion, { id }))}>
      {({ forfeited, issued, cancelled, refundsOwed }) => (
        <>
          {forfeited.people > 0 && <Notice tone="warning">{t(words.forfeited(forfeited))}</Notice>}
          {final && (
            <Facts
              facts={[
                [t(words.issued), figure(issued)],
                [t(words.cancelled), figure(cancelled)],
                escrow && [t(words.refundsOwed), dong(refundsOwed)],
              ]}
            />
          )}
        </>
      )}
    </Loaded>
  )
}
