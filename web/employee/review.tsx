import type { VNode } from 'preact'
import type { Text } from '../../shared/core/language.ts'
import { type Form as Answers, formWarnings } from '../../shared/subscription/form.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { useAction } from '../ui/action.ts'
import { Button, Form } from '../ui/form.tsx'
import { shares, t } from '../ui/language.ts'
import { Card, type Fact, Facts, Notice, Title } from '../ui/page.tsx'
import type { Offer } from './draft.ts'
import { Commitments, Purchase } from './form-fields.tsx'
import { form as formWords, wordsFor } from './messages.ts'

interface ReviewPageProps {
  view: EmployeeView
  offer: Offer
  form: Answers
  onSubmit(): Promise<void>
  onChange(): void
}

export function ReviewPage({ view, offer, form, onSubmit, onChange }: ReviewPageProps): VNode {
  const action = useAction()
  const { person } = view
  const words = wordsFor('review', offer)
  const labels = wordsFor('form', offer)
  const fact = (label: Text, value: string | undefined): Fact => Boolean(value) && [t(label), value]
  return (
    <>
      <Title>{t(words.title)}</Title>
      <Form action={action} onSubmit={onSubmit}>
        {formWarnings(form, person).map(({ code, message }) => (
          <Notice key={code} tone="warning">
            {t(message)}
          </Notice>
        ))}
        <Card title={t(labels.purchase)}>
          <div class="tight">
            <Facts facts={[[t(labels.shares), shares(form.shares)]]} />
            <Purchase quantity={form.shares} offer={offer} />
          </div>
        </Card>
        <Card title={t(labels.about)}>
          <Facts
            facts={[
              fact(labels.name, person.name),
              fact(labels.department, person.department ?? form.department),
              fact(labels.jobTitle, person.title ?? form.title),
              fact(labels.idNumber, form.idNumber),
              fact(labels.idIssuedOn, formatDate(form.idIssuedOn)),
              ...(
                [
                  'idIssuedBy',
                  'address',
                  'phone',
                  'email',
                  'securitiesAccount',
                  'securitiesCompany',
                  'place',
                ] as const
              ).map((name) => fact(labels[name], form[name])),
              fact(words.signedName, form.signedName),
            ]}
          />
          <Button onClick={onChange}>{t(words.change)}</Button>
        </Card>
        <Card title={t(labels.commitmentsTitle)}>
          <Commitments view={view} />
          <p class="small">{view.wording.consent}</p>
        </Card>
        <Notice tone="warning">{t(words.irrevocable)}</Notice>
        <Button busy={action.busy}>{t(words.submit(form))}</Button>
      </Form>
    </>
  )
}

export function DeclinePage({
  offer,
  onDecline,
  onBack,
}: {
  offer: Offer
  onDecline(): Promise<void>
  onBack(): void
}): VNode {
  const action = useAction()
  const words = wordsFor('review', offer)
  return (
    <>
      <Title>{t(words.declineTitle)}</Title>
      <Form action={action} onSubmit={onDecline}>
        <Notice tone="warning">{t(words.declineWarning(offer))}</Notice>
        <Button look="destructive" busy={action.busy}>
          {t(words.decline)}
        </Button>
        <Button onClick={onBack}>{t(formWords.back)}</Button>
      </Form>
    </>
  )
}
