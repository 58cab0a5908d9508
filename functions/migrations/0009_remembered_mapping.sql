-- How the last list was read, for the next one with the same columns.
ALTER TABLE programmes ADD COLUMN remembered_mapping TEXT;
