import type { Finding } from '../core/findings.ts'
import type { Text } from '../core/language.ts'
import { endOf } from '../programme/deadlines.ts'
import type { ProgrammeFacts } from '../programme/programme.ts'
import type { Terms } from '../programme/terms.ts'
import { takesMoney } from '../programme/tiers.ts'
import { addDays, addMonths, formatDate, type IsoDate } from '../vietnam/dates.ts'
import {
  addWorkingDays,
  type HolidayTable,
  onWorkingDay,
  yearsWithoutTable,
} from '../vietnam/working-days.ts'
import { LAW } from './law.ts'
import { timelineFaults as faults, timelineWords as words } from './messages.ts'

export interface Milestone<Words = Text> {
  code: keyof typeof words
  on: IsoDate
  label: Words
  /** Present for a limit set by law, and absent for one of the programme's own dates. */
  citation?: Words
}

export interface Dates {
  answeredOn?: IsoDate | null
  opensOn?: IsoDate
  registrationEndsOn?: IsoDate
  endsOn?: IsoDate | null
  paid: boolean
  /** Treasury shares are listed already. */
  onlyTreasury?: boolean
}

export function dutiesOf(terms: Terms): Pick<Dates, 'paid' | 'onlyTreasury'> {
  return { paid: takesMoney(terms), onlyTreasury: terms.fromTreasury === terms.pool }
}

export function datesOf(programme: ProgrammeFacts): Dates {
  return {
    ...programme.schedule,
    answeredOn: programme.milestones.commissionAnsweredOn,
    endsOn: endOf(programme),
    ...dutiesOf(programme.terms),
  }
}

/** The dates from the Commission's answer on, in order, with a warning for each limit missed. */
export function timeline(
  dates: Dates,
  holidays: HolidayTable,
): { milestones: Milestone[]; findings: Finding[] } {
  const { answeredOn, opensOn, registrationEndsOn, endsOn } = dates
  const { notice, issuance, insiders, resultReport, listing, proceedsReport } = LAW
  const milestones: Milestone[] = []
  const findings: Finding[] = []
  const add = (
    code: Milestone['code'],
    on: IsoDate | null | undefined,
    law?: { citation: Text },
  ): void => {
    if (on) {
      milestones.push({ code, on, label: words[code], citation: law?.citation })
    }
  }
  const workingDays = (from: IsoDate, count: number): IsoDate =>
    addWorkingDays(from, count, holidays)

  const noticeAfterAnswer = answeredOn
    ? workingDays(answeredOn, notice.workingDaysAfterAnswer)
    : undefined
  const noticeBeforeEnd = endsOn ? workingDays(endsOn, -notice.workingDaysBeforeEnd) : undefined
  const [noticeBy] = [noticeAfterAnswer, noticeBeforeEnd].filter(Boolean).sort()
  add('answer', answeredOn)
  add('notice', noticeBy, notice)
  if (opensOn) {
    add('insidersBefore', workingDays(opensOn, -insiders.workingDaysBefore), insiders)
  }
  add('opening', opensOn)
  add('registration', registrationEndsOn)
  add('end', endsOn)

  if (answeredOn) {
    // Unlike the other limits, this one is not stretched to a working day.
    const limit = addDays(answeredOn, issuance.days)
    add('latestEnd', limit, issuance)
    if (endsOn && endsOn > limit) {
      findings.push(
        faults.endsLate({ ...issuance, end: formatDate(endsOn), limit: formatDate(limit) }),
      )
    }
    if (endsOn && noticeBeforeEnd && noticeBeforeEnd < answeredOn) {
      findings.push(
        faults.endsSoon({
          days: notice.workingDaysBeforeEnd,
          end: formatDate(endsOn),
          citation: notice.citation,
        }),
      )
    }
    if (opensOn && opensOn < answeredOn) {
      findings.push(
        faults.opensEarly({ opening: formatDate(opensOn), answer: formatDate(answeredOn) }),
      )
    }
  }
  if (endsOn) {
    const reportBy = onWorkingDay(addDays(endsOn, resultReport.days), holidays)
    add('insidersAfter', workingDays(endsOn, insiders.workingDaysAfter), insiders)
    add('report', reportBy, resultReport)
    add(
      'acknowledgement',
      workingDays(reportBy, resultReport.acknowledgedInWorkingDays),
      resultReport,
    )
    if (!dates.onlyTreasury) {
      add('listing', onWorkingDay(addDays(endsOn, listing.days), holidays), listing)
    }
    if (dates.paid) {
      add(
        'proceeds',
        onWorkingDay(addMonths(endsOn, proceedsReport.months), holidays),
        proceedsReport,
      )
    }
  }
  const years = yearsWithoutTable(
    milestones.map(({ on }) => on),
    holidays,
  )
  if (years.length > 0) {
    findings.push(faults.noHolidays({ years: years.join(', ') }))
  }
  return { milestones: milestones.sort((left, right) => left.on.localeCompare(right.on)), findings }
}
