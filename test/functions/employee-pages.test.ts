import { describe, expect, test } from 'vitest'
import { sha256 } from '../../shared/core/digest.ts'
import { LIMITS } from '../../shared/core/limits.ts'
import { readFile } from '../../shared/tables/read-file.ts'
import { rowText } from '../../shared/tables/sheet.ts'
import { deployment, dumpDatabase, expectRefusal, ok, statusOf } from '../support/api.ts'
import { restoreBackup, takeBackup, wipe } from '../support/backup.ts'
import { completedIssuance, issuance } from '../support/issuance.ts'

const textOf = (bytes) => new TextDecoder().decode(bytes)

function pdfOf(size, seed = 1) {
  const bytes = new Uint8Array(size).map((_, index) => (index * seed) % 251)
  bytes.set(new TextEncoder().encode('%PDF-1.7'))
  bytes.set(new TextEncoder().encode('%%EOF'), size - 5)
  return bytes
}

test('before the ID check, a link tells whose it is and nothing about the person', async () => {
  const issuer = { name: 'Công ty Mẫu', contact: 'Phòng Nhân sự' }
  const { caller, tokenOf } = await issuance({}, { issuer })
  const ask = (token) => caller().post('/me/company', { token })
  expect(await ok(ask(await tokenOf('NV0001')))).toEqual({ ...issuer, logoUrl: null })
  expect(await statusOf(ask('another'))).toBe(401)
})

describe('the regulation', () => {
  test('is the written one until another is attached, and a form keeps the one agreed to', async () => {
    const { admin, path, people, employee } = await issuance({ NV0001: 10 })
    const attach = (file) => ok(admin.put(`${path}/regulation`, file))
    const agreed = (await people.NV0001.view()).subscription.wording.regulationVersion
    const mistaken = await attach(pdfOf(3_000, 2))
    await attach(pdfOf(2_000))

    const read = (version) =>
      people.NV0001.get(`/me/regulation.pdf${version ? `?version=${version}` : ''}`)
    expect(await ok(read())).toEqual(pdfOf(2_000))
    expect((await ok(read(agreed))).length).toBeGreaterThan(20_000)
    expect(await statusOf(read(mistaken.regulation.version))).toBe(404)
    const { subscription } = await ok((await employee('NV0002')).subscribe(10))
    expect(subscription.wording.regulationVersion).toBe(await sha256(pdfOf(2_000)))
  })

  test('must be a whole PDF within the limit', async () => {
    const { admin, path } = await issuance({})
    expectRefusal(await admin.put(`${path}/regulation`, pdfOf(5_000).slice(0, 4_000)), 422, [
      'not-a-pdf',
    ])
    expect(await statusOf(admin.put(`${path}/regulation`, pdfOf(LIMITS.fileBytes + 1)))).toBe(413)
  })

  test('of 10 MB comes back whole from a backup', async () => {
    const { admin, path } = await issuance({})
    const pdf = pdfOf(LIMITS.fileBytes)
    await ok(admin.put(`${path}/regulation`, pdf))
    const backup = await takeBackup(admin)
    await wipe()
    await restoreBackup(admin, backup)
    expect(await sha256(await ok(admin.get(`${path}/regulation.pdf`)))).toBe(await sha256(pdf))
  })
})

