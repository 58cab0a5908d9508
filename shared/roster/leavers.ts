import type { Rules } from '../rules/schema.ts'
import { cellIn } from '../tables/header.ts'
import type { Table } from '../tables/locate.ts'
import { type Cell, cellText, type Row } from '../tables/sheet.ts'
import { fold } from '../vietnam/text.ts'
import { readFlag } from './cell-readers.ts'
import type { leavingSigns } from './messages.ts'

export type LeavingSign = keyof typeof leavingSigns

/** Spares most cells the folding. */
const MAY_SAY_SO =
  /ngh[ỉi]|th[ôo]i|th[ảa]i|d[ứu]t|ng[ừưu]ng|m[ấa]t|qua|b[ỏo] v|resig|termin|active|left|retir|dismis|decea|quit/i
const LEFT =
  /\b(nghi viec|thoi viec|bo viec|nghi huu|sa thai|cham dut (hd|hop dong)\w*|ngung (lam viec|theo doi|hoat dong)|qua doi|resigned|terminated|inactive|retired|dismissed|deceased)\b|^(da )?(nghi|mat)$|\bda nghi( ?$| \d| t\d| tu | ngay | thang )|^nghi (tu |ngay )?\d|^(left|quit)\b/
const DENIED =
  /\b(chua|khong|not) (\w+ )?(nghi|thoi|bo|cham|resigned|retired)\b|thai san|nghi phep|khong luong/

function saysLeft(cell: Cell | undefined): boolean {
  return (
    typeof cell === 'string' &&
    MAY_SAY_SO.test(cell) &&
    LEFT.test(fold(cell)) &&
    !DENIED.test(fold(cell))
  )
}

/** Gives the function that says why someone seems to have left. The rules see to their own columns. */
export function leavingTest(
  { columns, header }: Table,
  { columns: ruleColumns }: Rules,
): (row: Row, section: string) => LeavingSign | undefined {
  const judged = new Set(
    ['address', ...ruleColumns.map(({ name }) => name)].map((name) => columns.get(name)?.index),
  )
  const used = new Set(columns.values())
  const marks = header.columns.filter(
    (column) => !used.has(column) && !column.chosen && saysLeft(column.title),
  )
  const names = ['name', 'familyName', 'givenName'].map((field) => columns.get(field)?.index)
  const isDate = (cell: Cell): boolean =>
    /\d{4}|\d[/.-]\d/.test(cellText(cell)) && !/\b(9999|1900|0001)\b/.test(cellText(cell))

  return (row, section) => {
    if (
      saysLeft(cellIn(row, columns.get('status'))) ||
      marks.some((mark) => readFlag(cellIn(row, mark)))
    ) {
      return 'status'
    }
    if (isDate(cellIn(row, columns.get('leftOn')))) {
      return 'date'
    }
    if (row.struck?.some((index) => names.includes(index))) {
      return 'struck'
    }
    if (
      row.cells.some(
        (cell, index) =>
          !judged.has(index) &&
          saysLeft(names.includes(index) ? /[(-].*/.exec(cellText(cell))?.[0] : cell),
      )
    ) {
      return 'note'
    }
    return saysLeft(section) || saysLeft(header.sheet.name) ? 'section' : undefined
  }
}
