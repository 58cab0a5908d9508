// Invented, like all the people and accounts in these tests.

export const ESCROW = { bankBin: '970418', accountNumber: '0000000001', accountName: 'CONG TY MAU' }

export const FORM = {
  idNumber: '000190000099',
  idIssuedOn: '2021-08-15',
  idIssuedBy: 'Cục Cảnh sát quản lý hành chính về trật tự xã hội',
  address: '1 Đường Mẫu, Phường Thử, Hà Nội',
  phone: '0900000001',
  place: 'Hà Nội',
  signedName: 'Nguyễn Minh An',
  commitments: true,
  consent: true,
}

/** The tag-length-value items of a VietQR payload, read without the library that wrote them. */
export function readVietQr(payload) {
  const items = (content) => {
    const found = {}
    for (let at = 0; at < content.length; at += 4 + Number(content.slice(at + 2, at + 4))) {
      found[content.slice(at, at + 2)] = content.slice(
        at + 4,
        at + 4 + Number(content.slice(at + 2, at + 4)),
      )
    }
    return found
  }
  let crc = 0xffff
  for (const character of payload.slice(0, -4)) {
    crc ^= character.charCodeAt(0) << 8
    for (let bit = 0; bit < 8; bit += 1) {
      crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff
    }
  }
  const top = items(payload)
  if (Number.parseInt(top['63'], 16) !== crc) {
    throw new Error('Bad checksum')
  }
  const account = items(items(top['38'])['01'])
  return {
    bankBin: account['00'],
    accountNumber: account['01'],
    amount: Number(top['54']),
    memo: items(top['62'])['08'],
  }
}

/** A statement in no bank's particular layout. Each line is `[amount, memo, date]`. */
export function statementOf(lines, account = ESCROW.accountNumber) {
  const rows = lines.map(([amount, memo, date = '04/08/2026', reference = '']) =>
    [date, reference, Math.max(0, -amount), Math.max(0, amount), `"${memo}"`].join(),
  )
  return [
    `Số tài khoản: ${account}`,
    'Ngày giao dịch,Số tham chiếu,Ghi nợ,Ghi có,Nội dung',
    ...rows,
  ].join('\n')
}

/** With every fact that a document needs. */
export const FULL_ISSUER = {
  name: 'Công ty Cổ phần Mẫu',
  englishName: 'Sample Joint Stock Company',
  registrationNumber: '0000000009',
  address: '1 Đường Mẫu, Hà Nội',
  place: 'Hà Nội',
  phone: '024 0000 0000',
  ticker: 'MAU',
  exchange: 'HNX',
  paymentAccount: '0000000002 tại Ngân hàng Mẫu',
  chair: 'Người Mẫu Chủ Tịch',
  legalRepresentative: 'Người Mẫu Đại Diện',
  contact: 'Phòng Nhân sự',
  purpose: 'Gắn bó người lao động với Công ty',
  englishPurpose: 'To keep employees with the Company',
  useOfProceeds: 'Bổ sung vốn lưu động',
  englishUseOfProceeds: 'Working capital',
  meetingResolutionNumber: '02/NQ-ĐHĐCĐ',
  meetingResolutionDate: '2026-04-24',
}

export const FULL_TERMS = {
  outstandingShares: 500_000_000,
  domesticUnlessStated: true,
  earlierIssuances: [],
}
