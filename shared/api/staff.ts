import * as z from 'zod'
import { dateSchema, lineSchema } from '../core/schemas.ts'
import { doneSchema } from './common.ts'
import { ADMINS, ANY_STAFF, contracts, ROLES } from './contract.ts'

export const SHORTEST_PASSWORD = 12

const role = z.enum(ROLES)
const email = z.string().trim().toLowerCase().max(254).check(z.email())
const name = lineSchema(100).min(1)
const password = z.string().max(128)
const newPassword = password.min(SHORTEST_PASSWORD)

const userSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role,
  disabled: z.boolean(),
  hasPassword: z.boolean(),
  keys: z
    .array(z.string())
    .meta({ description: 'The API keys that they made, which stop while they are disabled.' }),
  hasTotp: z.boolean(),
})
const keySchema = z.object({
  id: z.string(),
  name: z.string(),
  role,
  createdAt: z.string(),
  revokedAt: z.string().nullable(),
  createdBy: z.string(),
  isStopped: z
    .boolean()
    .meta({ description: 'Whoever made it is disabled, or can no longer do all that it can.' }),
})
const linkSchema = z.object({
  id: z.string(),
  url: z.string().meta({ description: 'Works once.' }),
  expiresAt: z.string(),
})

const holidayTableSchema = z
  .strictObject({
    daysOff: z.array(dateSchema).max(1_000),
    workedWeekends: z
      .array(dateSchema)
      .max(200)
      .meta({ description: 'Saturdays and Sundays that are worked in exchange.' }),
  })
  .meta({ id: 'HolidayTable' })

export const settingsSchema = z.strictObject({
  twoPersonRule: z.boolean().meta({ description: 'Whoever prepared a draft cannot approve it.' }),
  secondPerson: z.boolean().meta({
    description:
      'Setting the escrow account, or opening a round, gets 202 until another person sends the same request.',
  }),
  requireAuthenticator: z
    .boolean()
    .meta({ description: 'Staff who sign in can do nothing until they have one.' }),
  holidays: holidayTableSchema,
})

const actorSchema = z.object({
  name: z.string(),
  role,
  email: z.string().nullable().meta({ description: 'Null for a key.' }),
  needsTotp: z.boolean(),
  hasTotp: z.boolean(),
})

export type User = z.output<typeof userSchema>
export type ApiKey = z.output<typeof keySchema>
export type Settings = z.output<typeof settingsSchema>
export type ActorView = z.output<typeof actorSchema>

const post = { method: 'POST', response: doneSchema } as const

export const sessionApi = contracts({
  getSession: {
    method: 'GET',
    path: '/session',
    summary: 'See who is signed in, and whether the first admin is yet to be made',
    access: 'public',
    response: z.object({
      actor: actorSchema.nullable(),
      needsFirstAdmin: z.boolean(),
      site: z.string().meta({ description: 'The address that links lead to.' }),
    }),
  },
  createFirstAdmin: {
    ...post,
    path: '/setup',
    summary: 'Make the first admin, with the admin key',
    access: ADMINS,
    body: z.strictObject({ name, email, password: newPassword }),
  },
  signIn: {
    ...post,
    path: '/session',
    summary: 'Sign in',
    access: 'public',
    body: z.strictObject({ email, password, code: z.string().max(20).optional() }),
  },
  signOut: {
    method: 'DELETE',
    path: '/session',
    summary: 'Sign out',
    access: 'public',
    response: doneSchema,
  },
  setPassword: {
    method: 'POST',
    path: '/password',
    summary: 'Set a password with a one-time link',
    access: 'public',
    body: z.strictObject({ token: z.string().max(200), password: newPassword }),
    response: z.object({ email: z.string() }),
  },
  changePassword: {
    ...post,
    path: '/session/password',
    summary: 'Change your password',
    access: ANY_STAFF,
    body: z.strictObject({ password, newPassword }),
  },
  startTotp: {
    ...post,
    path: '/session/totp',
    summary: 'Begin setting up an authenticator app',
    access: ANY_STAFF,
    body: z.strictObject({ password }),
    response: z.object({ uri: z.string() }),
  },
  confirmTotp: {
    ...post,
    path: '/session/totp/confirmation',
    summary: 'Turn the authenticator on with its first code',
    access: ANY_STAFF,
    body: z.strictObject({ code: z.string().max(20) }),
  },
  removeTotp: {
    ...post,
    path: '/session/totp/removal',
    summary: 'Turn the authenticator off',
    access: ANY_STAFF,
    body: z.strictObject({ password }),
  },
})

export const staffApi = contracts({
  listUsers: {
    method: 'GET',
    path: '/users',
    summary: 'List staff accounts',
    access: ADMINS,
    response: z.object({ users: z.array(userSchema) }),
  },
  inviteUser: {
    method: 'POST',
    path: '/users',
    summary: 'Invite a member of staff',
    access: ADMINS,
    status: 201,
    body: z.strictObject({ name, email, role }),
    response: linkSchema,
  },
  updateUser: {
    method: 'PATCH',
    path: '/users/{id}',
    summary: "Change an account's role, or disable it",
    access: ADMINS,
    body: z.strictObject({ role, disabled: z.boolean() }).partial(),
    response: userSchema,
  },
  resetUser: {
    method: 'POST',
    path: '/users/{id}/reset',
    summary: 'Make a link that resets a password and authenticator',
    access: ADMINS,
    response: linkSchema,
  },
  listKeys: {
    method: 'GET',
    path: '/keys',
    summary: 'List API keys',
    access: ADMINS,
    response: z.object({ keys: z.array(keySchema) }),
  },
  createKey: {
    method: 'POST',
    path: '/keys',
    summary: 'Create an API key, which is shown once',
    access: ADMINS,
    status: 201,
    body: z.strictObject({ name, role }),
    response: keySchema.extend({ key: z.string() }),
  },
  revokeKey: {
    method: 'DELETE',
    path: '/keys/{id}',
    summary: 'Revoke an API key',
    access: ADMINS,
    response: doneSchema,
  },
  sendTestEmail: {
    method: 'POST',
    path: '/emails/test',
    summary: 'Send a test message now, and learn what the mail server says',
    access: ADMINS,
    body: z.strictObject({ to: email }),
    response: doneSchema,
  },
  getSettings: {
    method: 'GET',
    path: '/settings',
    summary: "Get the deployment's settings",
    access: ANY_STAFF,
    response: settingsSchema.extend({ version: z.int() }),
  },
  updateSettings: {
    method: 'PATCH',
    path: '/settings',
    versionOf: 'settings',
    summary: 'Change the guards or the holiday table',
    access: ADMINS,
    body: settingsSchema.partial(),
    response: settingsSchema.extend({ version: z.int() }),
  },
})
