import { crc32 } from 'node:zlib'
import * as fc from 'fast-check'
import { deflateSync, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { readFile } from '../../../../shared/tables/read-file.ts'
import { cellsOf, refusalCodeOf, ZIP_ENTRY } from '../../../support/workbooks.ts'

const DEFLATE = 8
const END_OF_DIRECTORY = 'PK\x05\x06'
/** In a 32-bit field, says that the value is in the entry's ZIP64 extra field. */
const SEE_ZIP64 = 0xffffffff

/** The extra field's id, 1, and the length of that many 8-byte values. */
const zip64Header = (values) => 1 | ((8 * values) << 16)

function afterLastEntry(zip, bytes) {
  const end = zip.lastIndexOf(END_OF_DIRECTORY)
  return Buffer.concat([zip.subarray(0, end), bytes, zip.subarray(end)])
}

const relationship = (id, kind, target) =>
  `<Relationship Id="${id}" Type="http://example.com/${kind}" Target="${target}"/>`
const relationships = (...each) => `<Relationships>${each.join('')}</Relationships>`
const SEVEN = '<row><c><v>7</v></c></row>'

function withSheet(content, { settings = '', sheets = '', styles = '<xf numFmtId="0"/>' } = {}) {
  const sheetList = `<sheets><sheet name="a" link:id="b"/>${sheets}</sheets>`
  const parts = {
    '_rels/.rels': relationships(relationship('a', 'officeDocument', '/xl/Book.xml')),
    'xl/book.xml': `<workbook>${settings}${sheetList}</workbook>`,
    'xl\\_rels\\book.xml.rels': relationships(
      relationship('b', 'worksheet', '../xl/first sheet.xml'),
      relationship('c', 'styles', 'looks.xml'),
    ),
    'xl/looks.xml': `<styleSheet><cellXfs>${styles}<xf numFmtId="14"/></cellXfs></styleSheet>`,
    'xl/first sheet.xml': `<x:worksheet><x:sheetData>${content}</x:sheetData></x:worksheet>`,
  }
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  )
}

