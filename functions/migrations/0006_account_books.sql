-- Each escrow account gets one book, for all the programmes that use or used it.
PRAGMA defer_foreign_keys = on;

ALTER TABLE programmes ADD COLUMN former_escrows TEXT NOT NULL DEFAULT '[]';

-- An account is named by the BIN of its bank, a colon, and its number without leading zeros.
ALTER TABLE statements ADD COLUMN account TEXT;
ALTER TABLE statements ADD COLUMN layout TEXT;
-- The movements on it that another layout had dated outside its days.
ALTER TABLE statements ADD COLUMN strays TEXT NOT NULL DEFAULT '[]';
-- The days that the statement speaks for, where it prints them.
ALTER TABLE statements ADD COLUMN period TEXT;
-- How much of which hand entries the lines of a preview confirm.
ALTER TABLE statements ADD COLUMN confirmations TEXT NOT NULL DEFAULT '[]';

-- The lines of the feed that a preview confirms.
ALTER TABLE statements ADD COLUMN from_feed TEXT NOT NULL DEFAULT '[]';

CREATE TABLE feeds (
  name TEXT PRIMARY KEY,
  sealed_secret TEXT NOT NULL
) STRICT;

-- Previews last a day, and those made before this point are refused as stale.
DROP TABLE statement_lines;
CREATE TABLE statement_lines (
  statement_id TEXT NOT NULL REFERENCES statements ON DELETE CASCADE,
  position INTEGER NOT NULL,
  programme_id TEXT NOT NULL,
  date TEXT NOT NULL,
  posted_on TEXT,
  time TEXT,
  amount INTEGER NOT NULL,
  memo TEXT NOT NULL,
  likeness TEXT NOT NULL,
  layout TEXT,
  reference TEXT,
  balance INTEGER,
  state TEXT NOT NULL,
  person_id TEXT,
  reason TEXT NOT NULL,
  twin_id TEXT,
  PRIMARY KEY (statement_id, position)
) STRICT;

-- A debit can now wait for a decision. SQLite changes a CHECK only by making the table again.
CREATE TABLE earlier_movements AS SELECT * FROM movements ORDER BY rowid;
DROP TABLE movements;
CREATE TABLE movements (
  id TEXT PRIMARY KEY,
  -- The programme in which it counts, or waits for a decision.
  programme_id TEXT NOT NULL REFERENCES programmes,
  date TEXT NOT NULL,
  time TEXT,
  -- Negative for a debit.
  amount INTEGER NOT NULL,
  memo TEXT NOT NULL,
  -- A hash of the date, amount and memo. It outlives an erased memo.
  likeness TEXT,
  reference TEXT,
  balance INTEGER,
  source TEXT NOT NULL CHECK (source IN ('statement', 'manual', 'feed')),
  -- A settled debit is ignored. What was struck out, reversed, undone or replaced is void.
  state TEXT NOT NULL CHECK (state IN ('review', 'late', 'decided', 'ignored', 'void')),
  person_id TEXT,
  reason TEXT NOT NULL,
  version INTEGER NOT NULL DEFAULT 1,
  account TEXT,
  -- The id under which the feed reported it.
  feed_id TEXT UNIQUE,
  posted_on TEXT,
  layout TEXT,
  -- The movement that this one may repeat or reverse.
  twin_id TEXT,
  -- What no longer counts: of a hand entry, what the bank confirmed, and of a credit, what went back.
  set_off INTEGER NOT NULL DEFAULT 0 CHECK (set_off BETWEEN 0 AND max(amount, 0)),
  -- 0 for what release 1.0.0 booked, until someone has looked at any doubt about it.
  checked INTEGER NOT NULL DEFAULT 0,
  CHECK (iif(amount > 0, state <> 'ignored', state NOT IN ('late', 'decided')))
) STRICT;
INSERT INTO movements (
  id, programme_id, date, time, amount, memo, likeness,
  reference, balance, source, state, person_id, reason, version
)
SELECT
  id, programme_id, date, time, amount, memo, likeness,
  reference, balance, source, state, person_id, reason, version
FROM earlier_movements ORDER BY rowid;
DROP TABLE earlier_movements;
CREATE INDEX movements_by_state ON movements (programme_id, state);
CREATE INDEX movements_by_account ON movements (account, checked);

-- The audit trail says which accounts a programme has used, and until when. A restore of an
-- older backup does the same, in functions/store/upgrade-books.ts.
UPDATE programmes SET former_escrows = (
  SELECT json_group_array(json(before)) FROM audit_entries
  WHERE programme_id = programmes.id AND action = 'programme.escrow-changed' AND before IS NOT NULL
);
UPDATE statements SET account = (
  SELECT (escrow ->> 'bankBin') || ':' || ltrim(escrow ->> 'accountNumber', '0') FROM (
    SELECT coalesce(
      (SELECT before FROM audit_entries
       WHERE programme_id = statements.programme_id AND action = 'programme.escrow-changed'
         AND at > statements.created_at ORDER BY id LIMIT 1),
      (SELECT escrow FROM programmes WHERE id = statements.programme_id)
    ) AS escrow
  )
);
UPDATE movements SET account = coalesce(
  (SELECT account FROM statements WHERE id = substr(movements.id, 1, 36) AND source = 'statement'),
  (SELECT (escrow ->> 'bankBin') || ':' || ltrim(escrow ->> 'accountNumber', '0')
   FROM programmes WHERE id = movements.programme_id)
);
