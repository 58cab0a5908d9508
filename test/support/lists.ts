import { readFileSync } from 'node:fs'
import { calculate } from '../../shared/allocation/calculate.ts'
import { attempt, Refusal } from '../../shared/core/findings.ts'
import { requirePreset } from '../../shared/presets/choose.ts'
import { readList } from '../../shared/roster/read-list.ts'
import { sheetOfRecords } from '../../shared/roster/records.ts'
import { compileRules } from '../../shared/rules/compile.ts'
import { readFile } from '../../shared/tables/read-file.ts'

export const fixture = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url))

export function expectedOutcomes(name) {
  const [, ...lines] = fixture(`allocation/${name}.expected.csv`).toString().trim().split(/\r?\n/)
  return lines
    .map((line) => line.split(','))
    .map(([id, eligible, shares]) => ({
      id,
      eligible: eligible === 'true',
      shares: Number(shares),
    }))
}

function run(sheets, presetOrRules, { pool, mapping, remembered } = {}) {
  const preset = typeof presetOrRules === 'string' ? requirePreset(presetOrRules) : undefined
  const given = compileRules(preset?.rules ?? presetOrRules)
  const { roster, compiled } = readList(sheets, given, mapping, remembered)
  const allocation = calculate(compiled, roster, pool ?? preset.terms.pool)
  return {
    ...allocation,
    compiled,
    roster,
    people: roster.people,
    shares: allocation.outcomes.map(({ shares }) => shares),
    errors: allocation.findings.filter(({ severity }) => severity === 'error'),
    codes: allocation.findings.map(({ code }) => code),
  }
}

export async function allocateFile(content, presetOrRules, options) {
  return run(
    await readFile(typeof content === 'string' ? new TextEncoder().encode(content) : content),
    presetOrRules,
    options,
  )
}

export function allocateRecords(records, presetOrRules, options) {
  const named = records.map((record, index) => ({
    id: `P${index + 1}`,
    name: 'Người Mẫu',
    ...record,
  }))
  return run([sheetOfRecords(named)], presetOrRules, options)
}

/** The findings that `work` is refused with. */
export function refusalOf(work) {
  const result = attempt(work)
  if (!(result instanceof Refusal)) {
    throw new Error('Expected a refusal')
  }
  return result.findings
}
