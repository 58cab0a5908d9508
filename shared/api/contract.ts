import type * as z from 'zod'

export const API_ROOT = '/api/v1'

export const ROLES = ['admin', 'hr', 'accountant', 'viewer'] as const
export type Role = (typeof ROLES)[number]

/** Who may call a route. There is no default, so a route cannot be left open by omission. */
export type Access = 'public' | 'employee' | readonly Role[]

export const ANY_STAFF: readonly Role[] = ROLES
/** Viewers see no ID numbers or addresses. */
export const SEES_PERSONAL_DATA: readonly Role[] = ['admin', 'hr', 'accountant']
export const RUNS_PROGRAMMES: readonly Role[] = ['admin', 'hr']
export const HANDLES_MONEY: readonly Role[] = ['admin', 'accountant']
export const ADMINS: readonly Role[] = ['admin']

/**
 * One route, as the Worker serves it, the OpenAPI document describes it and the console calls it.
 */
export interface Contract {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  path: string
  summary: string
  access: Access
  /** A public route whose handler applies the rate limit itself, by link or by signature. */
  limitsItself?: true
  query?: z.ZodObject
  /** JSON that is checked before the handler runs. */
  body?: z.ZodType
  /**
   * JSON that the handler checks itself, because it needs the database or reports faults as its
   * result.
   */
  describedBody?: z.core.$ZodType
  /** The body may be a file's bytes. */
  upload?: true
  /** Whose `version` the route checks `If-Match` against. */
  versionOf?: 'company' | 'programme' | 'person' | 'movement' | 'settings'
  status?: 201
  /** A schema, or the media types of a file. */
  response: z.ZodType | readonly string[]
}

export function contracts<const Contracts extends Record<string, Contract>>(
  all: Contracts,
): Contracts {
  return all
}

type PathNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | PathNames<Rest>
  : never

export type PathParameters<Route extends Contract> = Record<PathNames<Route['path']>, string>
export type JsonResult<Route extends Contract> = z.output<Route['response']>

export function mayCall({ access }: Contract, role: Role): boolean {
  return typeof access === 'string' ? access === 'public' : access.includes(role)
}
