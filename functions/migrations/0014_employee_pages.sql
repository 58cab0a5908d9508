-- What employees are shown beside their offer.
ALTER TABLE programmes ADD COLUMN regulation TEXT;
ALTER TABLE programmes ADD COLUMN market_price TEXT;

-- Signed regulations, in base64 pieces that fit a row. One that is replaced stays, since forms name it.
CREATE TABLE regulation_pieces (
  programme_id TEXT NOT NULL REFERENCES programmes,
  version TEXT NOT NULL,
  position INTEGER NOT NULL,
  content TEXT NOT NULL,
  PRIMARY KEY (programme_id, version, position)
) STRICT;

-- Where someone asks for their refund to be sent.
ALTER TABLE people ADD COLUMN refund_account TEXT;
