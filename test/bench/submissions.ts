import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Agent, type IncomingMessage, type OutgoingHttpHeaders, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { createClient, urlOf } from '../../shared/api/client.ts'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { programmeApi } from '../../shared/api/programme.ts'
import { subscriptionApi } from '../../shared/api/subscription.ts'
import { atLeast, atMost, type Figure, figure } from './support/figures.ts'
import { type Employee, employees, openProgramme, SHARES_EACH } from './support/issuance.ts'
import { ADMIN_KEY, type Database, startScript } from './support/servers.ts'
import { timed } from './support/timing.ts'

const EMPLOYEES = 2_000
const AT_A_TIME = 50
/** The two sides take turns, so that other work on the machine slows both. */
const EMPLOYEES_A_TURN = 250

// Both sides are started alike, so neither is behind Miniflare's proxies for static files.
const PRODUCT_SCRIPT = "export { default } from './index.js'"
const BARE_SCRIPT = `
export default {
  async fetch(request, env) {
    await env.RATE_LIMIT.limit({ key: request.headers.get('Esop-Link-Token') })
    await env.DB.prepare('INSERT INTO forms (form) VALUES (?)').bind(await request.text()).run()
    return Response.json({ done: true })
  },
}`

interface Visitor {
  form: Employee['form']
  token?: string
  /** Set by signing in. */
  cookie?: string
}

// Lighter than fetch, whose own cost would be added to both sides and flatter the ratio.
const agent = new Agent({ keepAlive: true, timeout: 2_000 })

/** Gives the cookie that the answer sets, if any. */
async function send(
  method: string,
  url: string,
  body: object | undefined,
  headers: OutgoingHttpHeaders = {},
): Promise<string | undefined> {
  const sent = request(url, { method, headers, agent }).end(JSON.stringify(body))
  const [response] = (await once(sent, 'response')) as [IncomingMessage]
  const answer = await text(response)
  assert.equal(response.statusCode, 200, answer)
  return response.headers['set-cookie']?.[0]?.split(';')[0]
}

async function inParallel<Item>(
  items: readonly Item[],
  work: (item: Item) => Promise<unknown>,
): Promise<number> {
  const queue = items.values()
  const lane = async (): Promise<void> => {
    for (const item of queue) {
      await work(item)
    }
  }
  return (await timed(() => Promise.all(Array.from({ length: AT_A_TIME }, lane)))).ms
}

/** People who have anything but one form of their own, one share entry and one audit entry. */
async function countWronglyRecorded(db: Database): Promise<number> {
  const own = 'programme_id = p.programme_id AND person_id = p.id'
  const count = await db
    .prepare(
      `SELECT count(*) AS count FROM people p
       WHERE (SELECT group_concat(form ->> 'idNumber') FROM subscriptions WHERE ${own})
           IS NOT details ->> 'idNumber'
         OR (SELECT group_concat(e.shares) FROM share_entries e WHERE ${own})
           IS NOT '${SHARES_EACH}'
         OR (SELECT count(*) FROM audit_entries
             WHERE ${own} AND action = 'subscription.submitted') <> 1`,
    )
    .first<number>('count')
  return count ?? Number.NaN
}

export async function measure(): Promise<Figure[]> {
  await using product = await startScript(PRODUCT_SCRIPT)
  await using bare = await startScript(BARE_SCRIPT)
  await bare.db.exec('CREATE TABLE forms (form TEXT NOT NULL)')
  const call = createClient({ origin: product.origin, key: ADMIN_KEY })
  const staff = employees(EMPLOYEES)
  const id = await openProgramme(call, staff)
  const { invitations } = await call(invitationsApi.invite, { id, body: {} })
  const visitors: Visitor[] = staff.map(({ form }, index) => ({
    form,
    token: invitations[index]?.url.split('#')[1],
  }))

  async function signIn(visitor: Visitor): Promise<void> {
    const body = { token: visitor.token, check: visitor.form.idNumber.slice(-4) }
    visitor.cookie = await send(
      'POST',
      product.origin + urlOf(subscriptionApi.startSession, {}),
      body,
    )
    await send('GET', product.origin + urlOf(subscriptionApi.getMe, {}), undefined, {
      Cookie: visitor.cookie,
    })
  }
  const submit = ({ form, token, cookie }: Visitor): Promise<unknown> =>
    send('PUT', product.origin + urlOf(subscriptionApi.subscribe, {}), form, {
      Cookie: cookie,
      'Esop-Link-Token': token,
    })
  const insert = ({ form, token }: Visitor): Promise<unknown> =>
    send('PUT', bare.origin, form, { 'Esop-Link-Token': token })

  const signInMs = await inParallel(visitors, signIn)
  // Signing in has warmed the product up, so the bare Worker is warmed up too.
  await inParallel(visitors, insert)
  await bare.db.exec('DELETE FROM forms')
  let productMs = 0
  let bareMs = 0
  for (let start = 0; start < EMPLOYEES; start += EMPLOYEES_A_TURN) {
    const turn = visitors.slice(start, start + EMPLOYEES_A_TURN)
    productMs += await inParallel(turn, submit)
    bareMs += await inParallel(turn, insert)
  }
  // A phone that missed its answer sends the form again.
  await inParallel(visitors.slice(0, EMPLOYEES_A_TURN), submit)

  assert.equal(
    await bare.db.prepare('SELECT count(*) AS count FROM forms').first('count'),
    EMPLOYEES,
  )
  assert.equal((await call(programmeApi.getProgramme, { id })).confirmed, EMPLOYEES * SHARES_EACH)
  const rate = (ms: number): number => (EMPLOYEES * 1_000) / ms
  return [
    figure('Sign-ins, with the offer page’s request', rate(signInMs), 'a second'),
    figure('Submissions', rate(productMs), 'a second'),
    figure('Inserts by a bare Worker', rate(bareMs), 'a second'),
    atLeast('Share of the bare rate', bareMs / productMs, 1 / 3),
    atMost('Lost or doubled', await countWronglyRecorded(product.db), 0),
  ]
}
