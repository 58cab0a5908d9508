import * as z from 'zod'
import { LIMITS } from '../core/limits.ts'
import { escrowSchema } from '../programme/programme.ts'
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

export const fileQuery = z.object({
  ticket: z
    .string()
    .optional()
    .meta({ description: 'From `POST /me/tickets`, in place of the cookie.' }),
  language: z.enum(['vi', 'en']).optional(),
})

export const subscriptionApi = contracts({
  getMyCompany: {
    method: 'POST',
    path: '/me/company',
    limitsItself: true,
    summary: 'Learn whose link this is: the company, and nothing about the person',
    access: 'public',
    body: z.object({ token: z.string().max(200) }),
    response: z.object({
      name: z.string().nullable(),
      contact: z.string().nullable(),
      logoUrl: z.string().nullable(),
    }),
  },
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
  putRefundAccount: {
    method: 'PUT',
    path: '/me/refund-account',
    summary: 'Say where a refund that is owed should be sent',
    access: 'employee',
    body: z.strictObject(escrowSchema.shape),
    response: employeeViewSchema,
  },
  createTicket: {
    method: 'POST',
    path: '/me/tickets',
    summary: 'Get a ticket with which files can be fetched for ten minutes, without the cookie',
    access: 'employee',
    response: z.object({ ticket: z.string() }),
  },
  getMyQr: {
    method: 'GET',
    path: '/me/qr.png',
    summary: 'Download the VietQR code of a transfer that is due',
    access: 'employee',
    query: fileQuery.extend({
      code: z
        .string()
        .default('')
        .meta({ description: 'How its payload ends. By default, the first transfer.' }),
    }),
    response: [MEDIA.png],
  },
  getMyCalendar: {
    method: 'GET',
    path: '/me/calendar.ics',
    summary: 'Download the coming deadlines and releases',
    access: 'employee',
    query: fileQuery,
    response: [MEDIA.ics],
  },
  getMyHolding: {
    method: 'GET',
    path: '/me/holding.pdf',
    summary: 'Download a statement of holding',
    access: 'employee',
    query: fileQuery,
    response: [MEDIA.pdf],
  },
  getMyStatement: {
    method: 'GET',
    path: '/me/statement.pdf',
    summary: 'Download one statement of the holdings in all of the company’s programmes',
    access: 'employee',
    query: fileQuery,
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
    query: fileQuery,
    response: [MEDIA.pdf],
  },
})
