import { countAttempt } from '../../auth/lockout.ts'
import type { StaffAuth } from '../../auth/staff-auth.ts'
import type { Failure } from '../../http/problems.ts'
import type { Call } from '../../http/route.ts'
import { forgetAttempts } from '../../store/lockouts.ts'
import { lockoutSubject } from './users.ts'

interface Answer {
  headers: Headers
}

/** Runs a call to the sign-in library, and passes on the cookies that it sets. */
export async function withAuth<Result extends Answer>(
  { env, http, origin }: Call,
  refusal: Failure,
  work: (auth: StaffAuth) => Promise<Result>,
): Promise<Result> {
  const { APIError, withStaffAuth } = await import('../../auth/staff-auth.ts')
  try {
    const result = await withStaffAuth(env, origin, work)
    for (const cookie of result.headers.getSetCookie()) {
      http.header('Set-Cookie', cookie, { append: true })
    }
    return result
  } catch (thrown) {
    throw thrown instanceof APIError && thrown.statusCode < 500 ? refusal : thrown
  }
}

/**
 * Anything that tests a password or a code counts toward the account's lockout. `test` throws the
 * refusal that it is given.
 */
export async function countedTest<Result>(
  call: Call,
  email: string,
  wrong: Failure,
  test: (refusal: Failure) => Promise<Result>,
): Promise<Result> {
  const subject = await lockoutSubject(email)
  const result = await test(await countAttempt(call, subject, () => wrong))
  forgetAttempts(call.change, subject)
  return result
}

/** A counted test that the sign-in library makes. */
export function withAttempt<Result extends Answer>(
  call: Call,
  email: string,
  wrong: Failure,
  work: (auth: StaffAuth) => Promise<Result>,
): Promise<Result> {
  return countedTest(call, email, wrong, (refusal) => withAuth(call, refusal, work))
}
