import './grid.css'
import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { rosterShape } from '../../../shared/roster/fields.ts'
import type { Grid, GridRow } from '../../../shared/roster/grid.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import type { Mapping } from '../../../shared/tables/mapping.ts'
import { type AnyFinding, useAction } from '../action.ts'
import { Select } from '../controls.tsx'
import { Dialog } from '../dialog.tsx'
import { Button, Form, TextField, Tick } from '../form.tsx'
import { t } from '../language.ts'
import { Loaded, useLoad } from '../load.tsx'
import { Pager } from '../table.tsx'
import { tools } from '../tool-messages.ts'
import type { ListInput } from './jobs.ts'
import { ColumnMeaning, type MappingProps } from './mapping.tsx'
import { mapping as mappingWords, grid as words } from './messages.ts'
import { runJob } from './run-job.ts'

const PAGE_ROWS = 25

type GridProps = MappingProps & { list: ListInput; rules: Rules }

const rowsOf = ({ row, rows }: AnyFinding): number[] => rows ?? (row ? [row] : [])

function answered<Answer>(
  answers: Record<string, Answer> = {},
  place: string,
  answer: Answer | undefined,
): Record<string, Answer> {
  const { [place]: _, ...others } = answers
  return answer === undefined ? others : { ...others, [place]: answer }
}

/** The sheet as it was read. A column's meaning, a row's kind and a cell are changed in it. */
export function SheetGrid(props: GridProps): VNode {
  const { list, rules, layout, mapping } = props
  const [chosen, setChosen] = useState<string>()
  const [offset, setOffset] = useState(0)
  const faulty = props.findings.find(({ severity, sheet }) => severity === 'error' && sheet)?.sheet
  const sheet = chosen ?? faulty ?? layout.sheet
  const findings = props.findings.filter(
    (finding) => (finding.sheet ?? '') === sheet && finding.severity !== 'info',
  )
  const [isFiltered, setFiltered] = useState(() =>
    findings.some(
      (finding) => finding.severity === 'error' && rowsOf(finding).some((row) => row > PAGE_ROWS),
    ),
  )
  const settled = Object.keys({ ...mapping.rows, ...mapping.cells }).map((place) =>
    Number(/\d+$/.exec(place)),
  )
  const marked = isFiltered ? [...findings.flatMap(rowsOf), ...settled] : undefined
  const page = useLoad(
    () => runJob('grid', { list, rules, sheet, offset, limit: PAGE_ROWS, marked }),
    [props.findings, sheet, offset, isFiltered],
  )
  const sheets = page.data?.sheets ?? []
  return (
    <>
      <p class="small muted">{t(words.lead)}</p>
      <div class="row bottom">
        {sheets.length > 1 && (
          <Select
            label={t(mappingWords.sheet)}
            value={page.data?.layout.sheet}
            choices={sheets.map((name) => [name, name || '(1)'])}
            onChange={setChosen}
          />
        )}
        <Tick label={t(words.onlyMarked)} checked={isFiltered} onChange={setFiltered} />
      </div>
      <Loaded state={page}>
        {(grid) => (
          <>
            <GridTable {...props} findings={findings} grid={grid} />
            <Pager {...grid} limit={PAGE_ROWS} onPage={setOffset} />
          </>
        )}
      </Loaded>
    </>
  )
}

function GridTable({
  grid: { sheets, layout, rows },
  rules,
  findings,
  mapping,
  onChange,
}: GridProps & { grid: Grid }): VNode {
  const [mending, setMending] = useState<{ cell: string; text: string }>()
  const { fields } = rosterShape(rules)
  const prefix = layout.sheet && `${layout.sheet}!`
  const set = (changes: Mapping): void => onChange({ ...mapping, ...changes })
  const toneOf = (row: number, field?: string): string | undefined =>
    findings.find((finding) => finding.field === field && rowsOf(finding).includes(row))?.severity
  function mend(cell: string, text: string | undefined): void {
    set({ cells: answered(mapping.cells, prefix + cell, text) })
    setMending(undefined)
  }
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: lets a keyboard scroll it */}
      <section class="table sheet" aria-label={t(words.title)} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{t(words.row)}</th>
              {layout.columns.map((column) => (
                <th key={column.letter} scope="col">
                  {column.letter}
                  <ColumnMeaning
                    {...{ column, fields, mapping, onChange }}
                    labelHidden
                    isByTitle={sheets.length > 1}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.number} class={`${row.kind} ${row.isStruck ? 'crossed' : ''}`}>
                <th scope="row" class={isInBody(row) ? toneOf(row.number) : undefined}>
                  <RowKind
                    row={row}
                    answer={mapping.rows?.[prefix + row.number]}
                    onAnswer={(answer) =>
                      set({ rows: answered(mapping.rows, prefix + row.number, answer) })
                    }
                  />
                </th>
                {layout.columns.map(({ letter, field }, index) => {
                  const cell = letter + row.number
                  const text = row.cells[index] ?? ''
                  const isMendable = field && (row.kind === 'person' || row.kind === 'doubtful')
                  const mended = mapping.cells?.[prefix + cell] === undefined ? undefined : 'mended'
                  return (
                    <td
                      key={letter}
                      class={
                        field
                          ? isMendable
                            ? (toneOf(row.number, field) ?? mended)
                            : undefined
                          : 'muted'
                      }
                    >
                      {isMendable ? (
                        <button
                          type="button"
                          aria-label={`${t(words.mend({ cell }))}: ${text}`}
                          onClick={() => setMending({ cell, text })}
                        >
                          {text}
                        </button>
                      ) : (
                        text
                      )}
                    </td>
                  )
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {mending && (
        <MendCell
          {...mending}
          isMended={mapping.cells?.[prefix + mending.cell] !== undefined}
          onMend={(text) => mend(mending.cell, text)}
          onClose={() => setMending(undefined)}
        />
      )}
    </>
  )
}

const isInBody = ({ kind }: GridRow): boolean => kind !== 'title' && kind !== 'headings'

type RowAnswer = 'person' | 'skip'

function RowKind({
  row,
  answer,
  onAnswer,
}: {
  row: GridRow
  answer: RowAnswer | undefined
  onAnswer(answer: RowAnswer | undefined): void
}): VNode {
  const { number, kind } = row
  const answers = (['person', 'skip'] as const).filter((each) => answer || each !== kind)
  return (
    <div class="row">
      <span>{number}</span>
      {isInBody(row) ? (
        <Select
          label={t(tools.row({ rows: String(number) }))}
          labelHidden
          value={answer}
          blank={t(answer ? mappingWords.automatic : words.kinds[kind])}
          choices={answers.map((each) => [each, t(words.kinds[each])])}
          onChange={(chosen) => onAnswer(chosen || undefined)}
        />
      ) : (
        t(words.kinds[kind])
      )}
    </div>
  )
}

function MendCell({
  cell,
  text,
  isMended,
  onMend,
  onClose,
}: {
  cell: string
  text: string
  isMended: boolean
  onMend(text: string | undefined): void
  onClose(): void
}): VNode {
  const [typed, setTyped] = useState(text)
  return (
    <Dialog title={t(words.mend({ cell }))} onClose={onClose}>
      <Form action={useAction()} onSubmit={() => (typed === text ? onClose() : onMend(typed))}>
        <TextField
          label={t(words.content)}
          hint={t(words.fileStays)}
          value={typed}
          onInput={setTyped}
        />
        {isMended && (
          <Button look="link" onClick={() => onMend(undefined)}>
            {t(words.restore)}
          </Button>
        )}
        <Button>{t(words.useValue)}</Button>
      </Form>
    </Dialog>
  )
}
