import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { samplePeople } from '../../shared/presets/samples.ts'
import { codesOf, dumpDatabase, ok, statusOf } from '../support/api.ts'
import { resetDatabase } from '../support/database.ts'
import { completedIssuance, issuance } from '../support/issuance.ts'
import { FORM } from '../support/samples.ts'

describe('after a whole issuance', () => {
  let logs
  let shownToViewer = ''

  beforeAll(async () => {
    const { admin, id, memos, post, book, withRole, ...site } = await issuance({ NV0001: 1 })
    const details = { address: `${FORM.address} 2`, idNumber: '000190101234' }
    await ok(post('/people/NV0001/corrections', { reason: 'x', details }))
    await book([[12_500, memos.NV0001, '03/08/2026']])
    await ok(post('/completion', { endedOn: '2026-08-03', early: true }))

    const { companyId } = await site.get()
    const { employeeId } = await site.get('/people/NV0001')
    const viewer = await withRole('viewer')
    const { paths } = await ok(admin.get('/api/openapi.json'))
    const routes = Object.keys(paths).filter(
      (each) => paths[each].get?.['x-access'].includes('viewer') && !each.includes('/rounds/'),
    )
    for (const route of routes) {
      const path = route
        .replace('companies/{id}', `companies/${companyId}`)
        .replace('{id}', id)
        .replace('{personId}', 'NV0001')
        .replace('{employeeId}', employeeId)
      const body = await ok(viewer.get(`${path}?format=csv`))
      shownToViewer +=
        body instanceof Uint8Array ? new TextDecoder().decode(body) : JSON.stringify(body)
    }
    logs = site.logs.join()
  })

  test('a viewer finds no ID number or address on any route open to them', () => {
    expect(shownToViewer).toContain('Nguyễn Minh An')
    expect(shownToViewer).not.toMatch(/0001901|Đường Mẫu/)
  })

  test('the logs identify nobody', () => {
    expect(logs).toMatch(
      /"requestId":"[\w-]+","method":"PUT","route":"\/me\/subscription","status":200/,
    )
    expect(logs).not.toMatch(/0001901|NV0001|Minh An/)
  })
})

describe('one person’s data', () => {
  const TRACES = /Quách Duy|quach duy|000199887766|Ngõ Riêng|0900777777/i
  const AFTER_LOCK_UP = '2027-08-15'
  let site

  beforeEach(async () => {
    await resetDatabase()
    const people = samplePeople('khang-dien-2023', 3)
    people[0] = { ...people[0], 'Họ và tên': 'Quách Duy Nhất', 'Số CCCD': '000199887766' }
    const forms = { NV0001: { address: '77 Ngõ Riêng', signedName: 'Quách Duy Nhất' } }
    site = await completedIssuance('khang-dien-2023', { people, forms })
    const correction = { reason: 'Quách Duy Nhất báo sai', details: { phone: '0900777777' } }
    await ok(site.post('/people/NV0001/corrections', correction))
  })

  const exportData = () => ok(site.post('/people/NV0001/export'))
  const erase = () => site.post('/people/NV0001/erasure')

  test('can be exported', async () => {
    expect(JSON.stringify(await exportData())).toMatch(TRACES)
  })

  test('cannot be erased while their shares are locked', async () => {
    expect(codesOf(await erase())).toEqual(['still-needed'])
  })

  describe('when erased', () => {
    beforeEach(() => site.setClock(AFTER_LOCK_UP))

    test('leaves no trace in the database', async () => {
      await exportData()
      await site.employee('NV0001')
      await ok(erase())
      expect(await dumpDatabase()).not.toMatch(TRACES)
    })

    test('leaves the totals intact', async () => {
      const totals = async () => ({
        balance: await site.get('/balance'),
        free: (await site.get('/register')).free,
        allocated: (await site.get('/allocation')).allocated,
        fingerprint: (await site.get()).fingerprint,
      })
      const before = await totals()
      await ok(erase())
      expect(await totals()).toEqual(before)
    })

    test('ends their session', async () => {
      const me = await site.employee('NV0001')
      await ok(erase())
      expect(await statusOf(me.get('/me'))).toBe(401)
    })

    test('leaves every document available', async () => {
      await ok(erase())
      for (const { name } of (await site.get('/documents')).documents) {
        await site.get(`/documents/${name}`)
      }
    })
  })
})
