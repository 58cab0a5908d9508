import type { VNode } from 'preact'
import { API_ROOT } from '../../shared/api/contract.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { ActionButton } from '../ui/action-button.tsx'
import { language, t } from '../ui/language.ts'
import { request } from './api.ts'
import { Files } from './files.tsx'
import { access } from './messages.ts'
import { OnDemand } from './on-demand.tsx'
import { forgetDraft } from './stored-draft.ts'
import { usePaymentWatch } from './use-payment-watch.ts'
import { useTicket } from './use-ticket.ts'

interface SignedInProps {
  view: EmployeeView
  onAnswer(view: EmployeeView): void
  onOutdated(): Promise<void>
  onSignedOut(): void
}

/** Everything past the ID check. */
export function SignedIn({ view, onAnswer, onOutdated, onSignedOut }: SignedInProps): VNode {
  const { offer, programme } = view
  usePaymentWatch(view, onAnswer)
  const ticket = useTicket()
  const urlOf = (name: string, query?: object): string =>
    `${API_ROOT}/me/${name}?${new URLSearchParams({ ...query, ...(ticket && { ticket }), language: language() })}`
  async function signOut(): Promise<void> {
    forgetDraft(view)
    await request('DELETE', '/session')
    onSignedOut()
  }
  return (
    <Files.Provider value={{ urlOf }}>
      {offer ? (
        <OnDemand key="offer" load={() => import('./subscription-steps.tsx')}>
          {({ SubscriptionSteps }) => (
            <SubscriptionSteps
              view={view}
              offer={offer}
              onAnswer={onAnswer}
              onOutdated={onOutdated}
            />
          )}
        </OnDemand>
      ) : (
        <OnDemand key="result" load={() => import('./result.tsx')}>
          {({ ResultPage }) => <ResultPage view={view} onChange={onAnswer} />}
        </OnDemand>
      )}
      <div class="row spread small muted">
        <p>{programme.contact && t(access.contact({ contact: programme.contact }))}</p>
        <ActionButton look="link" work={signOut}>
          {t(access.signOut)}
        </ActionButton>
      </div>
    </Files.Provider>
  )
}
