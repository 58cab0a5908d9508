import type { VNode } from 'preact'
import { closingApi, paymentsApi } from '../../../shared/api/payments.ts'
import type { Text } from '../../../shared/language.ts'
import type { Balance } from '../../../shared/ledger/balance.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { Badge } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Tick } from '../../ui/form.tsx'
import { dong, figure, t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card, type Fact, Facts } from '../../ui/page.tsx'
import { api } from '../api.ts'
import { Ask, AskReason } from '../ask.tsx'
import { useCan, useFresh, useProgramme } from '../context.ts'
import { statuses } from '../messages.ts'
import { balance as balanceWords, closing as words } from './messages.ts'
import { Redistribution } from './redistribution.tsx'

export function Closing(): VNode {
  const { id, status, phase, completion, rounds, pool, confirmed } = useProgramme()
  const balance = useFresh(() => api(paymentsApi.getBalance, { id }))
  const mayRedistribute = useCan()(closingApi.openRound)
  return (
    <>
      <Card title={t(status === 'open' ? words.title : statuses[status])}>
        {status === 'open' && <p>{t(words.phases[phase])}</p>}
        {completion && <p>{t(words.completed({ date: formatDate(completion.endedOn) }))}</p>}
        {rounds.map((round) => (
          <p key={round.number} class="small">
            {t(words.round({ ...round, date: formatDate(round.endsOn) }))}
          </p>
        ))}
        {status === 'open' && <Steps />}
      </Card>
      <Loaded state={balance}>{(loaded) => <BalanceSheet {...loaded} />}</Loaded>
      {status === 'open' && phase === 'settled' && confirmed < pool && mayRedistribute && <Redistribution />}
    </>
  )
}

function Steps(): VNode {
  const { id, phase, today, rounds, registrationEndsOn, paymentEndsOn } = useProgramme()
  const lastDeadline = [paymentEndsOn ?? '', rounds.at(-1)?.endsOn ?? ''].sort()[1] as string
  const confirmation = (
    deadline: string,
    checked: boolean,
    onChange: (early: boolean) => void,
  ): VNode | false =>
    today <= deadline && (
      <Tick
        name="early"
        label={t(words.early({ date: formatDate(deadline) }))}
        checked={checked}
        onChange={onChange}
      />
    )
  const [route, label, note, deadline] =
    phase === 'registration'
      ? ([
          closingApi.closeRegistration,
          words.closeRegistration,
          words.closeRegistrationNote,
          registrationEndsOn ?? '',
        ] as const)
      : ([
          closingApi.closePayments,
          words.closePayments,
          words.closePaymentsNote,
          phase === 'round' ? (rounds.at(-1)?.endsOn ?? '') : lastDeadline,
        ] as const)
  return (
    <div class="row">
      {phase !== 'settled' && (
        <Ask
          key={phase}
          route={route}
          look="primary"
          label={label}
          note={note}
          initial={{ early: false }}
          submit={(body) => api(route, { id, body })}
        >
          {({ values, set }) => confirmation(deadline, values.early, (early) => set({ early }))}
        </Ask>
      )}
      <Ask
        route={closingApi.complete}
        look={phase === 'settled' ? 'primary' : undefined}
        label={words.complete}
        note={words.completeNote}
        initial={{ endedOn: [today, lastDeadline].sort()[0] as string, early: false }}
        submit={(body) => api(closingApi.complete, { id, body })}
      >
        {({ values, set, bind }) => (
          <>
            <DateField {...bind('endedOn', words.endedOn)} />
            {confirmation(lastDeadline, values.early, (early) => set({ early }))}
          </>
        )}
      </Ask>
      <CancelProgramme />
    </div>
  )
}

export function CancelProgramme(): VNode | null {
  const { id, status } = useProgramme()
  if (status === 'cancelled') return null
  return (
    <AskReason
      route={closingApi.cancel}
      look="destructive"
      label={words.cancel}
      note={words.cancelNote}
      submit={(body) => api(closingApi.cancel, { id, body })}
    />
  )
}

function BalanceSheet({ shares, money, escrow, balanced, agreesWithBank }: Balance): VNode {
  const programme = useProgramme()
  const ended = programme.status !== 'open'
  const inDong = (label: Text, amount: number | null): Fact => amount !== null && [t(label), dong(amount)]
  const verdict = (holds: boolean, yes: Text, no: Text): VNode => (
    <div>
      <Badge tone={holds ? 'good' : 'error'}>{t(holds ? yes : no)}</Badge>
    </div>
  )
  return (
    <div class="columns">
      <Card title={t(balanceWords.shares)}>
        <Facts
          facts={[
            [t(results.pool), figure(shares.pool)],
            [t(ended ? balanceWords.issued : balanceWords.confirmed), figure(shares.confirmed)],
            [t(ended ? balanceWords.cancelled : balanceWords.unsold), figure(shares.unsold)],
          ]}
        />
        {verdict(balanced, balanceWords.balanced, balanceWords.unbalanced)}
      </Card>
      {programme.escrow && (
        <>
          <Card title={t(balanceWords.money)}>
            <Facts
              facts={(Object.keys(money) as (keyof typeof money)[]).map((name) =>
                inDong(balanceWords[name], money[name]),
              )}
            />
          </Card>
          <Card title={t(balanceWords.escrow)}>
            <Facts
              facts={(Object.keys(escrow) as (keyof typeof escrow)[]).map((name) =>
                inDong(balanceWords[name], escrow[name]),
              )}
            />
            {agreesWithBank !== null && verdict(agreesWithBank, balanceWords.agrees, balanceWords.disagrees)}
          </Card>
        </>
      )}
    </div>
  )
}
