import type { VNode } from 'preact'
import type { BuyBackRoundView } from '../../../shared/api/company-register.ts'
import { companyRegisterApi } from '../../../shared/api/company-register.ts'
import { registerApi } from '../../../shared/api/register.ts'
import { faults as companyFaults, words as companyWords } from '../../../shared/company/messages.ts'
import { refuseErrors } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import type { BUYERS } from '../../../shared/register/events.ts'
import { statusWords } from '../../../shared/register/messages.ts'
import { sharesIn } from '../../../shared/register/parcels.ts'
import { formatDate, laterOf } from '../../../shared/vietnam/dates.ts'
import { Badge, choicesFrom, NumberField, Select, Stats } from '../../ui/controls.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { TextField, Tick } from '../../ui/form.tsx'
import { figure, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useCan, useCompany, useWorkspaceLoad } from '../common/context.ts'
import { BilingualDownload } from '../common/downloads.tsx'
import { NO_NUMBER } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { approval } from '../programme/messages.ts'
import { rounds } from './messages.ts'
import { ReleaseDownloads } from './register.tsx'
import { words } from './register-messages.ts'

type BuyBack = BuyBackRoundView['buyBacks'][number]

export function BuyBacks(): VNode {
  const { id } = useCompany()
  const state = useWorkspaceLoad(() => api(companyRegisterApi.listBuyBacks, { id }))
  return (
    <Loaded state={state}>
      {(view) => {
        const waiting = view.buyBacks.filter(
          ({ status }) => status === 'optional' || status === 'owed',
        )
        const inOrder = view.buyBacks.toSorted(
          (one, other) => other.nextSteps.length - one.nextSteps.length,
        )
        return (
          <>
            <Card title={t(rounds.waiting)}>
              {waiting.length > 0 && (
                <div>
                  <OpenRound waiting={waiting} />
                </div>
              )}
              <BuyBackTable label={t(rounds.waiting)} buyBacks={inOrder} />
            </Card>
            <FreedShares
              buyBacks={[...view.buyBacks, ...view.rounds.flatMap((round) => round.buyBacks)]}
            />
            {view.rounds.map((round) => (
              <Round key={round.id} round={round} />
            ))}
          </>
        )
      }}
    </Loaded>
  )
}

function FreedShares({ buyBacks }: { buyBacks: readonly BuyBack[] }): VNode {
  const byDate = Map.groupBy(
    buyBacks.flatMap(({ freed = [] }) => freed),
    ({ on }) => on,
  )
  return (
    <>
      {[...byDate].map(([on, freed]) => (
        <Card key={on}>
          <p>{t(rounds.freed({ date: formatDate(on), shares: sharesIn(freed) }))}</p>
          <ReleaseDownloads on={on} />
        </Card>
      ))}
    </>
  )
}

function BuyBackTable({ label, buyBacks }: { label: string; buyBacks: readonly BuyBack[] }): VNode {
  return (
    <DataTable
      label={label}
      rows={buyBacks}
      empty={t(rounds.noneWaiting)}
      columns={[
        { title: tools.name, look: 'words', value: ({ name, personId }) => name || personId },
        { title: general.programme, value: ({ programme }) => programme },
        {
          title: general.reason,
          value: ({ cause }) => t(cause === 'request' ? words.request : DEPARTURE_LABELS[cause]),
        },
        { title: tools.shares, value: ({ shares }) => shares },
        {
          title: rounds.lots,
          value: ({ lots }) =>
            lots
              .map((lot) => (lots.length > 1 ? `${figure(lot.shares)} × ` : '') + figure(lot.price))
              .join('; '),
        },
        { title: tools.amount, value: ({ amount }) => amount },
        {
          title: general.status,
          value: ({ status }) => t(statusWords[status]),
          cell: ({ status, since }) => (
            <>
              <Badge>{t(statusWords[status])}</Badge> {formatDate(since)}
            </>
          ),
        },
        { title: general.actions, cell: (buyBack) => <OwnSteps buyBack={buyBack} /> },
      ]}
    />
  )
}

