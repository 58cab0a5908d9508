import { auditApi } from './audit.ts'
import { calculatorApi } from './calculator.ts'
import { closingApi } from './closing.ts'
import { companyApi } from './company.ts'
import { companyRegisterApi } from './company-register.ts'
import { complianceApi } from './compliance.ts'
import { documentsApi } from './documents.ts'
import { feedApi } from './feed.ts'
import { invitationsApi } from './invitations.ts'
import { operationsApi } from './operations.ts'
import { overviewApi } from './overview.ts'
import { paymentsApi } from './payments.ts'
import { pendingApi } from './pending.ts'
import { peopleApi } from './people.ts'
import { privacyApi } from './privacy.ts'
import { programmeApi } from './programme.ts'
import { registerApi } from './register.ts'
import { regulationApi } from './regulation.ts'
import { sessionApi, staffApi } from './staff.ts'
import { subscriptionApi } from './subscription.ts'

/** Every contract, by area. The Worker does not compile until each has a handler. */
export const API = {
  calculator: calculatorApi,
  programme: programmeApi,
  overview: overviewApi,
  people: peopleApi,
  invitations: invitationsApi,
  subscription: subscriptionApi,
  payments: paymentsApi,
  feed: feedApi,
  closing: closingApi,
  compliance: complianceApi,
  documents: documentsApi,
  pending: pendingApi,
  regulation: regulationApi,
  register: registerApi,
  company: companyApi,
  companyRegister: companyRegisterApi,
  privacy: privacyApi,
  session: sessionApi,
  staff: staffApi,
  audit: auditApi,
  operations: operationsApi,
}
