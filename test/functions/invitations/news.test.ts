import { expect, test } from 'vitest'
import { ok, RESOLUTION } from '../../support/api.ts'
import { issuance } from '../../support/issuance.ts'
import { mailbox, runUpkeep } from '../../support/mailbox.ts'
import { ESCROW } from '../../support/samples.ts'

async function withMail() {
  const { letters, environment } = mailbox()
  const forms = { NV0001: { email: 'an@example.com' }, NV0002: { email: undefined } }
  const site = await issuance({ NV0001: 1_000, NV0002: 1_000 }, { environment, forms })
  const news = () => letters.splice(0).map(({ to, subject, text }) => `${to} ${subject} ${text}`)
  return { ...site, news }
}
const one = (pattern) => [expect.stringMatching(pattern)]

test('an employee is emailed once at each step', async () => {
  const { news, book, memos, post, get, setClock, bindings, now, people } = await withMail()
  expect(news()).toEqual(
    one(
      /^an@example.com Đã nhận đơn.*1.000 cổ phiếu. Bạn còn phải nộp 12.500.000.*\/employee\/#\w/s,
    ),
  )
  await ok(people.NV0001.subscribe(1_000, { email: 'an@example.com' }))
  expect(news()).toEqual([])

  const lines = [
    [10_000_000, memos.NV0001],
    [12_500_000, memos.NV0002],
  ]
  await book(lines)
  expect(news()).toEqual(one(/còn thiếu tiền.*đã nộp 10.000.000 đồng. Bạn còn phải nộp 2.500.000/s))
  setClock('2026-08-05')
  await book(lines)
  expect(news()).toEqual([])
  setClock('2026-08-06')
  await ok(post('/payments', { personId: 'NV0001', amount: 3_000_000, paidOn: '2026-08-06' }))
  expect(news()).toEqual(one(/Đã nhận tiền.*13.000.000 đồng. Bạn sẽ được hoàn 500.000/s))

  setClock('2026-08-15')
  await ok(post('/payment-closing'))
  await ok(
    post('/rounds', {
      ...RESOLUTION,
      endsOn: '2026-08-16',
      offers: [{ personId: 'NV0001', shares: 7 }],
    }),
  )
  expect(news()).toEqual(one(/mời mua 7 cổ phiếu/))
  setClock('2026-08-17')
  await ok(post('/completion', { endedOn: '2026-08-16', acceptDifference: 'Thử' }))
  expect(news()).toEqual(one(/được phát hành 1.000 cổ phiếu/))
  await ok(
    post('/refunds', { ids: ['person:NV0001'], paidOn: '2026-08-17', acceptDifference: 'Thử' }),
  )
  expect(news()).toEqual(one(/đã hoàn cho bạn tổng cộng 500.000/))

  const [release] = (await get('/people/NV0001/view')).holding.releases
  setClock(release.on)
  await runUpkeep(bindings, now())
  await runUpkeep(bindings, now())
  expect(news()).toEqual(one(/đến ngày giải tỏa.*\/employee\/#\w/s))
})

test('a change of account is on the page and in an email, which does not give the new one', async () => {
  const { news, admin, path, people } = await withMail()
  news()
  const change = (escrow) =>
    ok(admin.put(`${path}/escrow`, { reason: 'Thử', escrow: { ...ESCROW, ...escrow } }))
  await change({ accountName: 'CTCP MAU' })
  expect(news()).toEqual([])
  await change({ accountNumber: '0000000777' })
  const letters = news()
  expect(letters).toEqual(one(/Tài khoản nhận tiền đã thay đổi/))
  expect(letters[0]).not.toContain('0000000777')
  expect((await people.NV0001.view()).programme.formerAccounts).toEqual([ESCROW.accountNumber])
})

test('someone who never paid is told the deadline, and then what they lost', async () => {
  const { news, post, setClock } = await withMail()
  expect(news()).toEqual(one(/đến hết ngày 14\/08\/2026/))
  setClock('2026-08-15')
  await ok(post('/completion', { endedOn: '2026-08-14' }))
  expect(news()).toEqual(one(/phát hành 0 cổ phiếu. 1.000 cổ phiếu không được mua/))
})
