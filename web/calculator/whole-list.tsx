import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Outcome } from '../../shared/allocation/allocate.ts'
import type { Terms } from '../../shared/programme/terms.ts'
import { termsFor } from '../../shared/programme/tiers.ts'
import { showCell } from '../../shared/rules/columns.ts'
import type { ExportFormat } from '../../shared/tables/output.ts'
import { useAction } from '../ui/action.ts'
import { Button, ErrorSummary } from '../ui/form.tsx'
import { language, t } from '../ui/language.ts'
import { ExplanationDialog } from '../ui/list/explanation-dialog.tsx'
import type { Job, JobProgress, ListResult } from '../ui/list/jobs.ts'
import { results } from '../ui/list/messages.ts'
import { type ResultRow, Results } from '../ui/list/results.tsx'
import { runJob } from '../ui/list/run-job.ts'
import { ProgressBar } from '../ui/list/source.tsx'
import type { Calculation } from '../ui/list/use-calculation.ts'
import { saveFile } from '../ui/save.ts'
import { Compliance } from './compliance.tsx'

function rowsOf({ people, outcomes }: ListResult, { rules }: Job, terms: Terms): ResultRow[] {
  // By the rules' own names, so that "TP" and "Trưởng phòng" are one bar of the chart.
  const title =
    rules.columns.find(({ name }) => name === 'title') ??
    rules.columns.find(({ name, type }) => type === 'choice' && name !== 'department')
  return people.map(({ id, name, details, inputs }, index) => ({
    id,
    name,
    department: details.department,
    employer: details.employer,
    tier: details.tier,
    price: termsFor(terms, details.tier).price,
    title:
      title && inputs[title.name]
        ? t(showCell(title, inputs[title.name], rules.columns))
        : details.title,
    ...(outcomes[index] as Outcome),
  }))
}

export function WholeList({
  calculation,
  terms,
}: {
  calculation: Calculation
  terms: Terms
}): VNode | null {
  const { job, result } = calculation
  const [opened, setOpened] = useState<string>()
  const [progress, setProgress] = useState<JobProgress>()
  const exporting = useAction()
  const rows = useMemo(
    () => (job && result?.complete ? rowsOf(result, job, terms) : undefined),
    [result, terms, language()],
  )
  if (!job || !rows) {
    return null
  }

  const save = (format: ExportFormat): Promise<void> =>
    exporting.run(async () =>
      saveFile(
        await runJob('export', { ...job, terms, language: language(), format }, setProgress),
        `phan-bo.${format}`,
      ),
    )
  return (
    <>
      <Results rows={rows} pool={terms.pool} onOpen={({ id }) => setOpened(id)}>
        {exporting.busy && progress && <ProgressBar progress={progress} />}
        <Button onClick={() => save('xlsx')}>{t(results.exportXlsx)}</Button>
        <Button onClick={() => save('csv')}>{t(results.exportCsv)}</Button>
      </Results>
      <ErrorSummary findings={exporting.findings} />
      <div class="columns">
        <Compliance terms={terms} calculation={calculation} />
      </div>
      <ExplanationDialog
        calculation={calculation}
        id={opened}
        onClose={() => setOpened(undefined)}
      />
    </>
  )
}
