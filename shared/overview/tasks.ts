// What a programme's state and the law ask of staff, the most pressing first.

import type { CompanyBuyBack } from '../company/buy-back-rounds.ts'
import { DAYS_OF_NOTICE, releaseDatesOf } from '../company/release.ts'
import { datesOf, timeline } from '../compliance/timeline.ts'
import type { Text } from '../core/language.ts'
import { answerDeadline, closingDeadline, finalDeadline } from '../programme/deadlines.ts'
import type { ProgrammeFacts } from '../programme/programme.ts'
import { DUTIES, ENDED_STATUSES } from '../programme/programme.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { addDays, formatDate } from '../vietnam/dates.ts'
import type { HolidayTable } from '../vietnam/working-days.ts'
import type { STAGE_LABELS } from './messages.ts'
import { taskWords as words } from './messages.ts'

/** Counts of people. Each of the first five includes those after it. */
export interface ProgrammeTally {
  listed: number
  invited: number
  opened: number
  subscribed: number
  paid: number
  uninvited: number
  unanswered: number
  unansweredInRound: number
  idDiffers: number
  owing: number
  amountDue: number
  refunds: number
  refundsOwed: number
  queue: number
  failedEmails: number
}

export interface Task {
  code: string
  label: Text
  /** Whose work it is. An admin does both. */
  role: 'hr' | 'accountant'
  /** The console's tab where it is done. */
  tab: string
  due?: IsoDate
  /** It is done outside the product, and ticked off in `milestones.done`. */
  isDuty?: true
  /** Nothing waits on it, or it waits on others. */
  canWait?: true
}

export type ProgrammeStage = keyof typeof STAGE_LABELS

export function stageOfProgramme({ status, phase }: ProgrammeFacts): ProgrammeStage | 'cancelled' {
  const running = phase === 'registration' || phase === 'payment' ? phase : 'closing'
  const stages = {
    draft: 'setup',
    approved: 'approved',
    open: running,
    completed: 'holding',
    cancelled: 'cancelled',
  } as const
  return stages[status]
}

type Maybe = Task | false | undefined

function forHr(code: string, label: Text, tab: string, rest: Partial<Task> = {}): Task {
  return { code, label, tab, role: 'hr', ...rest }
}

function settingUp({ issuer, result }: ProgrammeFacts): Maybe[] {
  const isReady = result.complete && result.allocated > 0
  return [
    !issuer.name && forHr('issuer', words.issuer, 'issuer'),
    result.headcount === 0 && forHr('roster', words.roster, 'roster'),
    result.headcount > 0 && !isReady && forHr('mend', words.mend, 'review'),
    isReady &&
      forHr(
        'approve',
        words.approve({ shares: result.allocated, people: result.eligible }),
        'review',
      ),
    isReady && forHr('papers', words.papers, 'documents', { canWait: true }),
  ]
}

function closingStep(programme: ProgrammeFacts, tally: ProgrammeTally, today: IsoDate): Task {
  const { phase, terms, confirmed } = programme
  if (phase === 'settled') {
    const shares = terms.pool - confirmed
    return forHr(
      'complete',
      shares > 0 ? words.redistribute({ shares }) : words.complete,
      'closing',
    )
  }
  const due = closingDeadline(programme)
  const awaited = {
    registration: tally.unanswered,
    payment: tally.owing,
    round: tally.unansweredInRound + tally.owing,
  }[phase]
  const code = phase === 'registration' ? 'closeRegistration' : 'closePayments'
  const isBlocked = phase !== 'registration' && tally.queue > 0
  const isEarly = due !== undefined && today <= due && awaited > 0
  return forHr(code, words[code], 'closing', {
    due,
    ...((isEarly || isBlocked) && { canWait: true }),
  })
}