/** One buy-back can go through its steps alone. In a round it can only be waived. */
function OwnSteps({ buyBack }: { buyBack: BuyBack }): VNode {
  const { today } = useCompany()
  const steps = buyBack.nextSteps
    .filter((step) => step !== 'optional')
    .filter((step) => !buyBack.round || step === 'waived')
  return (
    <div class="row">
      {steps.map((step) => (
        <FormButton
          key={step}
          route={registerApi.advanceBuyBack}
          look="link"
          label={words.takeStep[step]}
          about={`${buyBack.name}, ${buyBack.programme}`}
          initial={{ on: laterOf(today, buyBack.since), reason: '' }}
          submit={({ on, reason }) => {
            refuseErrors(
              on > laterOf(today, buyBack.since) ? [companyFaults.notYet({}, { field: 'on' })] : [],
            )
            return api(registerApi.advanceBuyBack, {
              id: buyBack.programmeId,
              buyBackId: buyBack.id,
              body: { step, on, reason: reason || undefined },
            })
          }}
        >
          {({ bind }) => (
            <>
              <DateField {...bind('on', tools.date)} />
              <TextField {...bind('reason', general.reason)} optional />
            </>
          )}
        </FormButton>
      ))}
    </div>
  )
}

function OpenRound({ waiting }: { waiting: readonly BuyBack[] }): VNode {
  const { id, today } = useCompany()
  const route = companyRegisterApi.openBuyBackRound
  const choices = waiting.map((buyBack) => ({
    buyBack,
    isChosen: buyBack.status === 'owed',
    waived: NO_NUMBER,
  }))
  return (
    <FormButton
      route={route}
      look="primary"
      label={rounds.open}
      initial={{
        resolutionNumber: '',
        resolutionDate: today,
        buyer: 'company' as (typeof BUYERS)[number],
        choices,
      }}
      submit={({ choices: made, ...terms }) => {
        const buyBacks = made
          .filter(({ isChosen }) => isChosen)
          .map(({ buyBack, waived }) => ({ id: buyBack.id, waived }))
        refuseErrors(buyBacks.length === 0 ? [rounds.noneChosen({})] : [])
        return api(route, { id, body: { ...terms, buyBacks } })
      }}
    >
      {({ bind, values, set }) => (
        <>
          <div class="grid">
            <TextField {...bind('resolutionNumber', approval.resolutionNumber)} />
            <DateField {...bind('resolutionDate', approval.resolutionDate)} />
            <Select {...bind('buyer', rounds.buyer)} choices={choicesFrom(companyWords.buyers)} />
          </div>
          {values.choices.map((choice, index) => {
            const label = t(rounds.chosen(choice.buyBack))
            const update = (changes: Partial<typeof choice>): void =>
              set({ choices: values.choices.with(index, { ...choice, ...changes }) })
            return (
              <fieldset key={choice.buyBack.id} class="grid" aria-label={label}>
                <Tick
                  label={label}
                  checked={choice.isChosen}
                  onChange={(isChosen) => update({ isChosen })}
                />
                {choice.isChosen && (
                  <NumberField
                    label={t(rounds.waived)}
                    optional
                    value={choice.waived}
                    onChange={(waived) => update({ waived })}
                  />
                )}
              </fieldset>
            )
          })}
        </>
      )}
    </FormButton>
  )
}

function Round({ round }: { round: BuyBackRoundView }): VNode {
  const { id, today } = useCompany()
  const ids = { id, roundId: round.id }
  const title = t(rounds.title({ number: round.resolutionNumber, date: formatDate(round.on) }))
  const step = round.nextSteps.find(
    (each) => each === 'disclosed' || each === 'settled' || each === 'reported',
  )
  const mayDraft = useCan()(companyRegisterApi.getRoundDocument)
  return (
    <Card title={title}>
      <Stats
        stats={[
          [general.status, t(statusWords[round.status])],
          [rounds.buyer, t(companyWords.buyers[round.buyer])],
          [tools.shares, round.shares],
          [tools.amount, round.amount],
          [rounds.waived, round.waived],
        ]}
      />
      <Findings findings={round.findings} />
      <div class="row">
        {step && (
          <FormButton
            route={companyRegisterApi.advanceBuyBackRound}
            look="primary"
            label={words.takeStep[step]}
            initial={{ on: today }}
            submit={({ on }) =>
              api(companyRegisterApi.advanceBuyBackRound, { ...ids, body: { step, on } })
            }
          >
            {({ bind }) => <DateField {...bind('on', tools.date)} />}
          </FormButton>
        )}
        {mayDraft &&
          round.documents.map((name) => (
            <BilingualDownload
              key={name}
              label={found(rounds.documents[name])}
              get={(language) =>
                api(companyRegisterApi.getRoundDocument, { ...ids, name, query: { language } })
              }
            />
          ))}
      </div>
      <BuyBackTable label={title} buyBacks={round.buyBacks} />
    </Card>
  )
}
