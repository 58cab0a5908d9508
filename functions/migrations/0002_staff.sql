-- The first five tables are Better Auth's, under its names. `role` and `disabled` are ours.
CREATE TABLE "user" (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  email TEXT NOT NULL UNIQUE,
  emailVerified INTEGER NOT NULL,
  image TEXT,
  createdAt TEXT NOT NULL,
  updatedAt TEXT NOT NULL,
  twoFactorEnabled INTEGER,
  role TEXT NOT NULL CHECK (role IN ('admin', 'hr', 'accountant', 'viewer')),
  disabled INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE session (
  id TEXT PRIMARY KEY,
  expiresAt TEXT NOT NULL,
  token TEXT NOT NULL UNIQUE,
  createdAt TEXT NOT NULL,
  updatedAt TEXT NOT NULL,
  ipAddress TEXT,
  userAgent TEXT,
  userId TEXT NOT NULL REFERENCES "user" ON DELETE CASCADE
) STRICT;

CREATE TABLE account (
  id TEXT PRIMARY KEY,
  accountId TEXT NOT NULL,
  providerId TEXT NOT NULL,
  userId TEXT NOT NULL UNIQUE REFERENCES "user" ON DELETE CASCADE,
  accessToken TEXT,
  refreshToken TEXT,
  idToken TEXT,
  accessTokenExpiresAt TEXT,
  refreshTokenExpiresAt TEXT,
  scope TEXT,
  password TEXT,
  createdAt TEXT NOT NULL,
  updatedAt TEXT NOT NULL
) STRICT;

CREATE TABLE verification (
  id TEXT PRIMARY KEY,
  identifier TEXT NOT NULL,
  value TEXT NOT NULL,
  expiresAt TEXT NOT NULL,
  createdAt TEXT NOT NULL,
  updatedAt TEXT NOT NULL
) STRICT;

CREATE TABLE twoFactor (
  id TEXT PRIMARY KEY,
  secret TEXT NOT NULL,
  backupCodes TEXT NOT NULL,
  userId TEXT NOT NULL REFERENCES "user" ON DELETE CASCADE,
  verified INTEGER,
  failedVerificationCount INTEGER,
  lockedUntil TEXT
) STRICT;

CREATE TABLE password_links (
  token_hash TEXT PRIMARY KEY,
  user_id TEXT NOT NULL REFERENCES "user",
  expires_at TEXT NOT NULL,
  uses INTEGER NOT NULL DEFAULT 0 CHECK (uses <= 1)
) STRICT;

CREATE TABLE api_keys (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  role TEXT NOT NULL CHECK (role IN ('admin', 'hr', 'accountant', 'viewer')),
  key_hash TEXT NOT NULL UNIQUE,
  created_by TEXT NOT NULL,
  created_at TEXT NOT NULL,
  revoked_at TEXT
) STRICT;

-- Each change adds a row, and the highest version is in force.
CREATE TABLE settings (
  version INTEGER PRIMARY KEY,
  settings TEXT NOT NULL
) STRICT;

CREATE TABLE idempotent_requests (
  key_hash TEXT PRIMARY KEY,
  request_hash TEXT NOT NULL,
  -- Encrypted, because a response can hold a key or a link.
  sealed_result TEXT NOT NULL,
  created_at TEXT NOT NULL
) STRICT;

CREATE TABLE emails (
  id INTEGER PRIMARY KEY,
  programme_id TEXT NOT NULL,
  person_id TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('invitation', 'reminder')),
  -- What the email is for. Nobody gets two for one occasion.
  occasion TEXT NOT NULL,
  origin TEXT NOT NULL,
  status TEXT NOT NULL CHECK (status IN ('queued', 'sending', 'sent', 'failed')),
  error TEXT,
  updated_at TEXT NOT NULL,
  UNIQUE (programme_id, person_id, kind, occasion),
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;
CREATE INDEX emails_by_status ON emails (status);
