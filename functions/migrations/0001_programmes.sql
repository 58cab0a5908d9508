-- What people agreed to, kept once however many agreed to it.
CREATE TABLE wordings (
  hash TEXT PRIMARY KEY,
  wording TEXT NOT NULL
) STRICT;

CREATE TABLE programmes (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  preset TEXT,
  status TEXT NOT NULL CHECK (status IN ('draft', 'approved', 'open', 'completed', 'cancelled')),
  phase TEXT NOT NULL CHECK (phase IN ('registration', 'payment', 'settled', 'round')),
  -- A stale write sets one of these two to NULL, which aborts its whole batch.
  version INTEGER NOT NULL,
  activity INTEGER NOT NULL,
  pool INTEGER NOT NULL CHECK (pool > 0),
  confirmed INTEGER NOT NULL CHECK (confirmed BETWEEN 0 AND pool),
  issuer TEXT NOT NULL,
  terms TEXT NOT NULL,
  result TEXT NOT NULL,
  approval TEXT,
  schedule TEXT,
  escrow TEXT,
  rounds TEXT NOT NULL,
  completion TEXT CHECK (
    completion IS NULL OR (completion ->> 'issued' = confirmed AND confirmed + (completion ->> 'cancelled') = pool)
  ),
  milestones TEXT NOT NULL,
  wording_hash TEXT REFERENCES wordings,
  created_at TEXT NOT NULL
) STRICT;

-- Apart from programmes, whose row every subscription rewrites.
CREATE TABLE drafts (
  programme_id TEXT PRIMARY KEY REFERENCES programmes,
  rules TEXT NOT NULL,
  findings TEXT NOT NULL
) STRICT;

CREATE TABLE people (
  programme_id TEXT NOT NULL REFERENCES programmes,
  id TEXT NOT NULL,
  position INTEGER NOT NULL,
  version INTEGER NOT NULL DEFAULT 1,
  name TEXT NOT NULL,
  -- Folded, because SQLite ignores case only in ASCII.
  search TEXT NOT NULL,
  details TEXT NOT NULL,
  inputs TEXT NOT NULL,
  eligible INTEGER NOT NULL,
  formula_shares INTEGER NOT NULL CHECK (formula_shares >= 0),
  adjustment TEXT,
  shares INTEGER NOT NULL CHECK (shares >= 0),
  reference TEXT,
  exclusion TEXT,
  erased INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (programme_id, id)
) STRICT;
CREATE INDEX people_in_order ON people (programme_id, position);
CREATE UNIQUE INDEX people_by_reference ON people (reference) WHERE reference IS NOT NULL;

CREATE TABLE invitations (
  token_hash TEXT PRIMARY KEY,
  programme_id TEXT NOT NULL,
  person_id TEXT NOT NULL,
  created_at TEXT NOT NULL,
  opened_at TEXT,
  revoked_at TEXT,
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;
CREATE INDEX invitations_by_person ON invitations (programme_id, person_id);

CREATE TABLE subscriptions (
  id INTEGER PRIMARY KEY,
  programme_id TEXT NOT NULL,
  person_id TEXT NOT NULL,
  round INTEGER NOT NULL,
  shares INTEGER NOT NULL CHECK (shares >= 0),
  form TEXT CHECK ((form IS NULL) = (shares = 0)),
  wording_hash TEXT REFERENCES wordings,
  language TEXT NOT NULL,
  channel TEXT NOT NULL CHECK (channel IN ('online', 'paper')),
  submitted_at TEXT NOT NULL,
  voided_at TEXT,
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;
-- A person has one standing answer a round, and any number of voided ones.
CREATE UNIQUE INDEX subscriptions_by_person ON subscriptions (programme_id, person_id, round, iif(voided_at IS NULL, 0, id));

CREATE TABLE offers (
  programme_id TEXT NOT NULL,
  person_id TEXT NOT NULL,
  round INTEGER NOT NULL CHECK (round > 0),
  shares INTEGER NOT NULL CHECK (shares > 0),
  PRIMARY KEY (programme_id, person_id, round),
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;

CREATE TABLE share_entries (
  id INTEGER PRIMARY KEY,
  programme_id TEXT NOT NULL,
  person_id TEXT NOT NULL,
  lot TEXT NOT NULL,
  kind TEXT NOT NULL,
  shares INTEGER NOT NULL CHECK (
    (kind IN ('confirmed', 'reinstated') AND shares > 0) OR (kind IN ('forfeited', 'withdrawn') AND shares < 0)
  ),
  price INTEGER NOT NULL CHECK (price >= 0),
  at TEXT NOT NULL,
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;
CREATE INDEX share_entries_by_person ON share_entries (programme_id, person_id);

CREATE TABLE audit_entries (
  id INTEGER PRIMARY KEY,
  at TEXT NOT NULL,
  -- The person who answers for the action. For an API key, whoever made it.
  actor_id TEXT NOT NULL,
  actor_name TEXT NOT NULL,
  action TEXT NOT NULL,
  programme_id TEXT,
  person_id TEXT,
  reason TEXT,
  before TEXT,
  after TEXT
) STRICT;
CREATE INDEX audit_by_person ON audit_entries (programme_id, person_id);

CREATE TABLE lockouts (
  subject TEXT PRIMARY KEY,
  attempts INTEGER NOT NULL,
  attempted_at INTEGER NOT NULL,
  locked_until INTEGER NOT NULL
) STRICT;
