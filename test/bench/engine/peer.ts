import { evaluateExpressionSync } from '@gorules/zen-engine'
import {
  EXCLUDED_TITLES,
  type PlainPerson,
  REFERENCE_DAY,
  TITLE_TENTHS,
  YEARS_BEFORE,
} from './formula.ts'
import { listDecision } from './zen.ts'

/** `[title, service]` of the person whose fields follow `prefix`, or zeros if they are excluded. */
function coefficientsOf(prefix: string): string {
  const title = `${prefix}title`
  const start = `${prefix}startDay`
  const disciplined = `${prefix}disciplinedDay`
  const recently = `${disciplined} >= ${YEARS_BEFORE[3]} and ${disciplined} < ${REFERENCE_DAY}`
  const exclusions = [
    `${title} in ${JSON.stringify(EXCLUDED_TITLES)}`,
    `${start} >= ${REFERENCE_DAY}`,
    `(${disciplined} == null ? ${prefix}disciplined == true : ${recently})`,
    `${prefix}penalised == true`,
    `${prefix}notice == true`,
  ]
  // The commonest titles are tested first.
  const byTitle = TITLE_TENTHS.toReversed().map(
    ([titles, tenths]) => `${title} in ${JSON.stringify(titles)} ? ${tenths / 10}`,
  )
  const byService = [
    `${start} < ${YEARS_BEFORE[10]} ? 2`,
    `${start} <= ${YEARS_BEFORE[5]} ? 1.5`,
    `${start} <= ${YEARS_BEFORE[3]} ? 1.2`,
    '1',
  ].join(' : ')
  return `(${exclusions.join(' or ')}) ? [0, 0] : [(${byTitle.join(' : ')} : 0), (${byService})]`
}

function sharesOf(pair: string, totals: string): string {
  const byTitle = `pool * 0.5 * ${pair}[0] / ${totals}[0]`
  const byService = `pool * 0.5 * ${pair}[1] / ${totals}[1]`
  return `floor((${byTitle} + ${byService}) / 100) * 100`
}

const totalsOf = (pairs: string): string => `[sum(map(${pairs}, #[0])), sum(map(${pairs}, #[1]))]`

export function allocateEachWithZen(people: readonly PlainPerson[], pool: number): number[] {
  const coefficients = coefficientsOf('')
  const shares = sharesOf('pair', 'totals')
  const pairs = people.map((person) => evaluateExpressionSync(coefficients, person))
  const totals = evaluateExpressionSync(totalsOf('pairs'), { pairs })
  return pairs.map((pair) => evaluateExpressionSync(shares, { pair, totals, pool }))
}

export const allocateAllWithZen = listDecision([
  ['pairs', `map(people, ${coefficientsOf('#.')})`],
  ['totals', totalsOf('$.pairs')],
  ['shares', `map($.pairs, ${sharesOf('#', '$.totals')})`],
  // Otherwise the working would be copied back to JavaScript too.
  ['pairs', '0'],
])
