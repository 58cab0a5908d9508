import { sameSecret, sign } from './secrets.ts'

/**
 * A pass names a link that has been through the ID check. One is the cookie. The other goes in a
 * file's URL, since a chat app hands its downloads to a browser that has no cookie.
 */
export const PASS_SECONDS = { employee: 12 * 3_600, file: 10 * 60 }
type Purpose = keyof typeof PASS_SECONDS

export async function makePass(
  env: Env,
  purpose: Purpose,
  linkHash: string,
  now: Date,
): Promise<string> {
  const expires = String(now.getTime() + PASS_SECONDS[purpose] * 1_000)
  return [linkHash, expires, await sign(env, purpose, linkHash, expires)].join('.')
}

/** Gives the hash of its link, if it is good. */
export async function readPass(
  env: Env,
  purpose: Purpose,
  pass: string | undefined,
  now: Date,
): Promise<string | undefined> {
  const [linkHash = '', expires = '', signature = ''] = pass?.split('.') ?? []
  const valid =
    Number(expires) > now.getTime() &&
    sameSecret(signature, await sign(env, purpose, linkHash, expires))
  return valid ? linkHash : undefined
}
