// Rows and strings as Excel and most other programs write them: no formula, escape or formatting.

import { columnIndex, type Row } from '../sheet.ts'

const STRING = /^\s*<si><t(?: xml:space="preserve")?>([ !-%'-;=?-^`-\ufffd]*)<\/t><\/si>$/
const ROW =
  /^\s*<row r="(\d{1,7})"((?: [\w:]+="[\w:.]*"){0,20})>(?:<c r="[A-Z]{1,3}\1"(?: s="\d+")?(?: t="[ns]")?(?:\/>|><v>[\d.E+-]+<\/v><\/c>)){0,500}<\/row>$/
const CELL_START = '<c r="'
const STYLE_START = '" s="'

export type PutCell = (
  column: number,
  value: string,
  type: string | undefined,
  style: number,
) => void

export function plainString(xml: string): string | undefined {
  return STRING.exec(xml)?.[1]
}

/** If the row is plain, sets `row` to it and puts each of its cells that has a value. */
export function readPlainRow(xml: string, row: Omit<Row, 'cells'>, put: PutCell): boolean {
  const [, number, attributes = ''] = ROW.exec(xml) ?? []
  if (number === undefined) {
    return false
  }
  row.number = Number(number)
  row.hidden = / hidden="(1|true)"/i.test(attributes)
  const textAt = (start: number, upTo: string): string => xml.slice(start, xml.indexOf(upTo, start))
  for (let at = xml.indexOf(CELL_START); at >= 0; at = xml.indexOf(CELL_START, at + 1)) {
    const tagEnd = xml.indexOf('>', at)
    if (xml[tagEnd - 1] === '/') {
      continue
    }
    const addressEnd = xml.indexOf('"', at + CELL_START.length)
    const hasStyle = xml.startsWith(STYLE_START, addressEnd)
    put(
      columnIndex(xml.slice(at + CELL_START.length, addressEnd - number.length)),
      textAt(tagEnd + '><v>'.length, '<'),
      xml[tagEnd - 's"'.length] === 's' ? 's' : 'n',
      hasStyle ? Number(textAt(addressEnd + STYLE_START.length, '"')) : 0,
    )
  }
  return true
}
