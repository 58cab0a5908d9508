import type { Released } from '../company/release.ts'
import type { Issuer, ProgrammeFacts } from '../programme/programme.ts'
import { sharesIn } from '../register/parcels.ts'
import type { Output, OutputRow } from '../tables/output.ts'
import type { IsoDate } from '../vietnam/dates.ts'
import { type Document, numbered, paragraph } from './blocks.ts'
import { addressedTo, letter, nameOf, signatureLines } from './letter.ts'
import type { Voice } from './voice.ts'

export interface ReleaseFile {
  issuer: Issuer
  voice: Voice
  on: IsoDate
  programmes: { programme: ProgrammeFacts; shares: number; people: number }[]
}

export function releaseRequest(file: ReleaseFile): Document {
  const { issuer, voice, on, programmes } = file
  const { say, shares, date, given } = voice
  return letter(file, {
    title: say('Đề nghị', 'Request'),
    subject: say(
      'Về việc chuyển cổ phiếu ESOP từ hạn chế chuyển nhượng sang tự do chuyển nhượng',
      'To lift the restriction on transfer of ESOP shares',
    ),
    signedFor: 'company',
    isFiling: true,
    copiesTo: [say('Như trên', 'As above')],
    body: [
      addressedTo(
        say(
          'Tổng công ty Lưu ký và Bù trừ chứng khoán Việt Nam (VSDC)',
          'Vietnam Securities Depository and Clearing Corporation (VSDC)',
        ),
        voice,
      ),
      paragraph(
        say(
          `${nameOf(file)} đề nghị giải tỏa số cổ phiếu đã hết thời gian hạn chế, như sau:`,
          `${nameOf(file)} asks that shares whose restriction has run be released, as follows:`,
        ),
        { space: 0.5 },
      ),
      ...numbered([
        `${say('Mã cổ phiếu', 'Ticker')}: ${given(issuer.ticker)}.`,
        `${say('Số lượng', 'Quantity')}: ${shares(sharesIn(programmes))}.`,
        `${say('Được tự do chuyển nhượng từ ngày', 'Free from')}: ${date(on)}.`,
      ]),
      {
        kind: 'table',
        columns: [
          { title: say('Chương trình', 'Programme'), width: 3 },
          { title: say('Nghị quyết số', 'Resolution'), width: 2 },
          { title: say('Ngày kết thúc', 'Ended on'), width: 2 },
          { title: say('Số người', 'Holders'), width: 1.3, align: 'right' },
          { title: say('Số cổ phiếu', 'Shares'), width: 2, align: 'right' },
        ],
        rows: programmes.map(({ programme, people, shares: count }) => ({
          cells: [
            programme.name,
            given(programme.approval?.resolutionNumber),
            date(programme.completion?.endedOn),
            people,
            count,
          ],
        })),
      },
      paragraph(
        say(
          'Số lượng trên không gồm cổ phiếu phải bán lại theo quy chế. Danh sách người sở hữu được gửi kèm.',
          'Shares that must be sold back under the regulations are left out. The list of holders is attached.',
        ),
        { space: 0.5 },
      ),
    ],
  })
}

/** A row for the holder, or for each heir. */
export function releaseRows(
  { name: programme }: ProgrammeFacts,
  { purchase, shares, heirs }: Released,
  { say }: Voice,
): OutputRow['cells'][] {
  const { idNumber, idIssuedOn, securitiesAccount, securitiesCompany } = purchase.details
  const own = shares - sharesIn(heirs)
  return [
    ...heirs.map((heir) => [
      say(`${heir.name} (thừa kế từ ${purchase.name})`, `${heir.name} (heir of ${purchase.name})`),
      '',
      '',
      '',
      '',
      programme,
      heir.shares,
    ]),
    ...(own > 0
      ? [
          [
            purchase.name,
            idNumber,
            idIssuedOn && { date: idIssuedOn },
            securitiesAccount,
            securitiesCompany,
            programme,
            own,
          ],
        ]
      : []),
  ]
}

export function releaseList(file: ReleaseFile, rows: readonly OutputRow['cells'][]): Output {
  const { say, date } = file.voice
  const columns = [
    [say('STT', 'No.'), 7],
    [say('Họ và tên', 'Full name'), 28],
    [say('Số giấy tờ', 'ID number'), 17],
    [say('Ngày cấp', 'Issued on'), 13],
    [say('Tài khoản chứng khoán', 'Securities account'), 16],
    [say('Công ty chứng khoán', 'Securities company'), 16],
    [say('Chương trình', 'Programme'), 22],
    [say('Số cổ phiếu giải tỏa', 'Shares released'), 14],
  ] as const
  return {
    name: say('Danh sách', 'List'),
    signature: signatureLines(file, 'company'),
    titles: [
      say(
        'DANH SÁCH NGƯỜI SỞ HỮU CỔ PHIẾU ĐƯỢC GIẢI TỎA',
        'LIST OF HOLDERS WHOSE SHARES ARE RELEASED',
      ),
      nameOf(file),
      say(`Từ ngày ${date(file.on)}`, `From ${date(file.on)}`),
    ],
    columns: columns.map(([title, width]) => ({ title, width })),
    rows: [
      ...rows.map((cells, index) => ({ cells: [index + 1, ...cells] })),
      {
        bold: true,
        cells: ['', say('Tổng cộng', 'Total'), '', '', '', '', '', sharesIn(file.programmes)],
      },
    ],
  }
}
