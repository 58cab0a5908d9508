import type { Table } from '../tables/locate.ts'
import { type Cell, cellText } from '../tables/sheet.ts'
import { readWholeNumber } from '../vietnam/numbers.ts'
import { fold } from '../vietnam/text.ts'
import type { Person } from './person.ts'
import type { ClassifiedRow } from './rows/classify.ts'

/** A sum that the list prints, and what the rows that it covers add up to. */
export interface Subtotal {
  row: number
  label: string
  /** Undefined when the cell is not a number. */
  printed?: number
  sumOfRows: number
}

type Span = Omit<Subtotal, 'sumOfRows'> & { firstRow: number; lastRow: number }

const LIST_START = 0
const LIST_END = Number.MAX_SAFE_INTEGER

/** A heading's figure covers the rows below it, and a total's covers those above. */
export function subtotalsOf(
  { columns }: Table,
  classified: readonly ClassifiedRow[],
  people: readonly Person[],
): Subtotal[] {
  const index = columns.get('published')?.index
  if (index === undefined) {
    return []
  }
  const outline = classified.filter(({ kind }) => ['person', 'section', 'total'].includes(kind))
  const subtotals: Span[] = []
  const open: { section?: Span; block?: Span } = {}
  let groupStart = LIST_START

  for (const [position, { row, kind, label }] of outline.entries()) {
    if (kind === 'person') {
      continue
    }
    const cell = row.cells[index] ?? ''
    const subtotal: Span = {
      row: row.number,
      label,
      printed: wholeNumber(cell),
      firstRow: row.number,
      lastRow: LIST_END,
    }
    if (cell !== '') {
      subtotals.push(subtotal)
    }
    if (kind === 'section') {
      // A heading straight above another, such as "Khối nhà máy", starts a block of sections.
      const level = outline[position + 1]?.kind === 'section' ? 'block' : 'section'
      endAt(open.section, row.number)
      if (level === 'block') {
        endAt(open.block, row.number)
      }
      open[level] = subtotal
    } else if (position === 0) {
      subtotal.firstRow = LIST_START
    } else {
      const isLast = position === outline.length - 1
      const afterTotal = outline[position - 1]?.kind === 'total'
      const saysSubtotal =
        /^(cong|sub)/.test(fold(label)) || (label === '' && groupStart !== LIST_START)
      if (isLast && (afterTotal || !saysSubtotal)) {
        subtotal.firstRow = LIST_START
      } else if (afterTotal) {
        subtotal.firstRow = open.block?.row ?? LIST_START
      } else {
        subtotal.firstRow = groupStart
      }
      subtotal.lastRow = row.number
    }
    groupStart = row.number
  }
  const publishedThrough = runningTotals(people)
  return subtotals.map(({ firstRow, lastRow, ...subtotal }) => ({
    ...subtotal,
    sumOfRows: publishedThrough(lastRow) - publishedThrough(firstRow),
  }))
}

function endAt(subtotal: Span | undefined, row: number): void {
  if (subtotal) {
    subtotal.lastRow = Math.min(subtotal.lastRow, row)
  }
}

function wholeNumber(cell: Cell): number | undefined {
  return typeof cell === 'number' ? cell : readWholeNumber(cellText(cell))
}

/**
 * Gives a function for the printed shares of everyone down to a row. It uses a binary search, not
 * an array by row, because a file can number a row in the billions.
 */
function runningTotals(people: readonly Person[]): (row: number) => number {
  let total = 0
  const totals = people.map(({ published = 0 }) => {
    total += published
    return total
  })
  return (row) => {
    let low = 0
    let high = people.length
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      if ((people[middle]?.row ?? 0) <= row) {
        low = middle + 1
      } else {
        high = middle
      }
    }
    return totals[low - 1] ?? 0
  }
}
