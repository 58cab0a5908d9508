CREATE TABLE register_events (
  id TEXT PRIMARY KEY,
  programme_id TEXT NOT NULL REFERENCES programmes,
  person_id TEXT,
  happened_on TEXT NOT NULL,
  happening TEXT NOT NULL,
  recorded_at TEXT NOT NULL,
  voided_at TEXT,
  FOREIGN KEY (programme_id, person_id) REFERENCES people
) STRICT;
CREATE INDEX register_events_by_person ON register_events (programme_id, person_id);
