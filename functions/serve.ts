import type { Context } from 'hono'
import { LIMITS } from '../shared/core/limits.ts'
import { parseOrRefuse } from '../shared/core/validation.ts'
import { dateInVietnam } from '../shared/vietnam/dates.ts'
import { admit } from './auth/admit.ts'
import { parseJson, readBody } from './http/body.ts'
import { languageOf } from './http/language.ts'
import { messages } from './http/messages.ts'
import { originOf } from './http/origin.ts'
import { Failure } from './http/problems.ts'
import type { AppContext, Call, Route } from './http/route.ts'
import { refuseUnusedInput } from './http/unused-input.ts'
import { entityTag, versionIn } from './http/versions.ts'
import { runOnce } from './idempotency.ts'
import { Change } from './store/change.ts'
import { LostRace, StorageFault } from './store/faults.ts'

const MOST_JSON_BYTES = 2 * 2 ** 20
const TRIES = 3

/** Admits the caller, checks the request, runs the handler and commits what it wrote. */
export async function serve(
  { contract, handle }: Route,
  http: Context<AppContext>,
  now: Date,
): Promise<Response> {
  http.set('route', contract.path)
  const caller = await admit(contract, http, now)
  const bytes = await readBody(http.req.raw, contract.upload ? LIMITS.fileBytes : MOST_JSON_BYTES)
  refuseUnusedInput(contract, http.req, bytes)
  const request = {
    ...caller,
    params: http.req.param(),
    query: contract.query && parseOrRefuse(contract.query, http.req.query()),
    body: contract.body && parseOrRefuse(contract.body, parseJson(bytes)),
  }
  const shared: Omit<Call, 'change'> = {
    http,
    env: http.env,
    db: http.env.DB,
    now,
    today: dateInVietnam(now),
    language: languageOf(http),
    origin: originOf(http),
    bytes,
    expectedVersion: contract.versionOf && versionIn(http.req.header('If-Match')),
  }
  const { actor } = caller
  const isPreview = request.query?.preview === true
  const key =
    contract.method === 'POST' && !isPreview ? http.req.header('Idempotency-Key') : undefined

  const isOnce = key && actor
  let hasWritten = false

  async function carryOut(): Promise<Response> {
    const call: Call = { ...shared, change: new Change(shared.db, now, actor) }
    const run = (): unknown => handle({ ...call, ...request } as never)
    const result = await (isOnce ? runOnce(call, { actor, key }, run) : run())
    if (!isPreview) {
      hasWritten = true
      await call.change.commit()
    }
    if (result instanceof Response) {
      return result
    }
    return http.json(result, http.var.status ?? contract.status ?? 200, entityTag(contract, result))
  }

  /** An employee's answer is the same however often it is sent. A sign-in counts each try. */
  function isSafeToRetry(thrown: unknown): boolean {
    const isHarmless = !hasWritten || Boolean(isOnce) || contract.access === 'employee'
    const isLost = thrown instanceof StorageFault && thrown.kind === 'lost'
    return isLost && isHarmless && !http.var.retried && !/^\/(me\/)?session/.test(contract.path)
  }

  for (let tries = 0; tries < TRIES; tries += 1) {
    try {
      return await carryOut()
    } catch (thrown) {
      // A write that lost a race wrote nothing, so the handler can run again on what the winner left.
      if (thrown instanceof LostRace) {
        continue
      }
      if (!isSafeToRetry(thrown)) {
        throw thrown
      }
      http.set('retried', String(thrown))
    }
  }
  throw new Failure(409, messages.changedMeanwhile({}))
}
