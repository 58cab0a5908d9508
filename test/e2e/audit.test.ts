import { expect } from 'vitest'
import { peopleApi } from '../../shared/api/people.ts'
import { registerApi } from '../../shared/api/register.ts'
import { fill, inspect, see } from '../support/browser.ts'
import { act, tab } from '../support/console-pages.ts'
import { HR } from './support/accounts.ts'
import { test } from './support/fixtures.ts'
import {
  BINH,
  CHAU,
  completedProgramme,
  enterPaperForm,
  openProgramme,
  programmeWithSubscriber,
  SMALL_HOLDER,
  TODAY,
} from './support/programmes.ts'

test('an admin’s change of the escrow account stands out', async ({ admin, product }) => {
  const programme = await programmeWithSubscriber(product)
  await admin.goto(programme.url('people'))
  await act(admin, 'Đổi tài khoản phong tỏa', {
    'Số tài khoản phong tỏa': '0000000002',
    'Lý do': 'Đổi chi nhánh',
  })
  await tab(admin, 'Nhật ký')
  expect(await admin.locator('tr.prominent').first().innerText()).toMatch(
    new RegExp(`Quản Trị Mẫu.*Đổi chi nhánh.*${programme.accountNumber}.*0000000002`, 's'),
  )
  await inspect(admin, 'hr-audit')
})

test('the trail is filtered by who acted on whom', async ({ admin, hrAccount }) => {
  const programme = await openProgramme(hrAccount)
  await enterPaperForm(programme, BINH, 300)
  await programme.call(peopleApi.exclude, { personId: CHAU.id, body: { reason: 'Đã nghỉ việc' } })
  await admin.goto(programme.url('audit'))
  await fill(admin, { 'Người thực hiện': HR.name, 'Mã NV': CHAU.id })
  await expect
    .poll(() => admin.locator('tbody tr').allInnerTexts())
    .toEqual([expect.stringContaining('Đã nghỉ việc')])
})

test('the trail runs from the opening to the register’s events', async ({ admin, product }) => {
  const programme = await completedProgramme(product)
  await programme.call(registerApi.recordDeparture, {
    body: { personId: SMALL_HOLDER.id, on: TODAY, reason: 'resigned' },
  })
  await programme.call(registerApi.recordBonusIssue, { body: { on: TODAY, per: 100, gets: 10 } })
  await admin.goto(programme.url('audit'))
  await see(admin, 'Ngân hàng: BIDV')
  await inspect(admin, 'hr-register-audit')
})
