import * as word from 'docx'
import { expect, test } from 'vitest'
import { allocateFile } from '../../../support/lists.ts'
import { refusalCodeOf } from '../../../support/workbooks.ts'

const cell = (content) => {
  const { runs = [{ text: content }], ...options } = typeof content === 'string' ? {} : content
  return new word.TableCell({
    ...options,
    children: [new word.Paragraph({ children: runs.map((run) => new word.TextRun(run)) })],
  })
}
const table = (...rows) =>
  new word.Table({ rows: rows.map((cells) => new word.TableRow({ children: cells.map(cell) })) })
const saved = (...children) => word.Packer.toBuffer(new word.Document({ sections: [{ children }] }))
const HEADER = ['STT', 'Họ và tên', 'Phòng ban', 'Số cổ phiếu']

test('a board’s list is read from between its letterhead and its signatures', async () => {
  const file = await saved(
    table(['CÔNG TY MẪU', 'CỘNG HÒA XÃ HỘI CHỦ NGHĨA VIỆT NAM']),
    new word.Paragraph('DANH SÁCH NGƯỜI LAO ĐỘNG'),
    table(
      HEADER,
      [
        '1',
        { runs: [{ text: 'Lê V' }, { text: 'ăn An', bold: true }] },
        { runs: [{ text: 'Kho' }], rowSpan: 2 },
        '1.000',
      ],
      ['2', { runs: [{ text: 'Võ Thị Bình', strike: true }] }, '2.000'],
    ),
    new word.Paragraph('Chi nhánh Mẫu'),
    table(
      HEADER,
      ['3', 'Đỗ Văn Cường', 'Xưởng', '500'],
      [{ runs: [{ text: 'Tổng cộng' }], columnSpan: 3 }, '3.500'],
    ),
    new word.Paragraph(''),
    table(['Nơi nhận', 'TM. HỘI ĐỒNG QUẢN TRỊ']),
  )
  const { people, shares, findings } = await allocateFile(file, 'board-list', { pool: 3_500 })
  expect(people.map(({ name, details }) => [name, details.department])).toEqual([
    ['Lê Văn An', 'Kho'],
    ['Võ Thị Bình', 'Kho'],
    ['Đỗ Văn Cường', 'Xưởng'],
  ])
  expect(shares).toEqual([1_000, 2_000, 500])
  expect(findings.filter(({ severity }) => severity !== 'info')).toMatchObject([
    { code: 'possible-leaver', row: 3 },
  ])
})

test('a document with no table is refused as such', async () =>
  expect(await refusalCodeOf(await saved(new word.Paragraph('Lê Văn An: 1.000')))).toBe(
    'file-is-document',
  ))
