import type { Context } from 'hono'
import type * as z from 'zod'
import type { ApiFinding } from '../../shared/api/common.ts'
import type { Contract, JsonResult, PathParameters, Role } from '../../shared/api/contract.ts'
import { type Finding, localiseFinding } from '../../shared/core/findings.ts'
import type { Language } from '../../shared/core/language.ts'
import type { IsoDate } from '../../shared/vietnam/dates.ts'
import type { Change } from '../store/change.ts'
import type { PersonKey } from '../store/people.ts'

export interface AppContext {
  Bindings: Env
  Variables: { requestId: string; route?: string; fault?: string; retried?: string; status?: 202 }
}

/** A member of staff, or an API key. */
export interface Actor {
  /** The person who answers for what is done. For a key, whoever made it. */
  id: string
  name: string
  role: Role
  user?: { email: string; hasTotp: boolean; sessionId: string }
}

/** What every handler is given. */
export interface Call {
  http: Context<AppContext>
  env: Env
  db: D1Database
  now: Date
  today: IsoDate
  language: Language
  origin: string
  bytes: Uint8Array
  /** The version named by `If-Match`. */
  expectedVersion?: number
  /** The writes to make, as one batch, once the handler returns. */
  change: Change
}

type Caller<Access> = Access extends 'employee'
  ? { linkHash: string }
  : Access extends 'public'
    ? { actor?: Actor }
    : { actor: Actor }

export type CallTo<Route extends Contract> = Call &
  Caller<Route['access']> & {
    params: PathParameters<Route>
    query: z.output<Route['query']>
    body: z.output<Route['body']>
  }

/** A call by staff about one programme. */
export type StaffCall = Call & { actor: Actor; params: { id: string } }

/** A call by staff about one person in it. */
export type PersonCall = StaffCall & { params: { personId: string } }

export function personIn({ params }: PersonCall): PersonKey {
  return { programmeId: params.id, personId: params.personId }
}

type Result<Route extends Contract> = Route['response'] extends readonly string[]
  ? Response
  : JsonResult<Route>

export interface Route {
  name: string
  /** Its group in the OpenAPI document. */
  tag: string
  contract: Contract
  handle(call: never): unknown
}

/** A handler for each contract, which types its parameters and its result. */
export type Handlers<Contracts extends Record<string, Contract>> = {
  [Name in keyof Contracts]: (
    call: CallTo<Contracts[Name]>,
  ) => Promise<Result<Contracts[Name]>> | Result<Contracts[Name]>
}

export function localised(findings: readonly Finding[], { language }: Call): ApiFinding[] {
  return findings.map((finding) => localiseFinding(finding, language))
}
