import { beforeAll, describe, expect, test } from 'vitest'
import { codesOf, deployment, ORIGIN, ok, statusOf } from '../../support/api.ts'
import { signedInUser } from '../../support/staff.ts'

const site = deployment()
const { admin, caller } = site

// Written out here, so that a contract that opens a route by mistake fails this test.
const PUBLIC =
  /^(GET \/(presets|health|session|companies\/\{id\}\/logo)|POST \/(allocations|audits|validations|me\/(session|company)|session$|password)|DELETE \/(me\/)?session)/
const ADMIN_ONLY =
  /^\w+ \/(setup|users|keys|backup|restore|feeds|emails)|^PATCH \/settings|escrow$|cancellation$/
const PAYMENTS = /statements|movements|review-queue|refunds|\/payments/
const PERSONAL = /\/view$|\.pdf$|documents|payment-closing/
const ANY_STAFF = /^GET (?!.*(emails|roster|doubtful))|people-search| \/session\//

function allowed(route) {
  // It takes SePay's signature, which no caller here has.
  if (route === 'POST /feeds/sepay/transactions') {
    return []
  }
  if (route.includes(' /me')) {
    return ['employee']
  }
  if (ADMIN_ONLY.test(route)) {
    return ['admin']
  }
  if (PAYMENTS.test(route)) {
    return ['admin', 'accountant']
  }
  if (PERSONAL.test(route)) {
    return ['admin', 'hr', 'accountant']
  }
  return ANY_STAFF.test(route) ? ['admin', 'hr', 'accountant', 'viewer'] : ['admin', 'hr']
}

describe('every route in the OpenAPI document', () => {
  const callers = { nobody: caller() }
  /** For each route, the response that each caller got. */
  const responses = new Map()

  beforeAll(async () => {
    callers.employee = await (await site.open()).employee('NV0001')
    for (const role of ['admin', 'hr', 'accountant', 'viewer']) {
      callers[role] = await site.withRole(role)
    }
    const { paths } = await ok(admin.get('/api/openapi.json'))
    const routes = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map(
        (method) => `${method.toUpperCase()} ${path.replace('/api/v1', '')}`,
      ),
    )
    expect(routes.length).toBeGreaterThan(90)

    // That one would sign the employee out.
    for (const route of routes.filter((each) => each !== 'DELETE /me/session')) {
      const [method, path] = route.replace(/\{\w+\}/g, 'none').split(' ')
      const answers = []
      for (const [name, { send }] of Object.entries(callers)) {
        answers.push({ name, ...(await send(method, path, method === 'GET' ? undefined : '[]')) })
      }
      responses.set(route, answers)
    }
  })

  test('admits only the callers that it is meant for', () => {
    for (const [route, answers] of responses) {
      const admitted = answers
        .filter(({ status }) => status !== 401 && status !== 403)
        .map(({ name }) => name)
      expect(admitted, route).toEqual(PUBLIC.test(route) ? Object.keys(callers) : allowed(route))
    }
  })

  test('answers a senseless request without a fault', () => {
    for (const [route, answers] of responses) {
      for (const { name, status } of answers) {
        expect(status, `${route} as ${name}`).toBeLessThan(500)
      }
    }
  })

  test.each([
    ['Content-Security-Policy', "default-src 'none'; frame-ancestors 'none'"],
    ['Cache-Control', 'no-store'],
  ])('sends %s', (header, value) => {
    for (const [route, answers] of responses) {
      for (const { name, headers } of answers) {
        expect(headers.get(header), `${route} as ${name}`).toBe(value)
      }
    }
  })
})

test('another site cannot make a signed-in user act', async () => {
  const hr = await signedInUser(site, 'hr')
  const create = (headers) => hr.post('/programmes', { preset: 'masan-2026', name: 'x' }, headers)
  expect(await statusOf(create({ Origin: 'https://other.test' }))).toBe(403)
  expect(await statusOf(create({ 'Sec-Fetch-Site': 'same-site' }))).toBe(403)
  expect(await statusOf(create({ Origin: ORIGIN }))).toBe(201)
})

test('a deleted key is refused', async () => {
  const { key, id } = await ok(admin.post('/keys', { name: 'k', role: 'viewer' }))
  await ok(admin.delete(`/keys/${id}`))
  const refusal = await caller({ Authorization: `Bearer ${key}` }).get('/programmes')
  expect(codesOf(refusal)).toEqual(['invalid-key'])
})
