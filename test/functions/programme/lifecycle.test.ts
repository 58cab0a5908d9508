import { describe, expect, test } from 'vitest'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { codesOf, deployment, ok, RESOLUTION, SCHEDULE, statusOf } from '../../support/api.ts'
import { ESCROW } from '../../support/samples.ts'

const { admin, draft, open } = deployment()
const approve = (path, more) => admin.post(`${path}/approval`, { ...RESOLUTION, ...more })

async function approved() {
  const path = await draft()
  await ok(approve(path))
  return path
}

describe('approval', () => {
  const people = samplePeople('khang-dien-2023', 12)

  test('gives a fingerprint that the order of rows does not change', async () => {
    const { fingerprint } = await ok(approve(await draft({ people })))
    expect(fingerprint).toMatch(/^[\da-f]{64}$/)
    expect(await ok(approve(await draft({ people: people.toReversed() })))).toMatchObject({
      fingerprint,
    })
  })

  test('gives the same fingerprint when it is repeated', async () => {
    const path = await draft()
    const { fingerprint } = await ok(approve(path))
    expect(await ok(approve(path))).toMatchObject({ fingerprint })
  })

  test.each([
    ['the roster', 'PUT', '/roster', { people }],
    ['the terms', 'PATCH', '', { terms: { price: 1 } }],
    ['the adjustments', 'PUT', '/people/NV0001/adjustment', { shares: 1, reason: 'x' }],
  ])('freezes %s', async (_, method, route, body) => {
    expect(await statusOf(admin.send(method, (await approved()) + route, body))).toBe(409)
  })

  test('is refused for an empty draft', async () => {
    const { id } = await ok(admin.post('/programmes', { preset: 'masan-2026', name: 'Trống' }))
    expect(codesOf(await approve(`/programmes/${id}`))).toEqual(['no-roster'])
  })

  test('is refused for a draft that changed since it was reviewed', async () => {
    const path = await draft()
    const { fingerprint } = await ok(admin.get(`${path}/allocation`))
    await ok(admin.patch(path, { terms: { price: 13_000 } }))
    expect(codesOf(await approve(path, { fingerprint }))).toEqual(['draft-changed'])
  })

  test('can be withdrawn before opening', async () => {
    const path = await approved()
    const programme = await ok(admin.post(`${path}/approval/withdrawal`, { reason: 'Sai số' }))
    expect(programme).toMatchObject({ status: 'draft', approval: null })
  })

  test('cannot be withdrawn after opening', async () => {
    const { path } = await open()
    expect(await statusOf(admin.post(`${path}/approval/withdrawal`, { reason: 'Muộn' }))).toBe(409)
  })
})

describe('opening', () => {
  const tryOpening = (path, changes) =>
    admin.post(`${path}/opening`, { ...SCHEDULE, escrow: ESCROW, ...changes })

  test('needs approval', async () => {
    expect(codesOf(await tryOpening(await draft()))).toEqual(['wrong-status'])
  })

  test('names disordered dates together with a missing escrow account', async () => {
    const faults = { paymentEndsOn: '2026-08-09', escrow: undefined }
    expect(codesOf(await tryOpening(await approved(), faults))).toEqual(
      expect.arrayContaining(['dates-order', 'escrow-required']),
    )
  })

  test('needs a real bank', async () => {
    const escrow = { ...ESCROW, bankBin: '123456' }
    expect(codesOf(await tryOpening(await approved(), { escrow }))).toEqual(['unknown-bank'])
  })

  test('warns when it comes before the resolution’s date', async () => {
    const response = await tryOpening(await approved(), { opensOn: '2026-06-30' })
    expect(response.status).toBe(200)
    expect(codesOf(response)).toEqual(expect.arrayContaining(['opens-before-resolution']))
  })

  test('has a preview that warns of a memo over 25 characters', async () => {
    const path = await draft()
    const preview = (memoTemplate) =>
      ok(admin.post(`${path}/opening/preview`, { ...SCHEDULE, escrow: ESCROW, memoTemplate }))
    const long = await preview()
    expect(long.findings.map(({ code }) => code)).toContain('memo-long')
    const short = await preview('ESOP {reference}')
    expect(short.payment.memo).toBe('ESOP ES7K2M9QXD')
    expect(short.findings.map(({ code }) => code)).not.toContain('memo-long')
  })
})

describe('an open programme', () => {
  test('cannot bring a deadline forward', async () => {
    const { path } = await open()
    const earlier = { reason: 'x', registrationEndsOn: '2026-08-09' }
    expect(codesOf(await admin.post(`${path}/extension`, earlier))).toEqual(['not-an-extension'])
  })

  test('can extend one deadline alone', async () => {
    const { path } = await open()
    const later = { reason: 'Nghỉ lễ', paymentEndsOn: '2026-08-20' }
    expect(await ok(admin.post(`${path}/extension`, later))).toMatchObject({
      registrationEndsOn: '2026-08-10',
      paymentEndsOn: '2026-08-20',
    })
  })

  test('shows a new escrow account prominently in the audit trail', async () => {
    const { path, id } = await open()
    const escrow = { ...ESCROW, accountNumber: '0000000002' }
    await ok(admin.put(`${path}/escrow`, { reason: 'Đổi ngân hàng', escrow }))
    const { entries } = await ok(admin.get(`/audit?programmeId=${id}`))
    expect(entries[0]).toMatchObject({
      prominent: true,
      reason: 'Đổi ngân hàng',
      before: ESCROW,
      after: { accountNumber: '0000000002' },
    })
  })
})
