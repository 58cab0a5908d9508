import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { codesOf, deployment, dumpDatabase, ok, statusOf } from '../../support/api.ts'
import { resetDatabase } from '../../support/database.ts'
import { PASSWORD, passwordToken, signedInUser } from '../../support/staff.ts'
import { totpCode } from '../../support/totp.ts'

const site = deployment()
const { admin, caller } = site

const setPassword = (token, password, { caller } = site) =>
  caller().post('/password', { token, password })
const resetToken = async ({ id }, { admin } = site) =>
  passwordToken(await ok(admin.post(`/users/${id}/reset`)))

describe('the first admin', () => {
  const first = { name: 'Quản Trị', email: 'Admin@Example.com', password: PASSWORD }

  beforeEach(resetDatabase)

  test('is asked for by a new deployment', async () => {
    expect((await ok(caller().get('/session'))).needsFirstAdmin).toBe(true)
  })

  test('cannot be made without the admin key', async () => {
    expect(await statusOf(caller().post('/setup', first))).toBe(401)
    expect(await statusOf(caller().post('/api/auth/sign-up/email', first))).toBe(404)
  })

  test('is made only once', async () => {
    await ok(admin.post('/setup', first))
    const second = await admin.post('/setup', { ...first, email: 'other@example.com' })
    expect(codesOf(second)).toEqual(['already-set-up'])
  })

  test('signs in with a secure cookie, whatever the case of the email address', async () => {
    await ok(admin.post('/setup', first))
    const credentials = { email: 'admin@example.com', password: PASSWORD }
    const { headers } = await caller().post('/session', credentials)
    expect(headers.get('Set-Cookie')).toMatch(/^__Secure-esop.*HttpOnly; Secure; SameSite=Strict/)
  })
})

describe('a link for setting a password', () => {
  let hr
  beforeAll(async () => {
    hr = await signedInUser(site, 'hr')
  })

  test('sets up the account', async () => {
    expect((await ok(hr.get('/session'))).actor).toMatchObject({ role: 'hr', email: hr.email })
  })

  test('works only once', async () => {
    expect(await statusOf(setPassword(hr.token, PASSWORD))).toBe(410)
  })

  test('is not in the database, nor is a password, a key or a session’s cookie', async () => {
    const token = await resetToken(hr)
    const { key } = await ok(
      admin.post('/keys', { name: 'k', role: 'viewer' }, { 'Idempotency-Key': 'key' }),
    )
    const cookie = decodeURIComponent(hr.cookies.get('__Secure-esop.session_token'))
    const dump = await dumpDatabase()
    for (const secret of [PASSWORD, key, token, cookie]) {
      expect(dump).not.toContain(secret)
    }
  })

  test('works only until it expires', async () => {
    const token = await resetToken(await signedInUser(site, 'hr'))
    const later = deployment()
    later.setClock('2026-08-07')
    expect(await statusOf(setPassword(token, PASSWORD, later))).toBe(410)
    await ok(setPassword(token, `${PASSWORD}2`))
  })

  test('ends the account’s sessions when it is used', async () => {
    const user = await signedInUser(site, 'hr')
    await ok(setPassword(await resetToken(user), `${PASSWORD}2`))
    expect(await statusOf(user.get('/programmes'))).toBe(401)
  })
})

describe('an account', () => {
  let hr
  beforeEach(async () => {
    hr = await signedInUser(site, 'hr')
  })

  const signIn = (password, browser = caller()) =>
    browser.post('/session', { email: hr.email, password })

  test('locks after five wrong passwords', async () => {
    for (const expected of [401, 401, 401, 401, 429]) {
      expect(await statusOf(signIn('wrong'))).toBe(expected)
    }
    expect(await statusOf(signIn(PASSWORD))).toBe(429)
  })

  test('is shut out when it is disabled', async () => {
    await ok(admin.patch(`/users/${hr.id}`, { disabled: true }))
    expect(await statusOf(hr.get('/programmes'))).toBe(401)
  })

  test('changes its password only with the old one', async () => {
    const newPassword = `${PASSWORD}2`
    const change = (password) => hr.post('/session/password', { password, newPassword })
    expect(await statusOf(change('wrong'))).toBe(422)
    await ok(change(PASSWORD))
    expect(await statusOf(signIn(PASSWORD))).toBe(401)
    expect(await statusOf(signIn(newPassword))).toBe(200)
  })

  test('loses its other sessions when its password changes', async () => {
    const other = caller()
    await signIn(PASSWORD, other)
    const change = (password) =>
      hr.post('/session/password', { password, newPassword: `${PASSWORD}2` })
    await change('wrong')
    expect(await statusOf(other.get('/programmes'))).toBe(200)
    await ok(change(PASSWORD))
    expect(await statusOf(hr.get('/programmes'))).toBe(200)
    expect(await statusOf(other.get('/programmes'))).toBe(401)
  })

  test('is shut out after signing out', async () => {
    await ok(hr.delete('/session'))
    expect(await statusOf(hr.get('/programmes'))).toBe(401)
  })
})

describe('an authenticator', () => {
  const restored = deployment({ ESOP_SECRET: 'another secret, of a restored copy' })
  let hr
  let secret
  beforeEach(async () => {
    hr = await signedInUser(site, 'hr')
    const { uri } = await ok(hr.post('/session/totp', { password: PASSWORD }))
    secret = new URL(uri).searchParams.get('secret')
  })

  const confirm = (code = totpCode(secret)) => hr.post('/session/totp/confirmation', { code })
  const signIn = (browser, code) =>
    browser.post('/session', { email: hr.email, password: PASSWORD, code })

  test('is confirmed only by its own code', async () => {
    expect(codesOf(await confirm('000000'))).toEqual(['wrong-credentials'])
    await ok(confirm())
  })

  test('makes its code necessary for signing in', async () => {
    await ok(confirm())
    const browser = caller()
    expect(codesOf(await signIn(browser))).toEqual(['code-required'])
    expect(codesOf(await signIn(browser, '000000'))).toEqual(['wrong-credentials'])
    expect(await statusOf(browser.get('/programmes'))).toBe(401)
    const code = totpCode(secret, 1)
    await ok(signIn(browser, code))
    expect(codesOf(await signIn(caller(), code))).toEqual(['code-used'])
    expect((await ok(browser.get('/session'))).actor.hasTotp).toBe(true)
  })

  test('is removed only with the password', async () => {
    await ok(confirm())
    const remove = (password) => hr.post('/session/totp/removal', { password })
    expect(await statusOf(remove('wrong'))).toBe(422)
    await ok(remove(PASSWORD))
    await ok(signIn(caller()))
  })

  test('stops working under another ESOP_SECRET, until an admin resets the account', async () => {
    await ok(confirm())
    expect(codesOf(await signIn(restored.caller()))).toEqual(['authenticator-unreadable'])
    expect(await statusOf(signIn(restored.caller(), totpCode(secret)))).toBeGreaterThanOrEqual(400)
    await ok(setPassword(await resetToken(hr, restored), PASSWORD, restored))
    await ok(signIn(restored.caller()))
  })
})
