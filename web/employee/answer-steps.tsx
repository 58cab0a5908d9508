import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { Refusal } from '../../shared/core/findings.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { useAction } from '../ui/action.ts'
import { Button, Form } from '../ui/form.tsx'
import { t } from '../ui/language.ts'
import { Title } from '../ui/page.tsx'
import { readStored, writeStored } from '../ui/storage.ts'
import { type Draft, edited, type Offer, prefilled, readDraft } from './draft.ts'
import { FormFields } from './form-fields.tsx'
import { form as words, wordsFor } from './messages.ts'
import { DeclinePage, ReviewPage } from './review.tsx'
import { draftKey } from './stored-draft.ts'
import type { Step } from './subscription-steps.tsx'

interface AnswerStepsProps {
  view: EmployeeView
  offer: Offer
  step: Step
  go(step: Step): void
  answer(path: string, body?: object): Promise<void>
}

/** The form and its review, or the question before declining. */
export function AnswerSteps({ view, offer, step, go, answer }: AnswerStepsProps): VNode {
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
