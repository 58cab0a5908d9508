import { beforeEach, expect, test } from 'vitest'
import { dumpDatabase, expectRefusal, ok } from '../../support/api.ts'
import { threeSubscribers } from '../../support/bank-cases.ts'
import { FEED_SECRET, sendFromSepay } from '../../support/sepay.ts'

const AMOUNT = 10_000_000
let site
beforeEach(async () => {
  site = await threeSubscribers()
  await ok(site.admin.put('/feeds/sepay', { secret: FEED_SECRET }))
})

const send = (event, options) =>
  sendFromSepay(
    site,
    { id: 1, content: site.memos.NV01, transferAmount: AMOUNT, ...event },
    options,
  )
const minutesAgo = (minutes) => new Date(site.now().getTime() - minutes * 60_000)

test('a transfer counts once, however often it is sent', async () => {
  const answers = await Promise.all([send(), send(), send()])
  expect(answers.map(({ body }) => body.success)).toEqual([true, true, true])
  expect(await site.paidBy('NV01')).toBe(AMOUNT)
})

test('many transfers at once all count, although they share a reference', async () => {
  const events = Array.from({ length: 20 }, (_, id) => ({
    id,
    transferAmount: 500_000,
    referenceCode: 'FT1',
  }))
  await Promise.all(events.map((event) => ok(send(event))))
  expect(await site.paidBy('NV01')).toBe(AMOUNT)
})

test.each([
  ['another secret', () => ({ secret: 'a secret that is not the one' })],
  ['a timestamp six minutes old', () => ({ now: minutesAgo(6) })],
])('an event with %s is refused', async (_, options) => {
  expectRefusal(await send({}, options()), 401, ['invalid-signature'])
  expect(await site.paidBy('NV01')).toBe(0)
})

test('an event is refused once the feed is off', async () => {
  await ok(site.admin.delete('/feeds/sepay'))
  expectRefusal(await send(), 401, ['invalid-signature'])
})

test('the secret is not in the database', async () => {
  expect(await dumpDatabase()).not.toContain(FEED_SECRET)
})

test.each([
  ['of another account is not booked', { accountNumber: '99990000' }, 0],
  ['that names nobody waits for review', { content: null, description: 0 }, 1],
  ['that may be a reversal waits for review', { transferType: 'out', content: 'HUY GD' }, 1],
])('a transfer %s', async (_, event, queue) => {
  expect(await ok(send(event))).toEqual({ success: false })
  expect(await site.get('/balance')).toMatchObject({ queue, money: { applied: 0 } })
})

test.each([
  ['before', ['event', 'statement']],
  ['after', ['statement', 'event']],
])('an event %s its statement is confirmed by it', async (_, order) => {
  const event = { transactionDate: '2026-12-10 09:00:04', referenceCode: 'FT1' }
  for (const step of [...order, ...order]) {
    await (step === 'event' ? ok(send(event)) : site.bookCase('gap.1'))
  }
  expect((await site.get('/movements')).movements).toMatchObject([{ source: 'statement' }])
  expect(await ok(site.complete())).toMatchObject({
    issued: 1_000,
    findings: [],
    balance: { agreesWithBank: true },
  })
})

test('an event takes the place of a hand entry', async () => {
  await site.byHand('NV01', AMOUNT, '2026-12-10')
  await ok(send())
  expect(await site.get('/balance')).toMatchObject({
    money: { received: AMOUNT },
    escrow: { byHand: 0 },
  })
})

test('an event that its day’s statement lacks stops completion', async () => {
  await ok(send({ content: site.memos.NV02, transactionDate: '2026-12-09 15:00:00' }))
  await site.bookCase('gap.1')
  expectRefusal(await site.complete(), 409, ['payment-not-on-statement'])
})

test('a line that the feed has reported neither makes a gap nor hides one', async () => {
  const statement = (day, balance, memo) =>
    `Ngày giao dịch,Ghi nợ,Ghi có,Số dư,Nội dung\n${day}/12/2026,0,${AMOUNT},${balance},${memo}`
  await site.book(statement('08', AMOUNT, site.memos.NV02))
  await ok(send())
  const hasGap = async (balance) => {
    const { findings } = await ok(site.post('/statements', statement(10, balance, site.memos.NV01)))
    return findings.some(({ code }) => code === 'statement-gap')
  }
  expect(await hasGap(2 * AMOUNT)).toBe(false)
  expect(await hasGap(AMOUNT)).toBe(true)
})
