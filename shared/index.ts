// What `import 'esop-vn'` gives. Everything exported here must last, and must run on Node 20.

import { calculate } from './allocation/calculate.ts'
import { explain } from './allocation/explain.ts'
import { allocationTable } from './allocation/export.ts'
import { reportAllocation } from './allocation/report.ts'
import type { AllocationReport } from './allocation/report-schema.ts'
import { calculationUploadSchema } from './api/common.ts'
import { Refusal } from './core/findings.ts'
import type { Language } from './core/language.ts'
import { parseOrRefuse } from './core/validation.ts'
import { chooseRules } from './presets/choose.ts'
import { termsOverridesSchema } from './programme/terms.ts'
import type { Person } from './roster/person.ts'
import { readList } from './roster/read-list.ts'
import type { Roster } from './roster/read-roster.ts'
import { type PersonRecord, sheetOfRecords } from './roster/records.ts'
import { type CompiledRules, compileRules } from './rules/compile.ts'
import type { Rules } from './rules/schema.ts'
import type { Mapping } from './tables/mapping.ts'
import { type ExportFormat, writeTable } from './tables/output.ts'
import { readFile } from './tables/read-file.ts'

export { type Finding, Refusal } from './core/findings.ts'
export { PRESETS } from './presets/index.ts'
export type { Preset } from './presets/preset.ts'
export type { AllocationReport, Language, Mapping, PersonRecord, Rules }

/** A file's bytes (.xlsx, .xls, .docx, CSV or HTML), or one record a person, keyed by column headers. */
export type StaffList = Uint8Array | readonly PersonRecord[]

export interface CalculationOptions {
  /** The id of the preset that supplies whatever is left out here. */
  preset?: string
  rules?: Rules
  /** The shares to divide. */
  pool?: number
  /** Answers to what the list leaves open, such as which column is which. */
  mapping?: Mapping
  /** Vietnamese, if it is left out. */
  language?: Language
}

export interface AllocateOptions extends CalculationOptions {
  /** Gives each person the steps behind their figure. */
  explain?: boolean
}

export interface SpreadsheetOptions extends CalculationOptions {
  /** In đồng per share. Without it or a preset, the shares are free. */
  price?: number
  format?: ExportFormat
}

/**
 * The answer of `POST /api/v1/allocations`. Throws a `Refusal` with every fault of the rules or the
 * list.
 */
export async function allocate(
  list: StaffList,
  options: AllocateOptions,
): Promise<AllocationReport> {
  const { compiled, roster, pool } = await prepare(list, options)
  const explains = (): boolean => Boolean(options.explain)
  return reportAllocation(compiled, roster, { pool, language: options.language ?? 'vi', explains })
}

/** The allocation as a file, with a column for each step. Refuses what `allocate` refuses. */
export async function allocationSpreadsheet(
  list: StaffList,
  options: SpreadsheetOptions,
): Promise<Uint8Array> {
  const { compiled, roster, pool, presetPrice } = await prepare(list, options)
  const { price = presetPrice ?? 0 } = parseOrRefuse(termsOverridesSchema, { price: options.price })
  const { basis, complete, findings } = calculate(compiled, roster, pool)
  if (!complete) {
    throw new Refusal(findings)
  }
  const table = allocationTable(roster.people, {
    rules: compiled.rules,
    priceOf: () => price,
    language: options.language ?? 'vi',
    resultOf: (index) => explain(compiled, roster.people[index] as Person, basis),
  })
  return writeTable(table, options.format ?? 'xlsx')
}

/** Checks a rule document from anywhere. Throws a `Refusal` that names each part at fault. */
export function parseRules(document: unknown): Rules {
  return compileRules(document).rules
}

async function prepare(
  list: StaffList,
  options: CalculationOptions,
): Promise<{ compiled: CompiledRules; roster: Roster; pool: number; presetPrice?: number }> {
  const isFile = list instanceof Uint8Array
  const given = parseOrRefuse(calculationUploadSchema, {
    people: isFile ? undefined : list,
    preset: options.preset,
    pool: options.pool,
    mapping: options.mapping,
  })
  const { compiled: chosen, poolFor, preset } = chooseRules({ ...given, rules: options.rules })
  const sheets = isFile ? await readFile(list) : [sheetOfRecords(given.people ?? [])]
  const { roster, compiled } = readList(sheets, chosen, given.mapping)
  return { compiled, roster, pool: poolFor(roster), presetPrice: preset?.terms.price }
}
