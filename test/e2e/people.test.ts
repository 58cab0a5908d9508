import { describe, expect } from 'vitest'
import { peopleApi } from '../../shared/api/people.ts'
import { fill, inspect, press, see } from '../support/browser.ts'
import {
  act,
  begin,
  close,
  csvOf,
  dialog,
  figureOf,
  figuresOf,
  openPerson,
  upload,
} from '../support/console-pages.ts'
import { fillForm } from '../support/employee-pages.ts'
import { test } from './support/fixtures.ts'
import {
  AN,
  BINH,
  CHAU,
  draftProgramme,
  emptyProgramme,
  enterPaperForm,
  NEWCOMER,
  openProgramme,
  programmeWithSubscriber,
  ROSTER,
} from './support/programmes.ts'

const WITH_NEWCOMER = { people: [...ROSTER, NEWCOMER] }
const NEWCOMER_NAME = NEWCOMER['Họ và tên']

const admitNewcomer = (programme, shares) =>
  programme.call(peopleApi.adjust, {
    personId: NEWCOMER['Mã NV'],
    body: { shares, reason: 'Nhân sự chủ chốt' },
  })

describe('a draft’s roster', () => {
  test('is imported from a file', async ({ hr, product }) => {
    const programme = await emptyProgramme(product)
    await hr.goto(programme.url('roster'))
    await upload(hr, 'Chọn tệp', csvOf(ROSTER.slice(0, 9)))
    await press(hr, 'Dùng danh sách 9 người này')
    await see(hr, 'Xem lại phân bổ bên dưới')
  })

  test('shows what a second import would change', async ({ hr, product }) => {
    const file = new TextEncoder().encode(csvOf(ROSTER.slice(0, 9)))
    const programme = await draftProgramme(product, { file })
    const changed = { ...ROSTER[7], 'Điểm đóng góp': 1 }
    const added = ROSTER[9]
    await hr.goto(programme.url('roster'))
    await upload(hr, 'Chọn tệp', csvOf([...ROSTER.slice(0, 7), changed, added]))
    await see(hr, 'Nội dung thay đổi')
    const expected = { Thêm: '1', Bớt: '1', 'Thay đổi': '1' }
    expect(await figuresOf(hr, Object.keys(expected))).toEqual(expected)
    await inspect(hr, 'hr-roster-preview')
    await press(hr, 'Dùng danh sách 9 người này')
    await see(hr, 'Xem lại phân bổ bên dưới')
  })

  test('takes one more person from a form', async ({ hr, product }) => {
    const programme = await draftProgramme(product)
    await hr.goto(programme.url('review'))
    const { form, submit } = await begin(hr, 'Thêm một người', NEWCOMER)
    await inspect(hr, 'hr-add-person')
    await submit()
    await form.waitFor({ state: 'detached' })
    await openPerson(hr, NEWCOMER_NAME)
  })

  test('lets one person’s details be edited', async ({ hr, product }) => {
    const programme = await draftProgramme(product, WITH_NEWCOMER)
    await hr.goto(programme.url('review'))
    await openPerson(hr, NEWCOMER_NAME)
    await act(hr, 'Sửa thông tin', { Email: 'moi@example.com' })
    await see(dialog(hr), 'moi@example.com')
  })
})

describe('the board', () => {
  test('is warned when someone that it admits takes the total over the pool', async ({
    hr,
    product,
  }) => {
    const programme = await draftProgramme(product, WITH_NEWCOMER)
    await hr.goto(programme.url('review'))
    await openPerson(hr, NEWCOMER_NAME)
    await act(hr, 'HĐQT cho tham gia', { 'Cổ phiếu': '99.000.000', 'Lý do': 'Nhân sự chủ chốt' })
    await see(dialog(hr), 'Nhân sự chủ chốt')
    await close(hr)
    await see(hr, 'Vượt số phát hành')
  })

  test('changes a figure without giving its reason again', async ({ hr, product }) => {
    const programme = await draftProgramme(product, WITH_NEWCOMER)
    await admitNewcomer(programme, 99_000_000)
    await hr.goto(programme.url('review'))
    await openPerson(hr, NEWCOMER_NAME)
    await act(hr, 'HĐQT điều chỉnh', { 'Cổ phiếu': '1.000' })
    const person = await programme.call(peopleApi.getPerson, { personId: NEWCOMER['Mã NV'] })
    expect(person.adjustment).toEqual({ shares: 1_000, reason: 'Nhân sự chủ chốt' })
  })

  test('adjusts the figure that the rules gave', async ({ hr, product }) => {
    const programme = await draftProgramme(product, WITH_NEWCOMER)
    await admitNewcomer(programme, 1_000)
    await hr.goto(programme.url('review'))
    await openPerson(hr, AN.name)
    await act(hr, 'HĐQT điều chỉnh', { 'Cổ phiếu': '2.000', 'Lý do': 'Tự nguyện nhường' })
    await see(dialog(hr), 'Tự nguyện nhường')
    await inspect(hr, 'hr-adjusted')
    await close(hr)
    await inspect(hr, 'hr-review')
    const person = await programme.call(peopleApi.getPerson, { personId: AN.id })
    expect(person.entitlement).toBe(2_000)
  })
})

