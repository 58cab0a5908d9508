import type { Failure } from '../http/problems.ts'
import { TooSoon } from '../http/problems.ts'
import type { Call } from '../http/route.ts'
import type { LockoutPolicy } from '../store/lockouts.ts'
import { addAttempt, loadLockedUntil, resetAttempts } from '../store/lockouts.ts'
import { messages } from './messages.ts'
import { sign } from './secrets.ts'

const MINUTE_MS = 60_000
// The longest lock is 32 hours.
const POLICY: LockoutPolicy = { attemptsPerLock: 5, firstLockMs: 15 * MINUTE_MS, mostDoublings: 7 }

async function lockedOut({ db, now }: Call, subject: string): Promise<Failure> {
  const leftMs = (await loadLockedUntil(db, subject)) - now.getTime()
  const minutes = Math.max(1, Math.ceil(leftMs / MINUTE_MS))
  return new TooSoon(minutes * 60, messages.locked({ minutes }))
}

/** Counts an attempt, unless its subject is locked out. Gives the refusal for it if it is wrong. */
export async function countAttempt(
  call: Call,
  subject: string,
  wrong: (attemptsLeft: number) => Failure,
): Promise<Failure> {
  const attempts = await addAttempt(call.db, subject, call.now, POLICY)
  if (attempts === undefined) {
    throw await lockedOut(call, subject)
  }
  const used = attempts % POLICY.attemptsPerLock
  return used === 0 ? lockedOut(call, subject) : wrong(POLICY.attemptsPerLock - used)
}

/** For an attempt already known to be right. It is refused all the same during a lockout. */
export async function passAttempt(call: Call, subject: string): Promise<void> {
  if (!(await resetAttempts(call.db, subject, call.now))) {
    throw await lockedOut(call, subject)
  }
}

/** False if the user has sent this authenticator code before (RFC 6238, section 5.2). */
export async function useCode(
  { db, env, now }: Call,
  userId: string,
  code: string,
): Promise<boolean> {
  const subject = `code:${await sign(env, 'code', userId, code.replace(/\s/g, ''))}`
  return (await addAttempt(db, subject, now, POLICY)) === 1
}