function running(programme: ProgrammeFacts, tally: ProgrammeTally, today: IsoDate): Maybe[] {
  const { phase, terms } = programme
  const { uninvited, unanswered, unansweredInRound, owing, idDiffers } = tally
  const due = answerDeadline(programme)
  const takesAnswers = due !== undefined && today <= due
  const isRegistering = phase === 'registration' && takesAnswers
  const waiting = unanswered - uninvited
  return [
    isRegistering &&
      uninvited > 0 &&
      forHr('invite', words.invite({ people: uninvited }), 'invitations', { due }),
    owing > 0 && {
      code: 'statement',
      label: words.statement({ people: owing, amount: tally.amountDue }),
      role: 'accountant',
      tab: 'payments',
      due: finalDeadline(programme),
    },
    idDiffers > 0 && forHr('idDiffers', words.idDiffers({ people: idDiffers }), 'people'),
    isRegistering &&
      waiting > 0 &&
      terms.acceptance === 'form' &&
      forHr('remind', words.remind({ people: waiting }), 'invitations', { due }),
    phase === 'round' &&
      takesAnswers &&
      unansweredInRound > 0 &&
      forHr('followRound', words.followRound({ people: unansweredInRound }), 'closing', { due }),
    closingStep(programme, tally, today),
  ]
}

const DAYS_AHEAD = 30
/** A duty that nobody ticked off is taken as done after this long. */
const DAYS_BEHIND = 60

function legalDuties(programme: ProgrammeFacts, holidays: HolidayTable, today: IsoDate): Maybe[] {
  const { terms, milestones, completion, status } = programme
  if (!terms.publicCompany || completion?.past || status === 'draft' || status === 'cancelled') {
    return []
  }
  const beforeEnd: readonly string[] = ['notice', 'insidersBefore']
  const open = DUTIES.filter(
    (code) => !milestones.done?.includes(code) && beforeEnd.includes(code) !== Boolean(completion),
  )
  const duties = timeline(datesOf(programme), holidays).milestones.filter(
    ({ code, on }) =>
      open.some((duty) => duty === code) &&
      on <= addDays(today, DAYS_AHEAD) &&
      on >= addDays(today, -DAYS_BEHIND),
  )
  return [
    !completion &&
      !milestones.commissionAnsweredOn &&
      forHr('answer', words.answer, 'legal', status === 'open' ? { canWait: true } : {}),
    ...duties.map(({ code, label, on }) =>
      forHr(code, label, 'documents', {
        due: on,
        isDuty: true,
        ...(!completion && { canWait: true }),
      }),
    ),
  ]
}

export function tasksOf(
  programme: ProgrammeFacts,
  tally: ProgrammeTally,
  holidays: HolidayTable,
  today: IsoDate,
): Task[] {
  const { status } = programme
  const { queue, refunds, refundsOwed, failedEmails } = tally
  const tasks: Maybe[] = [
    queue > 0 && {
      code: 'review',
      label: words.review({ count: queue }),
      role: 'accountant',
      tab: 'payments',
    },
    ...(status === 'draft' ? settingUp(programme) : []),
    ...(status === 'open' ? running(programme, tally, today) : []),
    ...legalDuties(programme, holidays, today),
    (status === 'approved' || status === 'open') &&
      programme.phase === 'registration' &&
      !programme.regulation &&
      forHr('regulation', words.regulation, 'documents', { canWait: true }),
    status === 'approved' && forHr('open', words.open, 'opening'),
    status === 'approved' && forHr('papers', words.papers, 'documents', { canWait: true }),
    status === 'open' &&
      failedEmails > 0 &&
      forHr('emails', words.emails({ count: failedEmails }), 'invitations'),
    ENDED_STATUSES.includes(status) &&
      refundsOwed > 0 && {
        code: 'refunds',
        label: words.refunds({ people: refunds, amount: refundsOwed }),
        role: 'accountant',
        tab: 'refunds',
      },
  ]
  return tasks
    .filter((task) => typeof task === 'object')
    .sort((one, other) => Number(one.canWait ?? 0) - Number(other.canWait ?? 0))
}

/** What a company's register asks. The tabs are the company's. */
export function registerTasks(
  completed: readonly ProgrammeFacts[],
  buyBacks: readonly CompanyBuyBack[],
  today: IsoDate,
): Task[] {
  const count = buyBacks.filter(({ nextSteps }) => nextSteps.length > 0).length
  const releases = new Set(
    completed
      .flatMap(releaseDatesOf)
      .filter((on) => on >= today && on <= addDays(today, DAYS_OF_NOTICE)),
  )
  return [
    ...[...releases]
      .sort()
      .map((due) =>
        forHr('release', words.release({ date: formatDate(due) }), 'register', { due }),
      ),
    ...(count > 0 ? [forHr('buyBacks', words.buyBacks({ count }), 'buyBacks')] : []),
  ]
}
