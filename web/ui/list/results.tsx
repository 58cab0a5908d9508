import type { ComponentChildren, VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import { sum } from '../../../shared/core/sum.ts'
import { COMMON_FIELDS } from '../../../shared/roster/fields.ts'
import { givenNameFirst } from '../../../shared/vietnam/names.ts'
import { type Bar, Bars } from '../bars.tsx'
import { Badge, Stats } from '../controls.tsx'
import { Button, TextField } from '../form.tsx'
import { figure, language, t } from '../language.ts'
import { Card } from '../page.tsx'
import { Table, type TableColumn } from '../table.tsx'
import { tools } from '../tool-messages.ts'
import { Concentration } from './concentration.tsx'
import { results as words } from './messages.ts'
import { useSearch } from './use-search.ts'

export interface ResultRow {
  id: string
  name: string
  department?: string
  title?: string
  employer?: string
  tier?: string
  price: number
  eligible: boolean
  shares: number
  /** Present when it is not the figure that counts. */
  formulaShares?: number
}

interface ResultsProps {
  rows: readonly ResultRow[]
  pool: number
  onOpen(row: ResultRow): void
  /** Buttons beside the search box. */
  children?: ComponentChildren
}

const MOST_BARS = 8

/** An allocation: its totals, its charts and everyone in it. */
export function Results({ rows, pool, onOpen, children }: ResultsProps): VNode {
  const [search, setSearch] = useState('')
  const shown = useSearch(rows, search)
  const charts = useMemo(() => <Charts rows={rows} />, [rows, language()])
  const allocated = sum(rows.map(({ shares }) => shares))

  return (
    <>
      <Card>
        <Stats
          stats={[
            [words.pool, pool],
            [words.allocated, allocated],
            [
              allocated > pool ? words.over : words.unallocated,
              Math.abs(pool - allocated),
              allocated > pool,
            ],
            [
              words.eligible,
              `${figure(rows.filter(({ eligible }) => eligible).length)} / ${figure(rows.length)}`,
            ],
            [words.proceeds, sum(rows.map(({ shares, price }) => shares * price))],
          ]}
        />
      </Card>
      {charts}
      <Card title={t(words.people)}>
        <div class="row spread bottom">
          <TextField type="search" label={t(tools.search)} value={search} onInput={setSearch} />
          <div class="row">{children}</div>
        </div>
        <Table
          label={t(words.people)}
          rows={shown}
          empty={t(words.nobodyFound)}
          columns={[
            { title: tools.code, value: ({ id }) => id },
            {
              title: tools.name,
              look: 'words',
              value: ({ name }) => givenNameFirst(name),
              cell: (row) => (
                <Button look="link" onClick={() => onOpen(row)}>
                  {row.name || row.id}
                </Button>
              ),
            },
            ...(['employer', 'department', 'title', 'tier'] as const)
              .filter((field) => rows.some((row) => row[field]))
              .map(
                (field): TableColumn<ResultRow> => ({
                  title: COMMON_FIELDS[field].label,
                  look: 'words',
                  value: (row) => row[field],
                }),
              ),
            {
              title: tools.shares,
              value: ({ shares }) => shares,
              cell: (row) => <SharesCell row={row} />,
            },
            { title: tools.amount, value: ({ shares, price }) => shares * price },
          ]}
        />
      </Card>
    </>
  )
}

export function SharesCell({
  row: { eligible, shares, formulaShares },
}: {
  row: Pick<ResultRow, 'eligible' | 'shares' | 'formulaShares'>
}): VNode {
  if (!eligible) {
    return <Badge>{t(words.ineligible)}</Badge>
  }
  return (
    <>
      {formulaShares !== undefined && (
        <Badge tone="warning">{t(words.adjusted({ shares: formulaShares }))}</Badge>
      )}{' '}
      {figure(shares)}
    </>
  )
}

function sharesBy(
  rows: readonly ResultRow[],
  labelOf: (row: ResultRow) => string | undefined,
): Bar[] {
  const totals = new Map<string, [label: string, shares: number]>()
  for (const row of rows) {
    const label = labelOf(row) ?? t(words.unnamed)
    if (row.shares > 0) {
      const key = label.toLowerCase()
      const [firstSpelling, shares] = totals.get(key) ?? [label, 0]
      totals.set(key, [firstSpelling, shares + row.shares])
    }
  }
  const bars = [...totals.values()].sort(([, left], [, right]) => right - left)
  if (bars.length <= MOST_BARS) {
    return bars
  }
  return [
    ...bars.slice(0, MOST_BARS - 1),
    [t(words.others), sum(bars.slice(MOST_BARS - 1).map(([, shares]) => shares))],
  ]
}

function Charts({ rows }: { rows: readonly ResultRow[] }): VNode {
  const hasEmployers = new Set(rows.map(({ employer }) => employer)).size > 1
  // Two companies' accounts departments are not one.
  const departmentOf = ({ department, employer }: ResultRow): string | undefined =>
    hasEmployers && department && employer ? `${department} · ${employer}` : department
  return (
    <div class="columns">
      {hasEmployers && (
        <Card title={t(words.byEmployer)}>
          <Bars bars={sharesBy(rows, ({ employer }) => employer)} />
        </Card>
      )}
      {rows.some(({ title }) => title) && (
        <Card title={t(words.byTitle)}>
          <Bars bars={sharesBy(rows, ({ title }) => title)} />
        </Card>
      )}
      {rows.some(departmentOf) && (
        <Card title={t(words.byDepartment)}>
          <Bars bars={sharesBy(rows, departmentOf)} />
        </Card>
      )}
      <Card title={t(words.concentration)}>
        <Concentration shares={rows.map(({ shares }) => shares)} />
      </Card>
    </div>
  )
}
