import { createOTP } from '@better-auth/utils/otp'
import { betterAuth } from 'better-auth'
import { symmetricDecrypt } from 'better-auth/crypto'
import { twoFactor } from 'better-auth/plugins/two-factor'
import { SHORTEST_PASSWORD } from '../../shared/api/staff.ts'
import { classifyFailure } from '../store/faults.ts'
import { watched } from '../store/watched.ts'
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

export type StaffAuth = ReturnType<typeof build>['api']

/** Undefined for a secret that was stored under another `ESOP_SECRET`. */
export function openTotpSecret(env: Env, stored: string): Promise<string | undefined> {
  return symmetricDecrypt({ key: env.ESOP_SECRET, data: stored }).catch(() => undefined)
}

export async function isCurrentCode(
  env: Env,
  storedSecret: string,
  code: string,
): Promise<boolean> {
  const secret = await openTotpSecret(env, storedSecret)
  return secret !== undefined && createOTP(secret).verify(code)
}

/**
 * Better Auth keeps passwords, sessions and authenticator secrets. Its own routes are not served:
 * ours call it, so that they share the lockout, the audit trail and the OpenAPI document.
 */
export async function withStaffAuth<Result>(
  env: Env,
  origin: string,
  work: (auth: StaffAuth) => Promise<Result>,
): Promise<Result> {
  // It answers some database faults as a wrong password, or as a sign-out that worked.
  const faults: unknown[] = []
  const DB = watched(env.DB, (fault) => faults.push(fault))
  const outcome = work(build({ ...env, DB }, origin).api)
  await Promise.allSettled([outcome])
  if (faults.length > 0) {
    throw classifyFailure(faults[0])
  }
  return outcome
}
