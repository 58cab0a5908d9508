export interface Env {
  DB: D1Database
  RATE_LIMIT: RateLimit
  /** Makes the first admin, and acts as one. */
  ESOP_ADMIN_KEY: string
  /** Signs cookies, derives links and encrypts authenticator secrets. */
  ESOP_SECRET: string
  EMAIL?: SendEmail
  ESOP_MAIL_FROM?: string
}

/** The present instant. Tests pass their own, and no request can set it. */
export type Clock = () => Date
