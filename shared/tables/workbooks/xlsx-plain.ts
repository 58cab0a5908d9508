// Rows and strings as Excel and most other programs write them: no formula, escape or formatting.

import { columnIndex } from '../sheet.ts'

const STRING = /^\s*<si><t(?: xml:space="preserve")?>([ !-%'-;=?-^`-\ufffd]*)<\/t><\/si>$/
const ROW = /\s*<row r="(\d{1,7})"((?: [\w:]+="[\w:.]*")*)>/y
const CELL =
  /<c r="([A-Z]{1,3})(\d{1,7})"(?: s="(\d+)")?(?: t="([ns])")?(?:\/>|><v>([\d.E+-]+)<\/v><\/c>)/y

export interface PlainRow {
  number: number
  hidden: boolean
  cells: { column: number; value: string; type: string | undefined; style: number }[]
}

export function plainString(xml: string): string | undefined {
  return STRING.exec(xml)?.[1]
}

export function plainRow(xml: string): PlainRow | undefined {
  ROW.lastIndex = 0
  const start = ROW.exec(xml)
  if (!start) {
    return undefined
  }
  const cells: PlainRow['cells'] = []
  const end = xml.length - '</row>'.length
  CELL.lastIndex = ROW.lastIndex
  while (CELL.lastIndex < end) {
    const cell = CELL.exec(xml)
    if (!cell || cell[2] !== start[1]) {
      return undefined
    }
    if (cell[5] !== undefined) {
      cells.push({
        column: columnIndex(cell[1] as string),
        value: cell[5],
        type: cell[4],
        style: Number(cell[3] ?? 0),
      })
    }
  }
  return { number: Number(start[1]), hidden: / hidden="(1|true)"/i.test(start[2] as string), cells }
}
