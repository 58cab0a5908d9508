import type { VNode } from 'preact'
import { closingApi } from '../../../shared/api/closing.ts'
import { paymentsApi } from '../../../shared/api/payments.ts'
import type { ProgrammeView } from '../../../shared/api/programme.ts'
import { closingDeadline, finalDeadline } from '../../../shared/programme/deadlines.ts'
import { earlierOf, formatDate, type IsoDate } from '../../../shared/vietnam/dates.ts'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import { useCan, useProgramme, useWorkspace, useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { timetableOf } from '../common/timetable.ts'
import { CancelProgramme } from '../programme/cancel-programme.tsx'
import { statuses } from '../programme/messages.ts'
import { BalanceSheet } from './balance-sheet.tsx'
import { BankCheck, NO_ANSWERS, requireAnswers } from './bank-check.tsx'
import { CompletionPreview, Unanswered } from './consequences.tsx'
import { closing as words } from './messages.ts'
import { Redistribution } from './redistribution.tsx'
import { RoundProgress } from './round-progress.tsx'

export function Closing(): VNode {
  const { id, status, phase, completion, rounds, pool, confirmed } = useProgramme()
  const balance = useWorkspaceLoad(() => api(paymentsApi.getBalance, { id }))
  const mayRedistribute = useCan()(closingApi.openRound)
  return (
    <>
      <Card title={t(status === 'open' ? words.title : statuses[status])}>
        {status === 'open' && <p>{t(words.phases[phase])}</p>}
        {completion && <p>{t(words.completed({ date: formatDate(completion.endedOn) }))}</p>}
        {status === 'open' && <Steps />}
      </Card>
      {status === 'open' && phase === 'settled' && confirmed < pool && mayRedistribute && (
        <Redistribution />
      )}
      {rounds.toReversed().map((round) => (
        <RoundProgress key={round.number} round={round} />
      ))}
      <Loaded state={balance}>{(loaded) => <BalanceSheet {...loaded} />}</Loaded>
    </>
  )
}

const CLOSE_REGISTRATION = {
  route: closingApi.closeRegistration,
  label: words.closeRegistration,
  note: words.closeRegistrationNote,
}
const CLOSE_PAYMENTS = {
  route: closingApi.closePayments,
  label: words.closePayments,
  note: words.closePaymentsNote,
}

interface ConfirmEarlyProps {
  deadline: IsoDate | undefined
  checked: boolean
  onChange(early: boolean): void
}

function ConfirmEarly({ deadline, ...tick }: ConfirmEarlyProps): VNode | null {
  const { today } = useProgramme()
  if (!deadline || today > deadline) {
    return null
  }
  return <Tick {...tick} name="early" label={t(words.early({ date: formatDate(deadline) }))} />
}

/** The dialog stays open to say so, if people were granted shares with no time to pay. */
function withWarningToExtend(closed: ProgrammeView): VNode | ProgrammeView {
  const findings = closed.findings.filter(({ code }) => code === 'no-time-to-pay')
  return findings.length > 0 ? <Findings findings={findings} /> : closed
}

function Complete(): VNode {
  const programme = useProgramme()
  const { refresh } = useWorkspace()
  const { id, phase, today } = programme
  const lastDeadline = finalDeadline(timetableOf(programme))
  const initial = { endedOn: earlierOf(today, lastDeadline ?? today), early: false, ...NO_ANSWERS }

  async function complete({ endedOn, early, ...answers }: typeof initial): Promise<object> {
    try {
      const { findings } = await api(closingApi.previewCompletion, { id })
      const acceptDifference = requireAnswers(findings, answers)
      return await api(closingApi.complete, { id, body: { endedOn, early, acceptDifference } })
    } catch (thrown) {
      // The books may have changed since the dialog opened, and it must show what was refused.
      refresh()
      throw thrown
    }
  }
  return (
    <FormButton
      route={closingApi.complete}
      look={phase === 'settled' && programme.confirmed === programme.pool ? 'primary' : undefined}
      label={words.complete}
      note={words.completeNote}
      initial={initial}
      submit={complete}
    >
      {(fields) => (
        <>
          {phase === 'registration' && <Unanswered />}
          <CompletionPreview final>
            {(findings) => <BankCheck findings={findings} fields={fields} />}
          </CompletionPreview>
          <DateField {...fields.bind('endedOn', words.endedOn)} />
          <ConfirmEarly
            deadline={lastDeadline}
            checked={fields.values.early}
            onChange={(early) => fields.set({ early })}
          />
        </>
      )}
    </FormButton>
  )
}

function Steps(): VNode {
  const programme = useProgramme()
  const { id, phase } = programme
  const timetable = timetableOf(programme)
  const step = phase === 'registration' ? CLOSE_REGISTRATION : CLOSE_PAYMENTS
  return (
    <div class="row">
      {phase !== 'settled' && (
        <FormButton
          key={phase}
          {...step}
          look="primary"
          initial={{ early: false }}
          submit={(body) => api(step.route, { id, body }).then(withWarningToExtend)}
        >
          {({ values, set }) => (
            <>
              {phase === 'registration' ? <Unanswered /> : <CompletionPreview />}
              <ConfirmEarly
                deadline={closingDeadline(timetable)}
                checked={values.early}
                onChange={(early) => set({ early })}
              />
            </>
          )}
        </FormButton>
      )}
      <Complete />
      <CancelProgramme />
    </div>
  )
}
