import { auditRoutes } from './audit/routes.ts'
import { calculatorRoutes } from './calculator/routes.ts'
import type { Route } from './http/route.ts'
import { invitationRoutes } from './invitations/routes.ts'
import { meRoutes } from './me/routes.ts'
import { draftPeopleRoutes } from './people/draft-routes.ts'
import { participantRoutes } from './people/participant-routes.ts'
import { progressRoutes } from './people/progress-routes.ts'
import { draftRoutes } from './programmes/draft-routes.ts'
import { lifecycleRoutes } from './programmes/lifecycle-routes.ts'
import { accountRoutes } from './staff/account-routes.ts'
import { sessionRoutes } from './staff/session-routes.ts'

const GROUPS: Record<string, Route[]> = {
  Calculator: calculatorRoutes,
  Programmes: [...draftRoutes, ...lifecycleRoutes],
  People: [...progressRoutes, ...draftPeopleRoutes, ...participantRoutes],
  Invitations: invitationRoutes,
  Employee: meRoutes,
  'Sign-in': sessionRoutes,
  Administration: [...accountRoutes, ...auditRoutes],
}

export const ROUTES: readonly (Route & { group: string })[] = Object.entries(GROUPS).flatMap(
  ([group, routes]) => routes.map((route) => ({ ...route, group })),
)
