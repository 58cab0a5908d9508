import type { ComponentChildren, VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Text } from '../../shared/core/language.ts'
import type { Cell } from '../../shared/tables/sheet.ts'
import { Button } from './form.tsx'
import { figure, t } from './language.ts'
import { tools } from './tool-messages.ts'

export interface TableColumn<Row> {
  title: Text
  /** What is sorted by, and shown unless there is a `cell`. */
  value?(row: Row): string | number | null | undefined
  cell?(row: Row): ComponentChildren
  /** For a spreadsheet, where `value` is only a key to sort by. */
  exported?(row: Row): Cell | undefined
  /** A column of words keeps a readable width. Numbers are set to the right without being asked. */
  look?: 'words'
  /** What the server calls it, where the server sorts. */
  sort?: string
}

export interface Paging {
  total: number
  offset: number
  limit: number
  onPage(offset: number): void
}

export interface Order {
  by: string
  descending: boolean
}

export interface Sorting {
  order: Order | undefined
  onOrder(order: Order): void
}

export interface TableProps<Row> {
  label: string
  columns: readonly (TableColumn<Row> | false)[]
  rows: readonly Row[]
  empty?: string
  rowClass?(row: Row): string | undefined
  /** For rows that the server pages. Without it the table sorts and pages them itself. */
  paging?: Paging & Partial<Sorting>
}

const PAGE_ROWS = 50
const collator = new Intl.Collator('vi', { numeric: true })

function sorted<Row>(
  rows: readonly Row[],
  value: NonNullable<TableColumn<Row>['value']>,
  descending: boolean,
): Row[] {
  const sign = descending ? -1 : 1
  return rows
    .map((row) => ({ row, key: value(row) ?? '' }))
    .sort(
      ({ key: left }, { key: right }) =>
        sign *
        (typeof left === 'number' ? left - Number(right) : collator.compare(left, String(right))),
    )
    .map(({ row }) => row)
}

/**
 * Keyed by position alone, a dialog opened from a row would act on whichever row took its place.
 */
function idOf(row: unknown): string | number | undefined {
  return (row as { id?: string | number }).id
}

export function Table<Row>({
  label,
  rows,
  empty = t(tools.nothing),
  rowClass,
  paging,
  ...props
}: TableProps<Row>): VNode {
  const holdsFigures = ({ value }: TableColumn<Row>): boolean =>
    rows.slice(0, PAGE_ROWS).some((row) => typeof value?.(row) === 'number')
  const columns = props.columns
    .filter((column) => column !== false)
    .map((column, index) => ({
      look: holdsFigures(column) ? 'figure' : undefined,
      sort: column.value && !paging ? String(index) : undefined,
      ...column,
    }))
  const [ownOrder, setOwnOrder] = useState<Order>()
  const order = paging ? paging.order : ownOrder
  const [wantedOffset, setOffset] = useState(0)
  const ordered = useMemo(() => {
    const value = ownOrder && columns.find(({ sort }) => sort === ownOrder.by)?.value
    return value ? sorted(rows, value, ownOrder.descending) : rows
  }, [rows, ownOrder])
  if (rows.length === 0) {
    return <p class="muted">{empty}</p>
  }

  const offset = wantedOffset < rows.length ? wantedOffset : 0
  const sortedAs = order?.descending ? 'descending' : 'ascending'
  function sortBy(by: string, look: string | undefined): void {
    const setOrder = paging?.onOrder ?? setOwnOrder
    setOrder({ by, descending: order?.by === by ? !order.descending : look === 'figure' })
    setOffset(0)
  }
  const shown = (value: string | number | null | undefined): ComponentChildren =>
    typeof value === 'number' ? figure(value) : value
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: lets a keyboard scroll it */}
      <section class="table" aria-label={label} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map(({ title, sort, look }, index) => {
                const direction = order && order.by === sort ? sortedAs : undefined
                return (
                  <th key={index} scope="col" class={look} aria-sort={direction}>
                    {sort && (paging?.total ?? rows.length) > 1 ? (
                      <button
                        type="button"
                        class="link sortable"
                        onClick={() => sortBy(sort, look)}
                      >
                        {t(title)}
                      </button>
                    ) : (
                      t(title)
                    )}
                  </th>
                )
              })}
            </tr>
          </thead>
          <tbody>
            {(paging ? rows : ordered.slice(offset, offset + PAGE_ROWS)).map((row, position) => (
              <tr key={idOf(row) ?? position} class={rowClass?.(row)}>
                {columns.map(({ cell, value, look }, index) => (
                  <td key={index} class={look}>
                    {cell ? cell(row) : shown(value?.(row))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <Pager {...(paging ?? { total: rows.length, offset, limit: PAGE_ROWS, onPage: setOffset })} />
    </>
  )
}

export function Pager({ total, offset, limit, onPage }: Paging): VNode | null {
  if (total <= limit && offset === 0) {
    return null
  }
  return (
    <div class="row">
      <span class="muted small" role="status">
        {t(tools.range({ first: offset + 1, last: Math.min(total, offset + limit), total }))}
      </span>
      {offset > 0 && (
        <Button onClick={() => onPage(Math.max(0, offset - limit))}>{t(tools.previous)}</Button>
      )}
      {offset + limit < total && (
        <Button onClick={() => onPage(offset + limit)}>{t(tools.next)}</Button>
      )}
    </div>
  )
}
