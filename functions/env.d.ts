/** The Worker's bindings and secrets. It is global, as in the types that wrangler generates. */
interface Env {
  DB: D1Database
  RATE_LIMIT: RateLimit
  /** Makes the first admin, and acts as one. */
  ESOP_ADMIN_KEY: string
  /** Signs cookies, derives links and encrypts authenticator secrets. */
  ESOP_SECRET: string
  /** Set by `serve`. Without it, the Worker is on Cloudflare. */
  ESOP_OWN_SERVER?: string
  /** Where that server stands. */
  ESOP_DATA_LOCATION?: string
  ESOP_PUBLIC_URL?: string
  /** `smtp://` or `smtps://`, with any user and password. It comes before `EMAIL`. */
  ESOP_SMTP_URL?: string
  EMAIL?: SendEmail
  ESOP_MAIL_FROM?: string
}
