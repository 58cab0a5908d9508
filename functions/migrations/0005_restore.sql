-- Holds a row from the start of a restore until every table has been checked.
CREATE TABLE restoring (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  manifest TEXT NOT NULL
) STRICT;
