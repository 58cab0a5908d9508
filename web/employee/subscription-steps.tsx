import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { ApiError } from '../../shared/api/client.ts'
import { Refusal } from '../../shared/core/findings.ts'
import { wordingChecksum } from '../../shared/subscription/checksum.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { useAction } from '../ui/action.ts'
import { Button, Form } from '../ui/form.tsx'
import { t } from '../ui/language.ts'
import { Title } from '../ui/page.tsx'
import { readStored, writeStored } from '../ui/storage.ts'
import { request } from './api.ts'
import { type Draft, edited, type Offer, prefilled, readDraft } from './draft.ts'
import { FormFields } from './form-fields.tsx'
import { form as words, wordsFor } from './messages.ts'
import { OfferPage } from './offer.tsx'
import { DeclinePage, ReviewPage } from './review.tsx'
import { draftKey, forgetDraft } from './stored-draft.ts'

type Step = 'form' | 'review' | 'decline' | null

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
  const [draft, setDraft] = useState<Draft>(() => ({
    ...edited(prefilled(view, offer), {}),
    ...readStored<Draft>(draftKey(view)),
  }))
  const checking = useAction()

  function edit(changes: Partial<Draft>): void {
    setDraft((earlier) => {
      const next = edited(earlier, changes)
      writeStored(draftKey(view), next)
      return next
    })
  }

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
  if (step === 'decline') {
    return (
      <DeclinePage offer={offer} onDecline={() => answer('/decline')} onBack={() => go(null)} />
    )
  }

  const form = readDraft(draft, view, offer)
  if (step === 'review' && !(form instanceof Refusal)) {
    return (
      <ReviewPage
        view={view}
        offer={offer}
        form={form}
        onSubmit={() => answer('/subscription', form)}
        onChange={() => go('form')}
      />
    )
  }
  function review(): void {
    if (form instanceof Refusal) {
      throw form
    }
    go('review')
  }
  return (
    <>
      <Title>{t(wordsFor('form', offer).title)}</Title>
      <div class="tight">
        <p>{t(words.to({ issuer: view.programme.issuerName ?? words.company }))}</p>
        <p class="muted small">{t(words.kept)}</p>
      </div>
      <Form action={checking} onSubmit={review}>
        <FormFields view={view} offer={offer} draft={draft} onEdit={edit} />
        <Button>{t(words.next)}</Button>
        <Button onClick={() => go(null)}>{t(words.back)}</Button>
      </Form>
    </>
  )
}
