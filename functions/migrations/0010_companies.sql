-- A company stands above its programmes, and an employee above their rows on its rosters.
CREATE TABLE companies (
  id TEXT PRIMARY KEY,
  -- Without spaces or punctuation.
  registration_number TEXT UNIQUE,
  details TEXT NOT NULL,
  -- A stale write sets it to NULL, which aborts its whole batch.
  version INTEGER NOT NULL,
  -- Base64.
  logo TEXT
) STRICT;

ALTER TABLE programmes ADD COLUMN company_id TEXT REFERENCES companies;
-- The terms that were worked out from earlier issuances of the company.
ALTER TABLE programmes ADD COLUMN carried_terms TEXT NOT NULL DEFAULT '[]';

-- The rows of one employee share it.
ALTER TABLE people ADD COLUMN employee_id TEXT;
CREATE INDEX people_by_employee ON people (employee_id);

-- Employees who look alike, and whom HR has said are two people.
CREATE TABLE namesakes (
  one TEXT NOT NULL,
  other TEXT NOT NULL,
  PRIMARY KEY (one, other)
) STRICT;

-- An email can be of any kind, go to a member of staff, and be tried again.
CREATE TABLE outbox (
  id INTEGER PRIMARY KEY,
  programme_id TEXT NOT NULL REFERENCES programmes,
  person_id TEXT,
  kind TEXT NOT NULL,
  -- What the email is for. Nobody gets two of a kind for one occasion.
  occasion TEXT NOT NULL,
  origin TEXT NOT NULL,
  status TEXT NOT NULL CHECK (status IN ('queued', 'sending', 'sent', 'failed')),
  error TEXT,
  updated_at TEXT NOT NULL,
  user_id TEXT CHECK ((user_id IS NULL) <> (person_id IS NULL)),
  attempts INTEGER NOT NULL DEFAULT 0,
  -- It waits until then.
  due_at TEXT,
  UNIQUE (programme_id, person_id, kind, occasion),
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;
INSERT INTO outbox (id, programme_id, person_id, kind, occasion, origin, status, error, updated_at)
SELECT id, programme_id, person_id, kind, occasion, origin, status, error, updated_at FROM emails;
DROP TABLE emails;
ALTER TABLE outbox RENAME TO emails;
CREATE INDEX emails_by_status ON emails (status);
CREATE UNIQUE INDEX emails_to_staff ON emails (programme_id, user_id, kind, occasion)
WHERE user_id IS NOT NULL;
