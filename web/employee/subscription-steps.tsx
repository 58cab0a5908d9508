import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { ApiError } from '../../shared/api/client.ts'
import { wordingChecksum } from '../../shared/subscription/checksum.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { request } from './api.ts'
import type { Offer } from './draft.ts'
import { OfferPage } from './offer.tsx'
import { OnDemand } from './on-demand.tsx'
import { forgetDraft } from './stored-draft.ts'

export type Step = 'form' | 'review' | 'decline' | null

/**
 * The step is in the URL's query, so that Back and reload work and the token stays in the fragment.
 */
function useStep(): [Step, (step: Step) => void] {
  const inUrl = (): Step => new URLSearchParams(location.search).get('step') as Step
  const [step, setStep] = useState(inUrl)
  useEffect(() => {
    const follow = (): void => setStep(inUrl())
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [])
  function go(next: Step): void {
    history.pushState(
      null,
      '',
      `${location.pathname}${next ? `?step=${next}` : ''}${location.hash}`,
    )
    setStep(next)
  }
  return [step, go]
}

interface SubscriptionStepsProps {
  view: EmployeeView
  offer: Offer
  onAnswer(view: EmployeeView): void
  /** The session has lapsed, or the programme has moved on. */
  onOutdated(): Promise<void>
}

/** From the offer, through the form and its review, to an answer. */
export function SubscriptionSteps({
  view,
  offer,
  onAnswer,
  onOutdated,
}: SubscriptionStepsProps): VNode {
  const [step, go] = useStep()
  async function answer(path: string, body?: object): Promise<void> {
    try {
      const wording = body ? `&wording=${wordingChecksum(view.wording)}` : ''
      const response = await request('PUT', `${path}?round=${offer.round}${wording}`, body)
      const answered = (await response.json()) as EmployeeView
      forgetDraft(view)
      go(null)
      onAnswer(answered)
    } catch (thrown) {
      if (thrown instanceof ApiError && [401, 409].includes(thrown.problem.status)) {
        await onOutdated()
      }
      throw thrown
    }
  }

  if (!step || view.stage === 'early') {
    return (
      <OfferPage
        view={view}
        offer={offer}
        onStart={() => go('form')}
        onDecline={() => go('decline')}
      />
    )
  }
  return (
    <OnDemand load={() => import('./answer-steps.tsx')}>
      {({ AnswerSteps }) => <AnswerSteps {...{ view, offer, step, go, answer }} />}
    </OnDemand>
  )
}
