import { env } from 'cloudflare:workers'
import { expect } from 'vitest'
import * as z from 'zod'
import { createApp } from '../../functions/app.ts'
import { ROUTES } from '../../functions/routes/index.ts'
import { fromBase64 } from '../../shared/core/bytes.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import { tableNames } from './database.ts'
import { ESCROW, FORM } from './samples.ts'

export const ORIGIN = 'https://esop.test'
export const SCHEDULE = {
  opensOn: '2026-08-03',
  registrationEndsOn: '2026-08-10',
  paymentEndsOn: '2026-08-14',
}
export const RESOLUTION = { resolutionNumber: '01/NQ-HĐQT', resolutionDate: '2026-07-01' }

export const fixture = (path) => fromBase64(env.FIXTURES[path])
export const fixtureText = (path) => new TextDecoder().decode(fixture(path))
export const codesOf = ({ body }) => body.findings.map(({ code }) => code)

/**
 * The Worker on the real database, with a clock that the test sets. Every JSON answer is held to
 * its contract.
 */
export function deployment(overrides = {}) {
  let now = new Date('2026-08-03T09:00:00+07:00')
  const logs = []
  const app = createApp(
    () => now,
    (line) => logs.push(line),
  )
  const bindings = { ...env, ...overrides }

  function caller(baseHeaders = {}) {
    const cookies = new Map()
    const address = crypto.randomUUID()
    async function send(method, path, content, headers = {}) {
      const raw = content instanceof Uint8Array || typeof content === 'string'
      const cookie = [...cookies].map((pair) => pair.join('=')).join('; ')
      const init = {
        method,
        body: raw ? content : JSON.stringify(content),
        headers: {
          'CF-Connecting-IP': address,
          ...(cookie && { cookie }),
          ...baseHeaders,
          ...headers,
        },
      }
      const afterwards = []
      const response = await app.request(
        `${ORIGIN}${path.startsWith('/api') ? '' : '/api/v1'}${path}`,
        init,
        bindings,
        { waitUntil: (work) => afterwards.push(work) },
      )
      await Promise.allSettled(afterwards)
      for (const set of response.headers.getSetCookie()) {
        cookies.set(...set.split(';')[0].split(/=(.*)/, 2))
      }
      const isJson = /json/.test(response.headers.get('Content-Type'))
      const body = isJson ? await response.json() : new Uint8Array(await response.arrayBuffer())
      if (response.ok && isJson) {
        holdToContract(method, path, body)
      }
      return { status: response.status, headers: response.headers, body }
    }
    const verbs = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => [
      method.toLowerCase(),
      (...rest) => send(method, ...rest),
    ])
    return { send, cookies, ...Object.fromEntries(verbs) }
  }

  const admin = caller({ Authorization: `Bearer ${env.ESOP_ADMIN_KEY}` })

  async function draft({
    preset = 'khang-dien-2023',
    people = samplePeople(preset, 12),
    ...settings
  } = {}) {
    const { id } = await ok(
      admin.post('/programmes', { preset, name: 'ESOP thử nghiệm', ...settings }),
    )
    await ok(
      admin.put(`/programmes/${id}/roster`, people instanceof Uint8Array ? people : { people }),
    )
    return `/programmes/${id}`
  }

  async function open({ opening, ...settings } = {}) {
    const path = await draft(settings)
    await ok(admin.post(`${path}/approval`, RESOLUTION))
    await ok(admin.post(`${path}/opening`, { ...SCHEDULE, escrow: ESCROW, ...opening }))
    const tokenOf = async (personId) =>
      (
        await ok(admin.post(`${path}/invitations`, { personIds: [personId] }))
      ).invitations[0].url.split('#')[1]

    async function employee(personId) {
      const { idNumber } = (await ok(admin.get(`${path}/people/${personId}`))).details
      const me = caller()
      await ok(
        me.post('/me/session', { token: await tokenOf(personId), check: idNumber?.slice(-4) }),
      )
      const subscribe = (shares, changes) =>
        me.put('/me/subscription', {
          ...FORM,
          idNumber: idNumber ?? FORM.idNumber,
          shares,
          ...changes,
        })
      return { ...me, subscribe, view: () => ok(me.get('/me')) }
    }
    return { path, id: path.split('/')[2], tokenOf, employee }
  }

  async function withRole(role) {
    const { key } = await ok(admin.post('/keys', { name: role, role }))
    return caller({ Authorization: `Bearer ${key}` })
  }

  function setClock(vietnamTime) {
    now = new Date(`${vietnamTime}${vietnamTime.includes('T') ? '' : 'T09:00:00'}+07:00`)
  }
  function wait(minutes) {
    now = new Date(now.getTime() + minutes * 60_000)
  }
  return { admin, caller, draft, open, withRole, setClock, wait, bindings, logs, now: () => now }
}

export async function ok(pending) {
  const { status, body } = await pending
  expect(status, JSON.stringify(body.findings)).toBeLessThan(300)
  return body
}

export const statusOf = async (pending) => (await pending).status

export function expectRefusal(response, status, codes) {
  expect(response.status).toBe(status)
  expect(codesOf(response)).toEqual(codes)
}

function holdToContract(method, path, body) {
  const route = ROUTES.find(
    ({ contract }) =>
      contract.method === method &&
      new RegExp(`^${contract.path.replace(/\{\w+\}/g, '[^/]+')}(\\?|$)`).test(path),
  )
  // Parsing drops what the schema does not declare, so an undocumented field fails too.
  if (route?.contract.response instanceof z.ZodType) {
    expect(route.contract.response.parse(body)).toEqual(body)
  }
}

/** Every row of every table, to compare or search. */
export async function dumpDatabase() {
  const names = await tableNames()
  const results = await env.DB.batch(names.map((name) => env.DB.prepare(`SELECT * FROM "${name}"`)))
  return JSON.stringify(results.map((result) => result.results))
}
