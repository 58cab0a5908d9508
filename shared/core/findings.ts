import { type Fillings, type Language, message, type Text } from './language.ts'

export type Severity = 'error' | 'warning' | 'info'

/** Where a finding points. */
export interface Place {
  /** As the spreadsheet numbers it. */
  row?: number
  /** Every row, when one finding stands for the same thing in many. */
  rows?: number[]
  sheet?: string
  /** Such as `D7`. With `rows`, the first. */
  cell?: string
  /** The header as the file spells it, or the name of a request's field. */
  column?: string
  /** The name under which the rules or the API know that column or field. */
  field?: string
  /** The name of the part of the rules at fault. */
  part?: string
  personId?: string
  value?: string
  suggestions?: string[]
}

export interface Finding<Message = Text> extends Place {
  severity: Severity
  code: string
  message: Message
}

type Define = <Template extends string>(
  code: string,
  vi: Template,
  en: string,
) => (fillings: Fillings<Template>, place?: Place) => Finding

function definer(severity: Severity): Define {
  return (code, vi, en) => {
    const say = message(vi, en)
    return (fillings, place) => ({ severity, code, message: say(fillings), ...place })
  }
}

export const error: Define = definer('error')
export const warning: Define = definer('warning')
export const info: Define = definer('info')

export function isError(finding: Finding<unknown>): boolean {
  return finding.severity === 'error'
}

export function localiseFinding(finding: Finding, language: Language): Finding<string> {
  return { ...finding, message: finding.message[language] }
}

/** Input that cannot be used, with every reason found. */
export class Refusal extends Error {
  readonly findings: Finding[]

  constructor(findings: Finding | Finding[]) {
    const all = [findings].flat()
    super(all[0]?.message.en)
    this.findings = all
  }
}

/** A sound request that the present state does not allow. */
export class Conflict extends Refusal {}

/** Runs `work`, and gives back its refusal instead of throwing it. */
export function attempt<Result>(work: () => Result): Result | Refusal {
  try {
    return work()
  } catch (thrown) {
    if (thrown instanceof Refusal) {
      return thrown
    }
    throw thrown
  }
}

export function refuseErrors(findings: Finding[]): void {
  if (findings.some(isError)) {
    throw new Refusal(findings)
  }
}
