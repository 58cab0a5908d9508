import { beforeEach, describe, expect, test } from 'vitest'
import { codesOf, deployment, dumpDatabase, ok, statusOf } from '../../support/api.ts'

/** The last four digits of NV0001's ID number. */
const CHECK = '1234'
let site
let programme

beforeEach(async () => {
  site = deployment()
  programme = await site.open()
})

const signIn = (token, check, browser = site.caller()) =>
  browser.post('/me/session', { token, check })
const inviteAll = () => ok(site.admin.post(`${programme.path}/invitations`, {}))
const reissue = () => ok(site.admin.post(`${programme.path}/people/NV0001/invitation`))

describe('a link', () => {
  let token
  beforeEach(async () => {
    token = await programme.tokenOf('NV0001')
  })

  test('needs the last four digits of the ID number', async () => {
    expect(codesOf(await signIn(token))).toEqual(['check-required'])
  })

  test('locks for 15 minutes after five wrong tries', async () => {
    const me = site.caller()
    const attempt = (check) => signIn(token, check, me)
    // A try without the digits does not count.
    await attempt()
    const guesses = await Promise.all(
      ['0001', '0002', '0003', '0004', '0005', '0006', '0007'].map(attempt),
    )
    expect(guesses.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 429, 429, 429])
    expect(codesOf(await attempt(CHECK))).toEqual(['locked-out'])
    expect(await statusOf(me.get('/me'))).toBe(401)
    site.setClock('2026-08-03T09:15:00')
    await ok(attempt(CHECK))
    expect((await ok(me.get('/me'))).person.id).toBe('NV0001')
  })

  test('gives a secure cookie', async () => {
    const { headers } = await signIn(token, CHECK)
    expect(headers.get('Set-Cookie')).toMatch(/HttpOnly; Secure; SameSite=Strict/)
  })

  test('is rate-limited without stopping a colleague', async () => {
    const me = await programme.employee('NV0001')
    const colleague = await programme.employee('NV0002')
    const statuses = []
    // Twice the limit and one more, in case the limiter's minute turns meanwhile.
    for (let request = 0; request < 251; request += 1) {
      statuses.push(await statusOf(me.get('/me')))
    }
    expect(new Set(statuses.slice(0, 100))).toEqual(new Set([200]))
    expect(statuses).toContain(429)
    expect(await statusOf(colleague.get('/me'))).toBe(200)
  })

  test('cannot be had from the database', async () => {
    const me = await programme.employee('NV0001')
    const [hash] = me.cookies.get('esop_employee').split('.')
    const dump = await dumpDatabase()
    expect(dump).not.toContain(token)
    expect(dump).toContain(hash)
    expect(codesOf(await signIn(hash, CHECK))).toEqual(['link-unknown'])
  })
})

describe('an employee’s session', () => {
  let me
  beforeEach(async () => {
    me = await programme.employee('NV0001')
  })

  test('has ended by the next day', async () => {
    site.setClock('2026-08-04')
    expect(await statusOf(me.get('/me'))).toBe(401)
  })

  test('cannot be forged', async () => {
    const [hash, expires] = me.cookies.get('esop_employee').split('.')
    const forger = site.caller({ Cookie: `esop_employee=${hash}.${expires}.${'A'.repeat(32)}` })
    expect(await statusOf(forger.get('/me'))).toBe(401)
  })

  test('cannot be used for another link', async () => {
    const headers = { 'Esop-Link': await programme.tokenOf('NV0002') }
    expect(await statusOf(me.get('/me', undefined, headers))).toBe(401)
  })
})

describe('inviting everyone', () => {
  test('leaves out the ineligible', async () => {
    const { invitations } = await inviteAll()
    expect(invitations.map(({ personId }) => personId)).not.toContain('NV0004')
  })

  test('gives the same links the second time', async () => {
    const first = await inviteAll()
    expect(await inviteAll()).toEqual(first)
  })
})

describe('reissuing a link', () => {
  test('ends the old link’s session', async () => {
    const me = await programme.employee('NV0001')
    await reissue()
    expect(codesOf(await me.get('/me'))).toEqual(['link-revoked'])
  })

  test('lets only the new link sign in', async () => {
    const token = await programme.tokenOf('NV0001')
    const { url } = await reissue()
    expect(codesOf(await signIn(token, CHECK))).toEqual(['link-revoked'])
    await ok(signIn(url.split('#')[1], CHECK))
  })

  test('changes nobody else’s', async () => {
    const [first, ...others] = (await inviteAll()).invitations
    const { url } = await reissue()
    expect((await inviteAll()).invitations).toEqual([{ ...first, url }, ...others])
  })
})
