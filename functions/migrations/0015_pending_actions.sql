-- What one person has asked for, and a second has yet to confirm.
CREATE TABLE pending_actions (
  programme_id TEXT PRIMARY KEY REFERENCES programmes,
  action TEXT NOT NULL,
  body TEXT NOT NULL,
  asked_by TEXT NOT NULL,
  asker_name TEXT NOT NULL,
  asked_at TEXT NOT NULL
) STRICT;
