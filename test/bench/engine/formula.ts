import type { Person } from '../../../shared/roster/person.ts'

// Khánh Hòa's rules, restated for the sides that cannot read a rule document. Service is reduced to
// comparing YYYYMMDD numbers with fixed anniversaries, which spares them the engine's calendar.

export const REFERENCE_DAY = 20210615
export const YEARS_BEFORE = { 3: 20180615, 5: 20160615, 10: 20110615 } as const
export const EXCLUDED_TITLES = ['specialist', 'staff', 'worker']
export const TITLE_TENTHS: [titles: string[], tenths: number][] = [
  [['generalDirector', 'deputyGeneralDirector', 'director'], 30],
  [['actingDirector', 'deputyDirector', 'committeeHead'], 25],
  [['departmentHead', 'functionalDirector'], 20],
  [['deputyHead', 'deputyFunctionalDirector'], 15],
]

export interface PlainPerson {
  title: string
  startDay: number
  disciplinedDay?: number
  disciplined?: boolean
  penalised?: boolean
  notice?: boolean
}

export function plainPerson({ inputs }: Person): PlainPerson {
  const { title, startDate, disciplinedOn, disciplined, penalised, notice } = inputs
  const dayOf = (date: unknown): number => Number(String(date).replaceAll('-', ''))
  return {
    title: String(title),
    startDay: dayOf(startDate),
    ...(disciplinedOn && { disciplinedDay: dayOf(disciplinedOn) }),
    ...(disciplined && { disciplined: true }),
    ...(penalised && { penalised: true }),
    ...(notice && { notice: true }),
  }
}
