-- The names of the terms that someone has given, as against those that a preset filled in.
ALTER TABLE programmes ADD COLUMN entered_terms TEXT NOT NULL DEFAULT '[]';
