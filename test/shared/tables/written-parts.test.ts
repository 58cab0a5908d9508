import { strFromU8, unzipSync } from 'fflate'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { paragraph } from '../../../shared/documents/blocks.ts'
import { renderDocx } from '../../../shared/documents/docx.ts'
import { writeTable } from '../../../shared/tables/output.ts'

const AWKWARD = 'An\0\x0b\x1f\ufffe\ud800 <&> Bình'
const sheet = (name) => ({
  name,
  title: AWKWARD,
  columns: [{ title: AWKWARD, choices: [AWKWARD] }],
  rows: [{ cells: [AWKWARD] }],
})
const partsOf = (file) =>
  Object.entries(unzipSync(file))
    .filter(([name]) => /\.(xml|rels)$/.test(name))
    .map(([name, bytes]) => [name, strFromU8(bytes)])

test.each([
  ['a workbook', () => writeTable(sheet('Phân bổ'), 'xlsx')],
  [
    'a document',
    () =>
      renderDocx({
        title: AWKWARD,
        footer: AWKWARD,
        blocks: [
          paragraph(AWKWARD),
          { kind: 'table', columns: [{ title: AWKWARD, width: 1 }], rows: [{ cells: [AWKWARD] }] },
        ],
      }),
  ],
])('every part of %s is well-formed XML, whatever it is given', async (_, write) => {
  const parts = partsOf(await write())
  for (const [name, xml] of parts) {
    expect(() => new SaxesParser().write(xml).close(), name).not.toThrow()
  }
  expect(parts.join()).toContain('&lt;&amp;&gt; Bình')
})

test.each([
  ['Phân bổ', "'Phân bổ'!"],
  ["Người lao động's", "'Người lao động''s'!"],
])('the print titles of the sheet %s quote its name', async (name, quoted) => {
  const book = Object.fromEntries(partsOf(await writeTable(sheet(name), 'xlsx')))['xl/workbook.xml']
  const [, attributes, range] = /<definedName ([^>]*Print_Titles[^>]*)>([^<]*)/.exec(book)
  expect(attributes).toContain('localSheetId="0"')
  expect(range.replaceAll('&apos;', "'")).toMatch(new RegExp(`^${quoted}\\$\\d+:\\$\\d+$`))
})