describe('during an issuance, HR', () => {
  async function openSubscriber(hr, product) {
    const programme = await programmeWithSubscriber(product)
    await hr.goto(programme.url('people'))
    await openPerson(hr, AN.name)
  }

  test('sees how many have subscribed', async ({ hr, product }) => {
    const programme = await programmeWithSubscriber(product)
    await hr.goto(programme.url('people'))
    await see(hr, 'còn 14 ngày')
    expect(await figureOf(hr, 'Đã đăng ký')).toBe('1')
    await inspect(hr, 'hr-progress')
  })

  test('finds a person by a name without accents', async ({ hr, product }) => {
    const programme = await openProgramme(product, WITH_NEWCOMER)
    await hr.goto(programme.url('people'))
    await fill(hr, { 'Tìm theo tên, mã hoặc phòng ban': 'nguoi moi' })
    await expect
      .poll(() => hr.locator('tbody tr').allInnerTexts())
      .toEqual([expect.stringContaining('MOI1')])
  })

  test('corrects an address', async ({ hr, product }) => {
    await openSubscriber(hr, product)
    await act(hr, 'Sửa thông tin', { 'Địa chỉ': '2 Đường Sửa', 'Lý do': 'Gõ nhầm' })
    await see(dialog(hr), '2 Đường Sửa')
    await inspect(hr, 'hr-person')
  })

  test('sees an employee’s page as they do', async ({ hr, product }) => {
    await openSubscriber(hr, product)
    await press(dialog(hr), 'Xem như người lao động')
    await see(dialog(hr), 'Chuyển 25.000.000 đồng')
    await inspect(hr, 'hr-as-employee')
  })

  test('gets the console’s title back after an employee’s page', async ({ hr, product }) => {
    const programme = await openProgramme(product, { name: 'Sự cố' })
    await hr.goto(programme.url('people'))
    await openPerson(hr, AN.name)
    await press(dialog(hr), 'Xem như người lao động')
    await expect.poll(() => hr.title()).toBe('Quyền mua cổ phiếu của bạn')
    await close(hr)
    await expect.poll(() => hr.title()).toBe('Sự cố')
  })

  test('reopens a form', async ({ hr, product }) => {
    await openSubscriber(hr, product)
    await act(hr, 'Mở lại đơn', { 'Lý do': 'Muốn mua ít hơn' })
    await see(dialog(hr), 'Nhập đơn giấy')
  })

  test('enters a paper form', async ({ hr, product }) => {
    const programme = await openProgramme(product)
    await hr.goto(programme.url('people'))
    await openPerson(hr, BINH.name)
    const { form, submit } = await begin(hr, 'Nhập đơn giấy')
    await fillForm(form, { shares: 300, name: BINH.name })
    await inspect(hr, 'hr-paper-form')
    await submit()
    await expect.poll(() => figureOf(dialog(hr), 'Số cổ phiếu được chấp thuận')).toBe('300')
  })

  test('excludes someone who has left', async ({ hr, product }) => {
    const programme = await openProgramme(product)
    await hr.goto(programme.url('people'))
    await openPerson(hr, CHAU.name)
    await act(hr, 'Loại khỏi đợt phát hành', { 'Lý do': 'Đã nghỉ việc' })
    await see(dialog(hr), 'Bị loại: Đã nghỉ việc')
  })

  test('is warned of another ID number on a form until it is checked', async ({ hr, product }) => {
    const programme = await openProgramme(product)
    await enterPaperForm(programme, { ...BINH, idNumber: '000190009999' }, 1)
    await hr.goto(programme.url('people'))
    await hr.getByLabel(/số giấy tờ khác với danh sách \(1\)/).check()
    await hr.getByText(AN.id).waitFor({ state: 'detached' })
    await inspect(hr, 'hr-id-differs')
    await openPerson(hr, BINH.name)
    await see(dialog(hr), `trong danh sách (${BINH.idNumber})`)
    await act(hr, 'Sửa thông tin', { 'Lý do': 'Đã đối chiếu' })
    await hr.getByText('Số giấy tờ trên đơn khác').waitFor({ state: 'detached' })
  })
})
