import { expect, test } from 'vitest'
import { provinceIn, readIdCard } from '../../../shared/vietnam/id-card.ts'

const CARD = {
  idNumber: '000190000001',
  name: 'Nguyễn Văn Mẫu',
  address: '1 Đường Mẫu, Hà Nội',
  issuedOn: '2021-08-15',
}
const REST = 'Nguyễn Văn Mẫu|01011990|Nam|1 Đường Mẫu, Hà Nội|15082021'

test.each([
  [`000190000001|000000001|${REST}`, CARD],
  [`000190000001||${REST}||||`, CARD],
  [`000190000001||${REST}`.normalize('NFD'), CARD],
  [`00019000000||${REST}`, undefined],
  [`000190000001||${REST.replace('15082021', '31022021')}`, undefined],
  ['https://example.com/', undefined],
])('%s is read', (code, card) => {
  expect(readIdCard(code)).toEqual(card)
})

test.each([
  ['1 Đường Mẫu, Phường Thử, Thành phố Hà Nội', 'Hà Nội'],
  ['Thôn Mẫu - Xã Thử - Tỉnh Khánh Hòa, Việt Nam', 'Khánh Hòa'],
  ['1 Đường Mẫu, TP. Hồ Chí Minh', 'TP. Hồ Chí Minh'],
  ['1 Đường Mẫu', ''],
])('the place of signing for “%s” is “%s”', (address, place) => {
  expect(provinceIn(address)).toBe(place)
})
