import { ApiError } from '../../shared/api/client.ts'
import type { Problem } from '../../shared/api/common.ts'
import type { JsonResult } from '../../shared/api/contract.ts'
import { API_ROOT } from '../../shared/api/contract.ts'
import type { subscriptionApi } from '../../shared/api/subscription.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { language } from '../ui/language.ts'

const TIMEOUT_MS = 30_000

/** The token is the page's fragment. Chat apps sometimes add punctuation after it. */
export function linkToken(): string {
  return /^#([\w-]*)/.exec(location.hash)?.[1] ?? ''
}

// Plain paths instead of the typed client, whose contracts would bring all their schemas to the
// phone.
export async function request(method: string, path: string, body?: object): Promise<Response> {
  const timeout = new AbortController()
  const timer = setTimeout(() => timeout.abort(), TIMEOUT_MS)
  const response = await fetch(`${API_ROOT}/me${path}`, {
    method,
    headers: {
      'Accept-Language': language(),
      'Content-Type': 'application/json',
      'Esop-Link-Token': linkToken(),
    },
    body: JSON.stringify(body),
    signal: timeout.signal,
  }).finally(() => clearTimeout(timer))
  if (!response.ok) {
    throw new ApiError((await response.json()) as Problem)
  }
  return response
}

export async function signIn(check?: string): Promise<EmployeeView> {
  await request('POST', '/session', { token: linkToken(), check })
  return (await request('GET', '')).json()
}

export type LinkCompany = JsonResult<typeof subscriptionApi.getMyCompany>

/** index.html asks for it. */
declare const linkCompany: Promise<LinkCompany | undefined>

export const loadCompany = (): Promise<LinkCompany | undefined> => linkCompany
