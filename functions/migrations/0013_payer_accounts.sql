-- The account that a transfer came from, where the statement names it, so that a refund can return there.
ALTER TABLE movements ADD COLUMN payer TEXT;
ALTER TABLE statement_lines ADD COLUMN payer TEXT;
