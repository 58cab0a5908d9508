import { CFB } from '@e965/xlsx'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readFile } from '../../../shared/tables/read-file.ts'
import { allocateFile, fixture } from '../../support/lists.ts'

const xlsx = fixture('files/khanh-hoa-2021.edges.typed-cells.xlsx')
const latin1 = (content) => Buffer.from(content, 'latin1')

function encrypted() {
  const container = CFB.utils.cfb_new()
  for (const stream of ['EncryptionInfo', 'EncryptedPackage']) {
    CFB.utils.cfb_add(container, stream, Buffer.alloc(64, 4))
  }
  return CFB.write(container, { type: 'buffer' })
}

test.each([
  ['file-empty', () => strToU8(' \n,,\n')],
  ['file-is-pdf', () => strToU8('%PDF-1.7')],
  ['file-is-picture', () => latin1('\x89PNG\r\n')],
  ['file-is-document', () => zipSync({ 'word/document.xml': strToU8('<w/>') })],
  ['file-is-archive', () => zipSync({ 'list.csv': strToU8('a,b') })],
  ['file-protected', encrypted],
  ['file-corrupt', () => xlsx.subarray(0, 2_500)],
  ['file-corrupt', () => fixture('files/khanh-hoa-2021.edges.typed-cells.xls').subarray(0, 3_000)],
  [
    'file-corrupt',
    () =>
      strToU8(
        strFromU8(zipSync(unzipSync(xlsx), { level: 0 }), true).replace('41113', '41118'),
        true,
      ),
  ],
  ['file-unreadable', () => latin1('\0\x01\x02\x03garbage')],
  ['file-encoding', () => Buffer.concat([Buffer.from('Họ tên\n'), latin1('L\xea')])],
  ['unclosed-quote', () => strToU8('Họ tên,Chức vụ\n"Lê An,TP\nVõ Bình,TP')],
  ['file-too-large', () => new Uint8Array(10 * 2 ** 20 + 1)],
  [
    'file-too-large',
    () => zipSync({ 'xl/media/big.bin': new Uint8Array(101 * 2 ** 20) }, { level: 1 }),
  ],
  ['too-many-rows', () => strToU8('a,b\n'.repeat(60_001))],
  ['too-many-columns', () => strToU8('a,'.repeat(201))],
  ['too-many-people', () => strToU8(`Họ tên,Chức vụ,Số năm\n${'Lê An,TP,1\n'.repeat(20_001)}`)],
])('a bad file is refused with %s (case %#)', async (code, make) => {
  await expect(allocateFile(make(), 'khanh-hoa-2021')).rejects.toMatchObject({
    findings: [{ code }],
  })
})

test('a sheet that formats a million empty rows is read as the few that it holds', async () => {
  const parts = unzipSync(xlsx)
  const blanks = Array.from(
    { length: 200_000 },
    (_, index) => `<row r="${848_577 + index}"><c r="A${848_577 + index}" s="1"/></row>`,
  ).join('')
  parts['xl/worksheets/sheet1.xml'] = strToU8(
    strFromU8(parts['xl/worksheets/sheet1.xml']).replace('</sheetData>', `${blanks}</sheetData>`),
  )
  expect((await readFile(zipSync(parts, { level: 1 })))[0].rows).toHaveLength(33)
})
