import type { ComponentChildren, VNode } from 'preact'
import { closingApi } from '../../../shared/api/closing.ts'
import { peopleApi } from '../../../shared/api/people.ts'
import { countUnanswered } from '../../../shared/people/progress.ts'
import type { AnyFinding } from '../../ui/action.ts'
import { dong, figure, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Facts, Notice } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { consequences as words } from './messages.ts'

/** Those whom closing registration would leave out. */
export function Unanswered(): VNode {
  const { id, terms } = useProgramme()
  return (
    <Loaded state={useWorkspaceLoad(() => api(peopleApi.getProgress, { id }))}>
      {({ counts }) => {
        const people = countUnanswered(counts)
        if (terms.acceptance === 'automatic') {
          return people > 0 && <Notice>{t(words.awarded({ people }))}</Notice>
        }
        return people > 0 && <Notice tone="warning">{t(words.unanswered({ people }))}</Notice>
      }}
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
      {({ forfeited, issued, cancelled, refundsOwed, findings }) => (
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
          {children?.(findings)}
        </>
      )}
    </Loaded>
  )
}
