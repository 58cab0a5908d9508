CREATE TABLE statements (
  id TEXT PRIMARY KEY,
  programme_id TEXT NOT NULL REFERENCES programmes,
  summary TEXT NOT NULL,
  -- The state that the preview was worked out from. In any other, it is stale.
  seen TEXT NOT NULL,
  created_at TEXT NOT NULL,
  confirmed_at TEXT
) STRICT;

-- A preview's lines. Confirming moves them to `movements`.
CREATE TABLE statement_lines (
  statement_id TEXT NOT NULL REFERENCES statements ON DELETE CASCADE,
  position INTEGER NOT NULL,
  line TEXT NOT NULL,
  PRIMARY KEY (statement_id, position)
) STRICT;

CREATE TABLE movements (
  id TEXT PRIMARY KEY,
  programme_id TEXT NOT NULL REFERENCES programmes,
  date TEXT NOT NULL,
  time TEXT,
  -- Negative for a debit.
  amount INTEGER NOT NULL,
  memo TEXT NOT NULL,
  -- Of the date, amount and memo. It outlives the memo, so that an erased line still books only once.
  likeness TEXT,
  reference TEXT,
  balance INTEGER,
  source TEXT NOT NULL CHECK (source IN ('statement', 'manual')),
  -- A manual movement becomes `void` when it is undone, or when its statement line takes its place.
  state TEXT NOT NULL CHECK (state IN ('review', 'late', 'decided', 'ignored', 'void')),
  person_id TEXT,
  reason TEXT NOT NULL,
  version INTEGER NOT NULL DEFAULT 1,
  CHECK ((state = 'ignored') = (amount <= 0))
) STRICT;
CREATE INDEX movements_by_state ON movements (programme_id, state);

-- The entries of a decided movement add up to its amount, and those of any other to nothing.
CREATE TABLE money_entries (
  id INTEGER PRIMARY KEY,
  programme_id TEXT NOT NULL REFERENCES programmes,
  movement_id TEXT NOT NULL REFERENCES movements,
  purpose TEXT NOT NULL CHECK (purpose IN ('subscription', 'refund', 'other')),
  person_id TEXT CHECK (purpose <> 'subscription' OR person_id IS NOT NULL),
  amount INTEGER NOT NULL CHECK (amount <> 0),
  at TEXT NOT NULL,
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;
CREATE INDEX money_entries_by_person ON money_entries (programme_id, person_id);
CREATE INDEX money_entries_by_movement ON money_entries (movement_id);

-- Money paid back: to a person on the roster, or to whoever sent a movement.
CREATE TABLE refunds (
  id INTEGER PRIMARY KEY,
  programme_id TEXT NOT NULL REFERENCES programmes,
  person_id TEXT,
  movement_id TEXT REFERENCES movements CHECK ((movement_id IS NULL) <> (person_id IS NULL)),
  amount INTEGER NOT NULL CHECK (amount > 0),
  paid_on TEXT NOT NULL,
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;
CREATE INDEX refunds_by_person ON refunds (programme_id, person_id);
CREATE INDEX refunds_by_movement ON refunds (movement_id);
