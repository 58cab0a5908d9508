import type { Text } from '../core/language.ts'
import { memoised } from '../core/memoised.ts'
import type { Rules } from '../rules/schema.ts'
import { cellIn, columnTitle, type HeaderColumn } from '../tables/header.ts'
import type { Table } from '../tables/locate.ts'
import { type Cell, cellText, type Row } from '../tables/sheet.ts'
import { excerpt, fold } from '../vietnam/text.ts'
import { readFlag } from './cell-readers.ts'
import { leavingSigns } from './messages.ts'
import { nameColumns } from './names.ts'

/** Why someone seems to have left, and the heading under which it says so. */
export interface LeavingSign {
  sign: Text
  column?: string
}

/** Spares most cells the folding. */
const MAY_SAY_SO =
  /ngh[ỉi]|th[ôo]i|th[ảa]i|d[ứu]t|ng[ừưu]ng|m[ấa]t|qua|b[ỏo] v|chuy[ểe]n|thanh l|h[ếe]t h|gi[ảa]m h|^nv \d|resig|termin|active|left|retir|dismis|decea|quit/i
const LEFT = new RegExp(
  [
    /\b(nghi viec|thoi viec|bo viec|nghi huu|sa thai|qua doi|chuyen cong tac|giam han)\b/,
    /\b(cham dut|thanh ly|het han) (hd|hop dong)|\bngung (lam viec|theo doi|hoat dong)\b/,
    /\b(resigned|terminated|inactive|retired|dismissed|deceased)\b|^(left|quit)\b/,
    /^(da )?(nghi|mat|thanh ly)$|\bda nghi( ?$| t?\d| tu | ngay | thang )|^nghi (tu |ngay )?\d|^nv \d\d? \d\d? \d+$/,
  ]
    .map(({ source }) => source)
    .join('|'),
)
const DENIED =
  /\b(chua|khong|not) (\w+ )?(nghi|thoi|bo|cham|resigned|retired)\b|thai san|nghi phep|khong luong|^thay |rut don|\b(sap|gia han|tai ky|ky lai|chuyen (cong tac )?den)\b/
const LEFT_OUT =
  /^giam$|\bkhong (du dieu kien|duoc (tham gia|mua)|tham gia|thuoc dien)|\b(ineligible|not eligible)\b/
const REMARK = /[(-].*/
const STILL_HERE = /^((is )?active|(dang|con) (lam viec|lam|cong tac|hoat dong))$/

function saysLeft(cell: Cell | undefined): boolean {
  return (
    typeof cell === 'string' &&
    MAY_SAY_SO.test(cell) &&
    LEFT.test(fold(cell)) &&
    !DENIED.test(fold(cell))
  )
}

const isDate = (cell: Cell): boolean =>
  /\d{4}|\d[/.-]\d/.test(cellText(cell)) && !/\b(9999|1900|0001)\b/.test(cellText(cell))

/** Gives the function that says why someone seems to have left. The rules see to their own columns. */
export function leavingTest(
  table: Table,
  rules: Rules,
): (row: Row, section: string) => LeavingSign | undefined {
  const { columns, header } = table
  const judged = new Set(
    ['address', ...rules.columns.map(({ name }) => name)].map((name) => columns.get(name)),
  )
  const noted = header.columns.filter((column) => !judged.has(column))
  const used = new Set(columns.values())
  // A tick under “Nghỉ việc”, or a no under “Active”.
  const marks = noted
    .filter((column) => !used.has(column) && !column.chosen)
    .map((column) => ({ column, means: saysLeft(column.title) }))
    .filter(({ column, means }) => means || STILL_HERE.test(fold(column.title)))
  const names = nameColumns(table)
  const leftOn = judged.has(columns.get('leftOn')) ? undefined : columns.get('leftOn')

  const signUnder = memoised((section: string): LeavingSign | undefined => {
    const place = [section, header.sheet.name].find(
      (name) => name && (saysLeft(name) || LEFT_OUT.test(fold(name))),
    )
    return place ? { sign: leavingSigns.under({ name: excerpt(place) }) } : undefined
  })

  function columnSayingSo(row: Row): HeaderColumn | undefined {
    for (const column of noted) {
      const cell = row.cells[column.index]
      if (saysLeft(names.includes(column.index) ? REMARK.exec(cellText(cell))?.[0] : cell)) {
        return column
      }
    }
    return marks.find((mark) => readFlag(cellIn(row, mark.column)) === mark.means)?.column
  }

  return (row, section) => {
    const column = columnSayingSo(row)
    if (column) {
      return { sign: leavingSigns.cell, column: columnTitle(column) }
    }
    if (leftOn && isDate(cellIn(row, leftOn))) {
      return { sign: leavingSigns.date }
    }
    if (row.struck?.some((index) => names.includes(index))) {
      return { sign: leavingSigns.struck }
    }
    return signUnder(section)
  }
}
