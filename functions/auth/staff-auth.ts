import { betterAuth } from 'better-auth'
import { twoFactor } from 'better-auth/plugins/two-factor'
import { SHORTEST_PASSWORD } from '../../shared/api/staff.ts'
import type { Env } from '../env.ts'
import { needsSecureCookies } from './employee-cookie.ts'

export { APIError } from 'better-auth/api'
export { hashPassword } from 'better-auth/crypto'

const SESSION_SECONDS = 12 * 3_600

// No return type: the library derives its API’s type from these options.
function build(env: Env, origin: string) {
  return betterAuth({
    appName: 'esop-vn',
    baseURL: origin,
    secret: env.ESOP_SECRET,
    database: env.DB,
    emailAndPassword: { enabled: true, disableSignUp: true, minPasswordLength: SHORTEST_PASSWORD },
    user: {
      additionalFields: {
        role: { type: 'string', input: false },
        disabled: { type: 'boolean', input: false },
      },
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    plugins: [twoFactor()],
    advanced: {
      cookiePrefix: 'esop',
      useSecureCookies: needsSecureCookies(origin),
      defaultCookieAttributes: { sameSite: 'strict' },
      ipAddress: { disableIpTracking: true },
      database: { validateSchema: false },
    },
    // Its messages quote email addresses.
    logger: { disabled: true },
    telemetry: { enabled: false },
  })
}

/**
 * Better Auth keeps passwords, sessions and authenticator secrets. Its own routes are not served:
 * ours call it, so that they share the lockout, the audit trail and the OpenAPI document.
 */
export function staffAuth(env: Env, url: string): ReturnType<typeof build>['api'] {
  return build(env, new URL(url).origin).api
}
