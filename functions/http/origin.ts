import type { Context } from 'hono'
import type { AppContext } from './route.ts'

/** The site's address as people reach it. Behind a proxy, the request does not know that. */
export function originOf({ env, req }: Context<AppContext>): string {
  return new URL(env.ESOP_PUBLIC_URL || req.url).origin
}
