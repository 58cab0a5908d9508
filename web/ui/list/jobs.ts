import type { Allocation } from '../../../shared/allocation/allocate.ts'
import { type Audit, auditList } from '../../../shared/allocation/audit.ts'
import { calculate } from '../../../shared/allocation/calculate.ts'
import { explain } from '../../../shared/allocation/explain.ts'
import { allocationTable } from '../../../shared/allocation/export.ts'
import type { Language } from '../../../shared/core/language.ts'
import type { SurveyedColumn } from '../../../shared/points/survey.ts'
import { surveyList } from '../../../shared/points/survey.ts'
import { listTotal } from '../../../shared/programme/list-total.ts'
import type { Terms } from '../../../shared/programme/terms.ts'
import { termsFor } from '../../../shared/programme/tiers.ts'
import type { Grid, GridPage } from '../../../shared/roster/grid.ts'
import { gridOf } from '../../../shared/roster/grid.ts'
import { withNewOptions } from '../../../shared/roster/new-options.ts'
import type { Person } from '../../../shared/roster/person.ts'
import { recalledMapping } from '../../../shared/roster/read-list.ts'
import { type Roster, readRoster } from '../../../shared/roster/read-roster.ts'
import { type PersonRecord, sheetOfRecords } from '../../../shared/roster/records.ts'
import { readTables } from '../../../shared/roster/tables.ts'
import { rosterTemplate } from '../../../shared/roster/template.ts'
import { type CompiledRules, compileRules } from '../../../shared/rules/compile.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import type { Layout } from '../../../shared/tables/locate.ts'
import type { Mapping } from '../../../shared/tables/mapping.ts'
import { type ExportFormat, writeTable } from '../../../shared/tables/output.ts'
import { readFile } from '../../../shared/tables/read-file.ts'
import type { Remembered } from '../../../shared/tables/remembered.ts'
import type { Sheet } from '../../../shared/tables/sheet.ts'
import type { source } from './messages.ts'

export interface ListInput {
  /** Changes whenever the content does. */
  key: string
  content: Uint8Array | PersonRecord[]
  mapping: Mapping
}

export interface Job {
  list: ListInput
  rules: Rules
  pool: number | 'total'
}

export interface ListResult extends Allocation {
  people: Person[]
  /** With the titles that the mapping adds. */
  rules: Rules
  layout: Layout
  remembered?: Remembered
  audit?: Audit
}

export interface JobProgress {
  stage: keyof typeof source.stages
  /** From 0 to 1. */
  done: number
}

const PEOPLE_PER_REPORT = 200

type Report = (progress: JobProgress) => void

// Editing a rule recalculates on every keystroke, and neither of these need be done again for it.
let lastFile: { key: string; sheets: Sheet[] } | undefined
let lastRoster: { key: string; roster: Roster } | undefined

async function sheetsOf(list: ListInput, report: Report): Promise<Sheet[]> {
  if (lastFile?.key !== list.key) {
    report({ stage: 'reading', done: 0.1 })
    lastFile = {
      key: list.key,
      sheets: Array.isArray(list.content)
        ? [sheetOfRecords(list.content)]
        : await readFile(list.content),
    }
  }
  // The reader fills merged cells in place, which another mapping must not inherit.
  return lastFile.sheets.map((sheet) =>
    sheet.merges.length > 0
      ? {
          ...sheet,
          rows: sheet.rows.map((row) => ({ ...row, cells: [...row.cells] })),
          merges: [...sheet.merges],
        }
      : sheet,
  )
}

async function prepare(
  { list, rules, pool }: Job,
  report: Report,
): Promise<{ compiled: CompiledRules; roster: Roster; pool: number }> {
  const compiled = compileRules(withNewOptions(rules, list.mapping))
  const services = rules.steps.filter(({ kind }) => kind === 'service')
  const key = JSON.stringify([
    list.key,
    list.mapping,
    rules.columns,
    rules.referenceDate,
    rules.demandFirst,
    services,
  ])
  if (lastRoster?.key !== key) {
    const sheets = await sheetsOf(list, report)
    report({ stage: 'checking', done: 0.5 })
    lastRoster = { key, roster: readRoster(sheets, compiled.rules, list.mapping) }
  }
  report({ stage: 'calculating', done: 0.8 })
  const { roster } = lastRoster
  return { compiled, roster, pool: pool === 'total' ? listTotal(roster.people) : pool }
}

/** What the page hands to a worker, so that it stays responsive with a long list. */
export const jobs = {
  async calculate(job: Job, report: Report): Promise<ListResult> {
    const { compiled, roster, pool } = await prepare(job, report)
    const allocation = calculate(compiled, roster, pool)
    return {
      ...allocation,
      people: roster.people,
      rules: compiled.rules,
      layout: roster.layout,
      remembered: roster.remembered,
      audit: allocation.complete ? auditList(roster, allocation) : undefined,
    }
  },

  async export(
    job: Job & { terms: Terms; language: Language; format: ExportFormat },
    report: Report,
  ): Promise<Uint8Array> {
    const { compiled, roster, pool } = await prepare(job, () => undefined)
    const { basis } = calculate(compiled, roster, pool)
    const table = allocationTable(roster.people, {
      ...job,
      priceOf: ({ details }) => termsFor(job.terms, details.tier).price,
      resultOf(index) {
        if (index % PEOPLE_PER_REPORT === 0) {
          report({ stage: 'exporting', done: (0.8 * index) / roster.people.length })
        }
        return explain(compiled, roster.people[index] as Person, basis)
      },
    })
    return writeTable(table, job.format)
  },

  survey: async ({ list, rules }: Omit<Job, 'pool'>, report: Report): Promise<SurveyedColumn[]> =>
    surveyList(await sheetsOf(list, report), rules, list.mapping),

  grid: async (
    { list, rules, ...page }: Omit<Job, 'pool'> & GridPage,
    report: Report,
  ): Promise<Grid> => gridOf(readTables(await sheetsOf(list, report), rules, list.mapping), page),

  recall: async (
    { list, rules, remembered }: Omit<Job, 'pool'> & { remembered: readonly Remembered[] },
    report: Report,
  ): Promise<Mapping | undefined> =>
    recalledMapping(await sheetsOf(list, report), rules, list.mapping, remembered),

  template: ({ rules, language }: { rules: Rules; language: Language }): Promise<Uint8Array> =>
    writeTable(rosterTemplate(rules, language), 'xlsx'),
}