describe('a ticket', () => {
  async function withTicket() {
    const site = await issuance({ NV0001: 10, NV0002: 10 })
    const { ticket } = await ok(site.people.NV0001.post('/me/tickets'))
    return {
      ...site,
      ticket,
      fetch: (path, as = site.caller()) => statusOf(as.get(`${path}?ticket=${ticket}`)),
    }
  }

  test('fetches files with no cookie, and nothing else', async () => {
    const { fetch, caller, ticket } = await withTicket()
    for (const file of ['qr.png', 'subscription.pdf', 'regulation.pdf', 'calendar.ics']) {
      expect(await fetch(`/me/${file}`), file).toBe(200)
    }
    expect(await fetch('/me')).toBe(401)
    expect(await statusOf(caller({ Cookie: `esop_employee=${ticket}` }).get('/me'))).toBe(401)
  })

  test('lapses, and then gets nobody else’s file', async () => {
    const { fetch, wait, people } = await withTicket()
    wait(11)
    expect(await fetch('/me/subscription.pdf')).toBe(401)
    expect(await fetch('/me/subscription.pdf', people.NV0002)).toBe(401)
    expect(await fetch('/me/subscription.pdf', people.NV0001)).toBe(200)
  })

  test('ends with its link', async () => {
    const { fetch, admin, path } = await withTicket()
    await ok(admin.delete(`${path}/people/NV0001/invitation`))
    expect(await fetch('/me/qr.png')).toBe(401)
  })
})

test('the picture of a transfer that is no longer due is not served', async () => {
  const { people, book, memos } = await issuance({ NV0001: 10 })
  const code = (await people.NV0001.view()).payment.transfers[0].qr.slice(-4)
  await book([[25_000, memos.NV0001]])
  expect(await statusOf(people.NV0001.get(`/me/qr.png?code=${code}`))).toBe(404)
})

test('the calendar has the deadlines, and later the releases', async () => {
  const daysOf = async (me) =>
    textOf(await ok(me.get('/me/calendar.ics'))).match(/(?<=DTSTART;VALUE=DATE:)\d+/g)
  expect(await daysOf(await (await issuance({})).employee('NV0001'))).toEqual([
    '20260810',
    '20260814',
  ])
  const me = await (await completedIssuance('song-da-2026')).employee('NV0001')
  expect(await daysOf(me)).toEqual(['20280815'])
})

test('a refund account is taken only from someone who is owed, shown beside the payer’s, and erased', async () => {
  const { people, book, memos, get, admin, path, post } = await issuance({ NV0001: 10 })
  const give = () =>
    people.NV0001.put('/me/refund-account', {
      bankBin: '970436',
      accountNumber: '0000 000 888',
      accountName: 'NGUYEN MINH AN',
    })
  expectRefusal(await give(), 409, ['no-refund-owed'])
  await book([[130_000, `${memos.NV0001}.CT tu 0000000777 NGUYEN MINH AN toi 0000000001`]])
  await ok(give())
  expect((await get('/refunds')).refunds).toMatchObject([
    { paidFrom: [{ number: '0000000777' }], payTo: { number: '0000000888', bank: 'Vietcombank' } },
  ])
  const [{ rows }] = await readFile(await ok(admin.get(`${path}/refunds/export?forBank=true`)))
  expect(rows.map(rowText).join('\n')).toMatch(/0000000888.*Khác tài khoản đã chuyển/)

  await ok(post('/cancellation', { reason: 'Thử' }))
  await ok(post('/refunds', { ids: ['person:NV0001'], paidOn: '2026-08-03' }))
  await ok(post('/people/NV0001/erasure'))
  expect(await dumpDatabase()).not.toContain('0000000888')
})

test.for([
  [{}, 'của Cloudflare ở ngoài Việt Nam'],
  [{ ESOP_OWN_SERVER: 'true' }, 'máy chủ do Công ty quản lý'],
  [{ ESOP_OWN_SERVER: 'true', ESOP_DATA_LOCATION: 'Hà Nội' }, 'máy chủ đặt tại Hà Nội'],
])('the consent of a deployment with %o says “%s”', async ([environment, words]) => {
  const me = await (await deployment(environment).open({ preset: 'song-da-2026' })).employee(
    'NV0001',
  )
  const { consent } = (await ok(me.subscribe(10))).subscription.wording
  expect(consent).toContain(words)
  expect(consent).toContain('24 tháng')
})

test('a list’s memo fits 25 characters', async () => {
  const { memos } = await issuance({ NV0001: 10 }, { preset: 'board-list' })
  expect(memos.NV0001).toMatch(/^ESOP \w{1,20}$/)
})
