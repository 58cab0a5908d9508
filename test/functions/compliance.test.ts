import { beforeEach, describe, expect, test } from 'vitest'
import { deployment, ok, RESOLUTION } from '../support/api.ts'
import { resetDatabase } from '../support/database.ts'

const { draft, open, admin, caller } = deployment()

describe('the yearly cap of 5%', () => {
  // The cap counts every programme in the database.
  beforeEach(resetDatabase)

  const draftOf = (registrationNumber, terms) =>
    draft({ preset: 'khanh-hoa-2021', issuer: { registrationNumber }, terms })
  const approve = (path) => admin.post(`${path}/approval`, RESOLUTION)

  test('counts one issuer’s programmes together, even when they are approved at once', async () => {
    const paths = [await draftOf('0100000001'), await draftOf('0100 000 001')]
    const results = await Promise.all(paths.map(approve))
    expect(results.map(({ status }) => status).sort()).toEqual([200, 422])
  })

  test('does not count another issuer’s programme', async () => {
    await ok(approve(await draftOf('0100000001')))
    await ok(approve(await draftOf('0100000002')))
  })

  test('does not bind a private company', async () => {
    await ok(approve(await draftOf('0100000001')))
    await ok(approve(await draftOf('0100000001', { publicCompany: false })))
  })
})

test('terms that pass a cap are told its figure', async () => {
  const path = '/validations/terms?preset=masan-2026'
  const report = await ok(caller().post(path, { pool: 14_459_155 }, { 'Accept-Language': 'en' }))
  expect(report).toMatchObject({
    valid: false,
    findings: [{ code: 'shareholder-cap', message: expect.stringContaining('14,459,154') }],
    notice: expect.stringContaining('not legal advice'),
  })
})

describe('the timeline', () => {
  let path
  beforeEach(async () => {
    path = (await open({ name: 'Đợt 1;\nBEGIN:VEVENT' })).path
    await ok(admin.patch(path, { milestones: { commissionAnsweredOn: '2026-06-10' } }))
  })

  const calendarText = async () =>
    new TextDecoder().decode(await ok(admin.get(`${path}/timeline.ics`)))

  test('warns of an end too long after the Commission’s answer', async () => {
    expect(await ok(admin.get(`${path}/compliance`))).toMatchObject({
      next: 'opening',
      findings: expect.arrayContaining([expect.objectContaining({ code: 'ends-too-late' })]),
    })
  })

  test('exports as a calendar', async () => {
    expect(await calendarText()).toContain('DTSTART;VALUE=DATE:20260903')
  })

  test('does not let the programme’s name begin an event in the calendar', async () => {
    const calendar = await calendarText()
    expect(calendar.match(/^BEGIN:VEVENT/gm)).toHaveLength(calendar.match(/^END:VEVENT/gm).length)
  })
})