describe('an .xlsx file', () => {
  test('is read with unusual part names, prefixed tags and no addresses', async () => {
    const runs =
      '<x:r><x:t>Lê_x000D_</x:t></x:r>\n<x:r><x:t><![CDATA[An]]></x:t></x:r><x:rPh><x:t>le</x:t></x:rPh>'
    const inline = `<x:c t="inlineStr"><x:is>${runs}</x:is></x:c>`
    const first = `<x:row>${inline}<x:c/><x:c><x:v>1E3</x:v></x:c></x:row>`
    const second =
      '<x:row><x:c r="B2" t="d"><x:v>2026-08-05T00:00:00Z</x:v></x:c><x:c t="b"><x:v>1</x:v></x:c></x:row>'
    expect(await cellsOf(withSheet(first + second))).toEqual([
      ['Lê An', '', 1_000],
      ['', { date: '2026-08-05' }, true],
    ])
  })

  test('tells a formula without a result from one whose result is blank', async () => {
    const formulas = '<c t="str"><f>""</f><v></v></c><c><f>1+1</f><v/></c><c><f>1+1</f><v>2</v></c>'
    expect(await cellsOf(withSheet(`<row>${formulas}</row>`))).toEqual([['', '#CALC!', 2]])
    expect(await cellsOf(withSheet('<row><c t="str"><f>"x"</f></c></row>'))).toEqual([['#CALC!']])
  })

  test('gives the one that its type names when a cell has two values', async () => {
    const both = '<v>10</v><is><t>20</t></is>'
    const cells = `<c t="inlineStr">${both}</c><c>${both}</c><c t="inlineStr"><v>30</v></c>`
    expect(await cellsOf(withSheet(`<row>${cells}</row>`))).toEqual([['20', 10, '30']])
  })

  test('distrusts a formula’s 0 while the workbook asks to be calculated', async () => {
    const row = '<row><c><f>A2*B2</f><v>0</v></c><c><v>0</v></c></row>'
    expect(await cellsOf(withSheet(row, { settings: '<calcPr fullCalcOnLoad="1"/>' }))).toEqual([
      ['#CALC!', 0],
    ])
    expect(await cellsOf(withSheet(row))).toEqual([[0, 0]])
  })

  const days = [59, 60, 61, 0.5, 44_000.999_999_999].map((day) => `<c s="1"><v>${day}</v></c>`)
  const rowOfDays = `<row>${days.join('')}</row>`

  test('counts days from 1900 as Excel does', async () => {
    expect(await cellsOf(withSheet(rowOfDays))).toEqual([
      [{ date: '1900-02-28' }, 60, { date: '1900-03-01' }, '12:00:00', { date: '2020-06-19' }],
    ])
  })

  test('may count days from 1904', async () => {
    const [cells] = await cellsOf(withSheet(rowOfDays, { settings: '<workbookPr date1904="1"/>' }))
    expect(cells.at(-1)).toEqual({ date: '2024-06-20' })
  })

  test('may list a macro module as a sheet that has no part', async () => {
    const sheets = '<sheet name="Module1" state="veryHidden" link:id=""/>'
    expect(await cellsOf(withSheet(SEVEN, { sheets }))).toEqual([[7]])
  })

  test('may give a style in two forms, which count as one', async () => {
    const forms =
      '<mc:Choice Requires="a"><xf numFmtId="9"/></mc:Choice><mc:Fallback><xf numFmtId="0"/></mc:Fallback>'
    const styles = `<mc:AlternateContent>${forms}</mc:AlternateContent>`
    const cells = '<row><c s="0"><v>45000</v></c><c s="1"><v>45000</v></c></row>'
    expect(await cellsOf(withSheet(cells, { styles }))).toEqual([[45_000, { date: '2023-03-15' }]])
  })

  // Reading the part once for each sheet could take hours.
  test('is refused if its sheets share one part', async () => {
    const sheets = '<sheet name="again" link:id="b"/>'.repeat(100)
    expect(await refusalCodeOf(withSheet(SEVEN, { sheets }))).toBe('file-corrupt')
  })

  test('is refused if an entry’s 64-bit sizes lie beyond the entry', async () => {
    const zip = Buffer.from(withSheet(SEVEN))
    const entry = zip.lastIndexOf(ZIP_ENTRY.signature)
    zip.writeUInt32LE(SEE_ZIP64, entry + ZIP_ENTRY.size)
    const beyond = Buffer.from(Uint32Array.of(zip64Header(1), 100, 0).buffer)
    expect(await refusalCodeOf(afterLastEntry(zip, beyond))).toBe('file-corrupt')
  })

  test('is refused if megabytes follow the end of a part’s packed data', async () => {
    const parts = unzipSync(withSheet(SEVEN))
    const sheet = parts['xl/first sheet.xml']
    parts['xl/first sheet.xml'] = Buffer.concat([deflateSync(sheet), Buffer.alloc(2 ** 21)])
    const zip = Buffer.from(zipSync(parts, { level: 0 }))
    const entry = zip.lastIndexOf(ZIP_ENTRY.signature)
    zip.writeUInt16LE(DEFLATE, entry + ZIP_ENTRY.method)
    zip.writeUInt32LE(crc32(sheet), entry + ZIP_ENTRY.checksum)
    expect(await refusalCodeOf(zip)).toBe('file-corrupt')
  })

  test('may be zipped with 64-bit sizes', async () => {
    const zip = Buffer.from(withSheet(SEVEN))
    const entry = zip.lastIndexOf(ZIP_ENTRY.signature)
    const fields = [ZIP_ENTRY.size, ZIP_ENTRY.packedSize, ZIP_ENTRY.offset]
    const halves = fields.flatMap((field) => [zip.readUInt32LE(entry + field), 0])
    const extra = Buffer.from(Uint32Array.of(zip64Header(fields.length), ...halves).buffer)
    for (const field of fields) {
      zip.writeUInt32LE(SEE_ZIP64, entry + field)
    }
    zip.writeUInt16LE(extra.length, entry + ZIP_ENTRY.extraLength)
    expect(await cellsOf(afterLastEntry(zip, extra))).toEqual([[7]])
  })

  test.each([
    ['a shared string that is not there', '<row><c t="s"><v>3</v></c></row>'],
    ['a tag that is not closed', '<row><c><v>1</c></row>'],
    ['an address that is none', '<row><c r="1A"><v>1</v></c></row>'],
  ])('is refused for %s', async (_, content) => {
    expect(await refusalCodeOf(withSheet(content))).toBe('file-corrupt')
  })
})

describe('rows in Excel’s plain form', () => {
  const plain = (row, attributes = '') =>
    `<row r="${row}"${attributes}><c r="A${row}"><v>${row}</v></c><c r="C${row}" s="1"><v>46000</v></c></row>`
  const KINDS = [
    plain,
    (row) => plain(row, ' spans="1:3" hidden="1"'),
    (row) => `<!-- ${plain(row)}${plain(row)} -->`,
    (row) => `<?note ${plain(row)}${plain(row)} ?>`,
    (row) => `<row r="${row}"/>`,
    (row) => `<row><c s="1"/><c><f>1+1</f><v>${row}</v></c></row>`,
    (row) =>
      `<row><c t="inlineStr"><is><t><![CDATA[${plain(row)}${plain(row)}]]></t></is></c></row>`,
  ]

  test('are read as the parser reads them, among rows that only look plain', async () => {
    const kinds = await fc.sample(fc.constantFrom(plain, plain, plain, ...KINDS), {
      seed: 1,
      numRuns: 6_000,
    })
    const xml = kinds.map((kind, index) => kind(index + 1)).join('')
    // A space in its end tag keeps a row from the patterns.
    const spaced = xml.replace(/(<!\[CDATA\[.*?\]\]>)|<\/row>/g, (_, text) => text ?? '</row >')
    const [sheet] = await readFile(withSheet(xml))
    expect(sheet.rows.length).toBeGreaterThan(3_000)
    expect([sheet]).toEqual(await readFile(withSheet(spaced)))
  })
})
