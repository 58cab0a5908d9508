import type { Context } from 'hono'
import { deleteCookie, getCookie, setCookie } from 'hono/cookie'
import { API_ROOT } from '../../shared/api/contract.ts'
import { originOf } from '../http/origin.ts'
import type { AppContext } from '../http/route.ts'
import { makePass, PASS_SECONDS, readPass } from './passes.ts'

const NAME = 'esop_employee'
const PATH = `${API_ROOT}/me`

/** The cookie names a link, so revoking the link ends its sessions too. */
export async function setEmployeeCookie(
  http: Context<AppContext>,
  linkHash: string,
  now: Date,
): Promise<void> {
  setCookie(http, NAME, await makePass(http.env, 'employee', linkHash, now), {
    path: PATH,
    httpOnly: true,
    sameSite: 'Strict',
    secure: needsSecureCookies(originOf(http)),
    maxAge: PASS_SECONDS.employee,
  })
}

export function linkHashOf(http: Context<AppContext>, now: Date): Promise<string | undefined> {
  return readPass(http.env, 'employee', getCookie(http, NAME), now)
}

export function clearEmployeeCookie(http: Context<AppContext>): void {
  deleteCookie(http, NAME, { path: PATH })
}

/** Some browsers drop a secure cookie on plain HTTP, even from localhost. */
export function needsSecureCookies(url: string): boolean {
  return url.startsWith('https:')
}
