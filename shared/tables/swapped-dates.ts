import type { Finding } from '../core/findings.ts'
import { dateParts } from '../vietnam/dates.ts'
import type { Table } from './locate.ts'
import { cellFaults } from './messages.ts'
import { cellText } from './sheet.ts'

const DAY_FIRST = /^(\d{1,2})[/-]\d{1,2}[/-]\d{2}/

/**
 * A spreadsheet set to month/day turns 04/08 into 8 April, and leaves 13/08 as text. So a column is
 * suspect when its date cells all have days up to 12, and its text dates all have days over 12.
 */
export function swappedDates({ columns, body }: Table): Finding[] {
  return [...columns].flatMap(([field, { index, title }]) => {
    if (!body.some(({ cells }) => typeof cells[index] === 'object')) {
      return []
    }
    let doubtful: Finding | undefined
    let hasText = false
    for (const { number, cells } of body) {
      const cell = cells[index]
      if (typeof cell === 'object') {
        const [, month, day] = dateParts(cell.date)
        if (day > 12) {
          return []
        }
        if (day !== month) {
          doubtful ??= cellFaults.swappedDates(
            { value: cellText(cell) },
            { row: number, field, column: title },
          )
        }
      } else if (typeof cell === 'string') {
        const day = Number(DAY_FIRST.exec(cell)?.[1])
        if (day <= 12) {
          return []
        }
        if (day > 12) {
          hasText = true
        }
      }
    }
    return hasText && doubtful ? [doubtful] : []
  })
}
