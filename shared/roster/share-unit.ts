import { Decimal } from 'decimal.js'
import type { Table } from '../tables/locate.ts'
import { numberReadings } from '../tables/numbers.ts'
import { type Cell, cellText, rowText } from '../tables/sheet.ts'
import { fold } from '../vietnam/text.ts'
import { faults } from './messages.ts'

const UNIT =
  /\b(don vi( tinh)?|dvt|unit) (?<word>nghin|ngan|1 ?000|thousand|trieu|million) (co phieu|co phan|cp|shares)\b/

/** Multiplies the columns of shares where a line above the table counts them in thousands. */
export function applyShareUnit(table: Table): void {
  const line = table.above.find((row) => UNIT.test(fold(rowText(row))))
  const indexes = ['published', 'requested'].flatMap(
    (field) => table.columns.get(field)?.index ?? [],
  )
  if (!line || indexes.length === 0) {
    return
  }
  const word = UNIT.exec(fold(rowText(line)))?.groups?.word
  const times = word === 'trieu' || word === 'million' ? 1_000_000 : 1_000
  function scaled(cell: Cell): Cell {
    const [reading, other] =
      typeof cell === 'number' ? [cell] : new Set(Object.values(numberReadings(cellText(cell))))
    if (reading === undefined) {
      return cell
    }
    // “1.500” could be either, so it is left as something that cannot pass for a number.
    return other === undefined ? new Decimal(reading).mul(times).toNumber() : `${cell} × ${times}`
  }
  table.body = table.body.map((row) => ({
    ...row,
    cells: row.cells.map((cell, index) => (indexes.includes(index) ? scaled(cell) : cell)),
  }))
  table.findings.push(faults.scaled({ times }, { row: line.number }))
}
