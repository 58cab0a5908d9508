import { randomToken } from '../../shared/core/bytes.ts'
import { sha256 } from '../../shared/core/digest.ts'
import { CommandError } from '../failure.ts'
import type { LocalState } from './state.ts'

export const SECRET_BYTES = 32
export const SHORTEST_SECRET = 32

export interface Secrets {
  ESOP_ADMIN_KEY: string
  ESOP_SECRET: string
}

/** From the environment, or else from `state`, which gains any that have to be made. */
export function chooseSecrets(state: LocalState): Secrets {
  const { ESOP_ADMIN_KEY, ESOP_SECRET } = process.env
  if (!ESOP_SECRET && !state.secret && state.secretFingerprint) {
    throw new CommandError(
      'This data folder was started with ESOP_SECRET, which is not set now. ' +
        'Set it again, or set a new one if it is lost.',
    )
  }
  for (const [name, value] of Object.entries({ ESOP_ADMIN_KEY, ESOP_SECRET })) {
    if (value && value.length < SHORTEST_SECRET) {
      console.error(
        `warning: ${name} may be guessed. Give it ${SHORTEST_SECRET} characters or more.`,
      )
    }
  }
  if (!ESOP_ADMIN_KEY) {
    state.adminKey ??= randomToken()
  }
  if (!ESOP_SECRET) {
    state.secret ??= randomToken(SECRET_BYTES)
  }
  return {
    ESOP_ADMIN_KEY: ESOP_ADMIN_KEY || (state.adminKey as string),
    ESOP_SECRET: ESOP_SECRET || (state.secret as string),
  }
}

/** A secret from the environment is never written down, so `state` keeps only its fingerprint. */
export async function noteSecretInUse(state: LocalState, secret: string): Promise<void> {
  const before = state.secretFingerprint
  state.secretFingerprint = await sha256(secret)
  if (before && before !== state.secretFingerprint) {
    console.error(
      'warning: ESOP_SECRET is not the one that this data folder was last started with. ' +
        'Authenticators that were set up under that one do not work.',
    )
  }
}
