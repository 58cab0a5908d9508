import type { VNode } from 'preact'
import { paymentClosingDeadline } from '../../shared/programme/deadlines.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { Explanation } from '../ui/explanation.tsx'
import { Button } from '../ui/form.tsx'
import { dong, figure, t } from '../ui/language.ts'
import { common } from '../ui/messages.ts'
import { Card, Facts, Notice, Title } from '../ui/page.tsx'
import { leaversInWords, lockUpInWords } from '../ui/terms/in-words.ts'
import type { Offer } from './draft.ts'
import { CalendarLink, RegulationLink } from './files.tsx'
import { Portfolio } from './holding.tsx'
import { offer as general, wordsFor } from './messages.ts'
import { Outlook } from './outlook.tsx'
import { PaymentSummary } from './payment-summary.tsx'

interface OfferPageProps {
  view: EmployeeView
  offer: Offer
  /** Left out when HR looks at the page. */
  onStart?(): void
  onDecline?(): void
}

export function OfferPage({ view, offer, onStart, onDecline }: OfferPageProps): VNode {
  const { phase, schedule, acceptance } = view.programme
  const words = wordsFor('offer', offer)
  const isAutomatic = acceptance === 'automatic' && offer.round === 0
  const payBy = paymentClosingDeadline({
    phase,
    schedule,
    rounds: [{ number: offer.round, endsOn: offer.extendedFrom ?? offer.endsOn }],
  })
  return (
    <>
      <Greeting view={view} title={t(offer.round > 0 ? words.roundTitle : words.title)} />
      {view.stage === 'early' && schedule && (
        <Notice>{t(words.early({ date: formatDate(schedule.opensOn) }))}</Notice>
      )}
      <AccountChanged view={view} />
      {offer.extendedFrom && (
        <Notice>{t(words.reopened({ date: formatDate(offer.endsOn) }))}</Notice>
      )}
      <Card>
        <div>
          <p class="muted">{t(words.entitlement)}</p>
          <p class="headline">
            {figure(offer.shares)} <span>{t(common.sharesUnit)}</span>
          </p>
        </div>
        <Facts
          facts={[
            [t(words.price), offer.price > 0 ? dong(offer.price) : t(words.free)],
            offer.price > 0 && [t(words.total), dong(offer.shares * offer.price)],
            [t(isAutomatic ? words.declineBy : words.registerBy), formatDate(offer.endsOn)],
            offer.price > 0 && payBy !== undefined && [t(words.payBy), formatDate(payBy)],
          ]}
        />
        {offer.mostShares > offer.shares && <p class="small">{t(words.demand)}</p>}
        {offer.round > 0 ? <p class="small">{t(words.round(offer))}</p> : <Why view={view} />}
      </Card>
      {offer.shares > 0 && (
        <Card title={t(words.whole)}>
          <Outlook view={view} quantity={offer.shares} price={offer.price} />
        </Card>
      )}
      {isAutomatic && <Notice>{t(words.automatic)}</Notice>}
      {view.subscription && (
        <Notice>
          <p>{t(words.alreadyYours({ shares: view.subscription.confirmedShares }))}</p>
          {Boolean(view.payment?.refundOwed) && <p>{t(words.surplusCounts)}</p>}
        </Notice>
      )}
      {view.payment && <PaymentSummary payment={view.payment} />}
      <Conditions view={view} extra={t(words.personal)} />
      {view.stage === 'offer' && onStart && onDecline && (
        <>
          <Button look={isAutomatic ? undefined : 'primary'} onClick={onStart}>
            {t(isAutomatic ? words.addDetails : words.start)}
          </Button>
          <Button onClick={onDecline}>{t(words.decline)}</Button>
        </>
      )}
      {view.holdings.length === 0 && <CalendarLink />}
      <Portfolio view={view} />
    </>
  )
}

export function Greeting({ view, title }: { view: EmployeeView; title: string }): VNode {
  return (
    <div class="tight">
      <Title>{title}</Title>
      <p class="muted">
        {view.person.name} · {view.programme.name}
      </p>
    </div>
  )
}

export function Why({ view }: { view: EmployeeView }): VNode {
  return (
    <details>
      <summary>{t(general.why)}</summary>
      <Explanation lines={view.explanation} />
    </details>
  )
}

export function Conditions({
  view: { programme, offer, wording, subscription, stage },
  extra,
}: {
  view: EmployeeView
  extra?: string
}): VNode {
  const lines = [
    lockUpInWords(programme.lockUp),
    ...leaversInWords(programme.leavers, programme.price),
  ].map(t)
  return (
    <Card title={t(general.conditions)}>
      <ul>
        {[...lines, ...(extra ? [extra] : [])].map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      {stage !== 'holder' && (
        <RegulationLink version={(offer ? wording : subscription?.wording)?.regulationVersion} />
      )}
    </Card>
  )
}

export function AccountChanged({
  view: { programme, offer, payment },
}: {
  view: EmployeeView
}): VNode | null {
  const { formerAccounts, status } = programme
  return status === 'open' && (offer?.price || payment?.cost) && formerAccounts.length > 0 ? (
    <Notice tone="warning">
      {t(general.accountChanged({ accounts: formerAccounts.join(', ') }))}
    </Notice>
  ) : null
}
