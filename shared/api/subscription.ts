import * as z from 'zod'
import { LIMITS } from '../core/limits.ts'
import { formSchema } from '../subscription/form.ts'
import { employeeViewSchema } from '../subscription/view-schema.ts'
import { countQuery, doneSchema, MEDIA } from './common.ts'
import { contracts } from './contract.ts'

/** For the OpenAPI document. Each request is checked against its own offer and date. */
export const describedFormSchema = formSchema({
  mostShares: LIMITS.shares,
  today: '',
  opensOn: '',
  foreign: false,
})

export const roundQuery = z.object({
  round: countQuery(0, 1_000).optional().meta({
    description: 'The round being answered. By default, the latest that the person was offered.',
  }),
})

export const subscriptionApi = contracts({
  startSession: {
    method: 'POST',
    path: '/me/session',
    // By link, because a whole factory may share one address.
    limitsItself: true,
    summary: 'Exchange a link and the ID check for a cookie',
    access: 'public',
    body: z.object({ token: z.string().max(200), check: z.string().max(40).optional() }),
    response: doneSchema,
  },
  endSession: {
    method: 'DELETE',
    path: '/me/session',
    summary: 'Sign out',
    limitsItself: true,
    access: 'public',
    response: doneSchema,
  },
  getMe: {
    method: 'GET',
    path: '/me',
    summary: 'Get the offer, subscription and payment',
    access: 'employee',
    response: employeeViewSchema,
  },
  subscribe: {
    method: 'PUT',
    path: '/me/subscription',
    summary: 'Submit the form, irrevocably',
    access: 'employee',
    query: roundQuery.extend({
      wording: z
        .string()
        .optional()
        .meta({ description: 'A checksum of the wording shown, to be refused if it has changed.' }),
    }),
    describedBody: describedFormSchema,
    response: employeeViewSchema,
  },
  decline: {
    method: 'PUT',
    path: '/me/decline',
    summary: 'Decline the offer, irrevocably',
    access: 'employee',
    query: roundQuery,
    response: employeeViewSchema,
  },
  getMyHolding: {
    method: 'GET',
    path: '/me/holding.pdf',
    summary: 'Download a statement of holding',
    access: 'employee',
    response: [MEDIA.pdf],
  },
  getMyStatement: {
    method: 'GET',
    path: '/me/statement.pdf',
    summary: 'Download one statement of the holdings in all of the company’s programmes',
    access: 'employee',
    response: [MEDIA.pdf],
  },
  openOtherOffer: {
    method: 'POST',
    path: '/me/offers/{programmeId}/link',
    summary: 'Get the link to one of `otherOffers`, which has an ID check of its own',
    access: 'employee',
    response: z.object({ url: z.string() }),
  },
  getMyForm: {
    method: 'GET',
    path: '/me/subscription.pdf',
    summary: 'Download the completed form',
    access: 'employee',
    response: [MEDIA.pdf],
  },
})
