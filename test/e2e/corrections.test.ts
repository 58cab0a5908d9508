import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { extractText, getDocumentProxy } from 'unpdf'
import { expect } from 'vitest'
import { peopleApi } from '../../shared/api/people.ts'
import { addDays, formatDate } from '../../shared/vietnam/dates.ts'
import { downloaded, follow, inspect, see } from '../support/browser.ts'
import { act, begin, dialog, figureOf, openPerson } from '../support/console-pages.ts'
import { enter } from '../support/employee-pages.ts'
import { test } from './support/fixtures.ts'
import {
  AN,
  approve,
  draftProgramme,
  enterPaperForm,
  linksOf,
  open,
  openProgramme,
  programmeWithSubscriber,
  scheduleFrom,
  TODAY,
} from './support/programmes.ts'

const ABOUT_AN = { personId: AN.id, body: { reason: 'Nhầm' } }

test('HR undoes an exclusion', async ({ hr, product }) => {
  const programme = await programmeWithSubscriber(product)
  await programme.call(peopleApi.exclude, ABOUT_AN)
  await hr.goto(programme.url('people'))
  await openPerson(hr, AN.name)
  await act(hr, 'Hủy việc loại')
  await expect.poll(() => figureOf(dialog(hr), 'Số cổ phiếu được chấp thuận')).toBe('2.000')
})

test('HR corrects a name and a nationality', async ({ hr, product }) => {
  const programme = await programmeWithSubscriber(product)
  await hr.goto(programme.url('people'))
  await openPerson(hr, AN.name)
  const { form, submit } = await begin(hr, 'Sửa thông tin', {
    'Họ và tên': 'Kim Min Su',
    'Lý do': 'Theo hộ chiếu',
  })
  await form.getByLabel('Quốc tịch').selectOption({ label: 'Người nước ngoài' })
  await inspect(hr, 'hr-correction')
  await submit()
  await expect
    .poll(() => programme.call(peopleApi.getPerson, { personId: AN.id }))
    .toMatchObject({ name: 'Kim Min Su', details: { foreign: true } })
})

test('a reopened form shows its own last day', async ({ phone, product }) => {
  const schedule = { ...scheduleFrom(TODAY), registrationEndsOn: TODAY }
  const programme = await openProgramme(product, { schedule })
  await enterPaperForm(programme, AN, 100)
  await programme.call(peopleApi.reopenForm, ABOUT_AN)
  await enter(phone, (await linksOf(programme))[AN.id], AN.check)
  await see(phone, `trả lời lại trước khi hết ngày ${formatDate(addDays(TODAY, 3))}`)
  await inspect(phone, 'employee-reopened')
})

test('the page and the PDF ask for the same sum when an excess is requested', async ({
  phone,
  product,
}) => {
  const signedOn = addDays(TODAY, -4)
  const programme = await draftProgramme(product, {
    terms: { subscriptionMode: 'demand', price: 10_000 },
  })
  await programme.call(peopleApi.adjust, {
    personId: AN.id,
    body: { shares: 4_500, reason: 'HĐQT' },
  })
  await approve(programme, { resolutionDate: signedOn })
  await open(programme, scheduleFrom(signedOn))
  await enterPaperForm(programme, AN, 6_000, signedOn)
  await enter(phone, (await linksOf(programme))[AN.id], AN.check)
  await see(phone, 'phải nộp là 45.000.000 đồng')
  await see(phone, formatDate(signedOn))
  await inspect(phone, 'employee-excess')

  const file = await downloaded(phone, () => follow(phone, 'Tải đơn (PDF)'))
  if (process.env.SCREENSHOTS) {
    writeFileSync(join(process.env.SCREENSHOTS, 'form-excess.pdf'), file)
  }
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(file)))
  expect(text).toEqual([expect.stringContaining('45.000.000')])
  expect(text[0]).toContain(`ngày ${signedOn.slice(-2)} tháng`)
})
