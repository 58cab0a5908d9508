import type { Contract } from '../../shared/api/contract.ts'
import { API } from '../../shared/api/index.ts'
import type { Handlers, Route } from '../http/route.ts'
import { auditHandlers } from './audit.ts'
import { calculatorHandlers } from './calculator.ts'
import { roundHandlers } from './closing/rounds.ts'
import { closingHandlers } from './closing/steps.ts'
import { actionHandlers } from './company/actions.ts'
import { buyBackHandlers } from './company/buy-backs.ts'
import { companyHandlers } from './company/companies.ts'
import { employeeHandlers } from './company/employees.ts'
import { companyRegisterHandlers } from './company/register.ts'
import { complianceHandlers } from './compliance/handlers.ts'
import { documentHandlers } from './documents/handlers.ts'
import { regulationHandlers } from './documents/regulation.ts'
import { emailHandlers } from './invitations/emails.ts'
import { linkHandlers } from './invitations/links.ts'
import { tellingPayers } from './invitations/news.ts'
import { backupHandlers } from './operations/backup.ts'
import { restoreHandlers } from './operations/restore.ts'
import { overviewHandlers } from './overview/handlers.ts'
import { decisionHandlers } from './payments/decisions.ts'
import { feedHandlers } from './payments/feed.ts'
import { movementHandlers } from './payments/movements.ts'
import { refundHandlers } from './payments/refunds.ts'
import { reviewHandlers } from './payments/review.ts'
import { statementHandlers } from './payments/statements.ts'
import { memberHandlers } from './people/members.ts'
import { participantHandlers } from './people/participants.ts'
import { progressHandlers } from './people/progress.ts'
import { privacyHandlers } from './privacy.ts'
import { draftHandlers } from './programme/draft.ts'
import { lifecycleHandlers } from './programme/lifecycle.ts'
import { rosterHandlers } from './programme/roster.ts'
import { pendingHandlers } from './programme/second-person.ts'
import { eventHandlers } from './register/events.ts'
import { holdingHandlers } from './register/holdings.ts'
import { accountHandlers } from './staff/accounts.ts'
import { credentialHandlers } from './staff/credentials.ts'
import { sessionHandlers } from './staff/session.ts'
import { ownFileHandlers } from './subscription/files.ts'
import { subscriptionHandlers } from './subscription/handlers.ts'

type Api = typeof API

/** `tag` groups an area in the OpenAPI document. Generated clients are named by it, so it lasts. */
const AREAS: { [Area in keyof Api]: { tag: string; handlers: Handlers<Api[Area]> } } = {
  calculator: { tag: 'Calculator', handlers: calculatorHandlers },
  programme: {
    tag: 'Programmes',
    handlers: { ...draftHandlers, ...rosterHandlers, ...lifecycleHandlers },
  },
  pending: { tag: 'Programmes', handlers: pendingHandlers },
  overview: { tag: 'Programmes', handlers: overviewHandlers },
  people: {
    tag: 'People',
    handlers: { ...progressHandlers, ...memberHandlers, ...participantHandlers },
  },
  invitations: { tag: 'Invitations', handlers: { ...linkHandlers, ...emailHandlers } },
  subscription: { tag: 'Employee', handlers: { ...subscriptionHandlers, ...ownFileHandlers } },
  payments: {
    tag: 'Payments',
    handlers: {
      ...tellingPayers({
        ...statementHandlers,
        ...movementHandlers,
        ...reviewHandlers,
        ...decisionHandlers,
      }),
      ...refundHandlers,
    },
  },
  feed: { tag: 'Payments', handlers: tellingPayers(feedHandlers) },
  closing: { tag: 'Closing', handlers: { ...closingHandlers, ...roundHandlers } },
  compliance: { tag: 'Paperwork', handlers: complianceHandlers },
  documents: { tag: 'Paperwork', handlers: documentHandlers },
  regulation: { tag: 'Paperwork', handlers: regulationHandlers },
  register: { tag: 'Register', handlers: { ...holdingHandlers, ...eventHandlers } },
  company: { tag: 'Companies', handlers: { ...companyHandlers, ...employeeHandlers } },
  companyRegister: {
    tag: 'Companies',
    handlers: { ...companyRegisterHandlers, ...actionHandlers, ...buyBackHandlers },
  },
  privacy: { tag: 'Register', handlers: privacyHandlers },
  session: { tag: 'Sign-in', handlers: { ...sessionHandlers, ...credentialHandlers } },
  staff: { tag: 'Administration', handlers: accountHandlers },
  audit: { tag: 'Administration', handlers: auditHandlers },
  operations: { tag: 'Operations', handlers: { ...backupHandlers, ...restoreHandlers } },
}

export const ROUTES: readonly Route[] = Object.entries(AREAS).flatMap(([area, { tag, handlers }]) =>
  Object.entries(handlers).map(([name, handle]) => {
    const contracts: Record<string, Contract> = API[area as keyof Api]
    return { name, tag, contract: contracts[name] as Contract, handle }
  }),
)
