import { Hono } from 'hono'
import { secureHeaders } from 'hono/secure-headers'
import { API_ROOT } from '../shared/api/contract.ts'
import { messages } from './http/messages.ts'
import { openApiDocument } from './http/openapi.ts'
import { originOf } from './http/origin.ts'
import { Failure, problemResponse } from './http/problems.ts'
import type { AppContext } from './http/route.ts'
import { ROUTES } from './routes/index.ts'
import { serve } from './serve.ts'

/** The present instant. Tests pass their own, and no request can set it. */
export type Clock = () => Date

function patternOf(path: string): string {
  return API_ROOT + path.replace(/\{(\w+)\}/g, ':$1')
}

export function createApp(clock: Clock, log: (line: string) => void): Hono<AppContext> {
  const app = new Hono<AppContext>()

  app.use(
    secureHeaders({
      contentSecurityPolicy: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
      xFrameOptions: 'DENY',
      // These speak to plug-ins, old browsers or pages, and the API serves none of them.
      originAgentCluster: false,
      xDnsPrefetchControl: false,
      xDownloadOptions: false,
      xPermittedCrossDomainPolicies: false,
      xXssProtection: false,
    }),
  )
  app.use(async (context, next) => {
    const started = Date.now()
    const requestId = crypto.randomUUID()
    context.set('requestId', requestId)
    await next()
    // Set in place, because `context.header` copies a finished response each time.
    context.res.headers.set('X-Request-Id', requestId)
    context.res.headers.set('Cache-Control', 'no-store')
    // The route's pattern, never the URL, so that no log names a person.
    const { route, fault, retried } = context.var
    log(
      JSON.stringify({
        requestId,
        method: context.req.method,
        route,
        status: context.res.status,
        ms: Date.now() - started,
        fault,
        retried,
      }),
    )
  })
  app.use(async (context, next) => {
    const missing = (['ESOP_ADMIN_KEY', 'ESOP_SECRET'] as const satisfies (keyof Env)[]).filter(
      (name) => !context.env[name],
    )
    if (missing.length > 0) {
      throw new Failure(
        503,
        missing.map((name) => messages.missingSecret({ name })),
      )
    }
    await next()
  })

  app.get('/api/openapi.json', (context) =>
    context.json(openApiDocument(ROUTES, originOf(context))),
  )
  for (const route of ROUTES) {
    app.on(route.contract.method, patternOf(route.contract.path), (context) =>
      serve(route, context, clock()),
    )
  }
  for (const [path, routes] of Map.groupBy(ROUTES, ({ contract }) => patternOf(contract.path))) {
    const allowed = routes.map(({ contract }) => contract.method).join(', ')
    app.all(path, (context) => {
      context.header('Allow', allowed)
      throw new Failure(405, messages.wrongMethod({ allowed }))
    })
  }
  app.notFound((context) => problemResponse(new Failure(404, messages.noRoute({})), context))
  app.onError(problemResponse)
  return app
}
