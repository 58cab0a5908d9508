import { calculate } from '../../shared/allocation/calculate.ts'
import { reportAllocation } from '../../shared/allocation/report.ts'
import type { calculatorApi } from '../../shared/api/calculator.ts'
import {
  type ApiFinding,
  calculationUploadSchema,
  MOST_EXPLANATIONS,
} from '../../shared/api/common.ts'
import { complianceReport } from '../../shared/compliance/report.ts'
import { dutiesOf } from '../../shared/compliance/timeline.ts'
import { type Finding, isError, Refusal } from '../../shared/core/findings.ts'
import { LIMITS } from '../../shared/core/limits.ts'
import { found } from '../../shared/core/not-found.ts'
import { parseOrRefuse } from '../../shared/core/validation.ts'
import { chooseRules, requirePreset } from '../../shared/presets/choose.ts'
import { PRESETS, presetWithId } from '../../shared/presets/index.ts'
import { DEFAULT_TERMS, termsOverridesSchema, termsSchema } from '../../shared/programme/terms.ts'
import { COMMON_FIELDS } from '../../shared/roster/fields.ts'
import { readList } from '../../shared/roster/read-list.ts'
import type { Roster } from '../../shared/roster/read-roster.ts'
import { type CompiledRules, compileRules } from '../../shared/rules/compile.ts'
import { formSchema, formWarnings } from '../../shared/subscription/form.ts'
import { headerFaults } from '../../shared/tables/messages.ts'
import { DEFAULT_HOLIDAYS } from '../../shared/vietnam/working-days.ts'
import { limitWork } from '../auth/rate-limit.ts'
import { parseJson } from '../http/body.ts'
import { Failure } from '../http/problems.ts'
import type { Actor, Handlers } from '../http/route.ts'
import { type Call, type CallTo, localised } from '../http/route.ts'
import { agreed, readUpload } from '../http/upload.ts'

async function readCalculation(
  call: CallTo<typeof calculatorApi.audit>,
): Promise<{ compiled: CompiledRules; roster: Roster; pool: number }> {
  const { sheets, mapping, fields } = await readUpload(call, calculationUploadSchema)
  const { compiled: chosen, poolFor } = chooseRules({
    preset: agreed('preset', call.query.preset, fields.preset),
    rules: fields.rules,
    pool: agreed('pool', call.query.pool, fields.pool),
  })
  const { roster, compiled } = readList(sheets, chosen, mapping)
  return { compiled, roster, pool: poolFor(roster) }
}

/**
 * A validation route answers 200 either way, and what would be a refusal elsewhere is its result.
 */
async function verdict<Extra extends object>(
  call: Call,
  check: () => Promise<Extra & { findings: Finding[] }> | (Extra & { findings: Finding[] }),
): Promise<Partial<Omit<Extra, 'findings'>> & { valid: boolean; findings: ApiFinding[] }> {
  try {
    const { findings, ...extra } = await check()
    return { valid: !findings.some(isError), ...extra, findings: localised(findings, call) }
  } catch (thrown) {
    if (!(thrown instanceof Refusal) || thrown instanceof Failure) {
      throw thrown
    }
    return { ...({} as Extra), valid: false, findings: localised(thrown.findings, call) }
  }
}

/** Staff may calculate as much as they like. */
function limited<To extends Call & { actor?: Actor }, Result>(
  handle: (call: To) => Promise<Result>,
): (call: To) => Promise<Result> {
  return (call) =>
    call.actor ? handle(call) : limitWork(call.http, call.bytes.length, () => handle(call))
}

export const calculatorHandlers: Handlers<typeof calculatorApi> = {
  listPresets: () => ({ presets: [...PRESETS] }),
  getPreset: ({ params }) => found(presetWithId(params.id)),

  allocate: limited(async (call) => {
    const { compiled, roster, pool } = await readCalculation(call)
    const { explain, explainFrom } = call.query
    const explains = (index: number): boolean =>
      Boolean(explain) && index >= explainFrom && index < explainFrom + MOST_EXPLANATIONS
    return reportAllocation(compiled, roster, { pool, language: call.language, explains })
  }),

  audit: limited(async (call) => {
    const { compiled, roster, pool } = await readCalculation(call)
    const { audit, findings } = reportAllocation(compiled, roster, {
      pool,
      language: call.language,
    })
    if (!audit) {
      throw new Refusal(headerFaults.missing(COMMON_FIELDS.published, { field: 'published' }))
    }
    return { ...audit, findings }
  }),

  validateRoster: limited((call) =>
    verdict(call, async () => {
      const { compiled, roster, pool } = await readCalculation(call)
      return { findings: calculate(compiled, roster, pool).findings, layout: roster.layout }
    }),
  ),

  validateRules: limited((call) =>
    verdict(call, () => {
      const body = parseJson(call.bytes) as { rules?: unknown } | null
      compileRules(body?.rules ?? body)
      return { findings: [] }
    }),
  ),

  validateSubscription: (call) =>
    verdict(call, () => {
      const { entitlement = LIMITS.shares, opensOn = call.today } = call.query
      const schema = formSchema({
        mostShares: entitlement,
        today: call.today,
        opensOn,
        foreign: false,
      })
      return { findings: formWarnings(parseOrRefuse(schema, parseJson(call.bytes))) }
    }),

  validateTerms: (call) =>
    verdict(call, () => {
      const base = call.query.preset ? requirePreset(call.query.preset).terms : DEFAULT_TERMS
      const terms = parseOrRefuse(termsSchema, {
        ...base,
        ...parseOrRefuse(termsOverridesSchema, parseJson(call.bytes)),
      })
      const { endsOn, answeredOn } = call.query
      return complianceReport(
        terms,
        { endsOn: endsOn ?? call.today },
        { endsOn, answeredOn, ...dutiesOf(terms) },
        DEFAULT_HOLIDAYS,
        call.language,
      )
    }),
}
