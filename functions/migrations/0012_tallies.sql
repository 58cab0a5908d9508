-- The totals of each person, so that progress reads one row for each. Triggers keep them, and
-- backups leave them out. Decisions about shares and money still read the entries themselves.
ALTER TABLE people ADD COLUMN tally_requested INTEGER;
ALTER TABLE people ADD COLUMN tally_answered_round INTEGER;
ALTER TABLE people ADD COLUMN tally_offered_round INTEGER;
ALTER TABLE people ADD COLUMN tally_id_number TEXT;
ALTER TABLE people ADD COLUMN tally_shares INTEGER NOT NULL DEFAULT 0;
ALTER TABLE people ADD COLUMN tally_forfeited INTEGER NOT NULL DEFAULT 0;
ALTER TABLE people ADD COLUMN tally_cost INTEGER NOT NULL DEFAULT 0;
ALTER TABLE people ADD COLUMN tally_paid INTEGER NOT NULL DEFAULT 0;
ALTER TABLE people ADD COLUMN tally_refused INTEGER NOT NULL DEFAULT 0;
ALTER TABLE people ADD COLUMN tally_refunded INTEGER NOT NULL DEFAULT 0;
ALTER TABLE people ADD COLUMN tally_links INTEGER NOT NULL DEFAULT 0;
ALTER TABLE people ADD COLUMN tally_openings INTEGER NOT NULL DEFAULT 0;

CREATE TRIGGER tally_answer AFTER INSERT ON subscriptions BEGIN
  UPDATE people SET
    (tally_requested, tally_answered_round) = (
      SELECT sum(s.shares), max(round) FROM subscriptions s
      WHERE programme_id = people.programme_id AND person_id = people.id AND voided_at IS NULL),
    tally_id_number = (
      SELECT form ->> 'idNumber' FROM subscriptions s
      WHERE programme_id = people.programme_id AND person_id = people.id AND voided_at IS NULL
        AND form IS NOT NULL ORDER BY s.id DESC LIMIT 1)
  WHERE programme_id = NEW.programme_id AND id = NEW.person_id;
END;

CREATE TRIGGER tally_changed_answer AFTER UPDATE ON subscriptions BEGIN
  UPDATE people SET
    (tally_requested, tally_answered_round) = (
      SELECT sum(s.shares), max(round) FROM subscriptions s
      WHERE programme_id = people.programme_id AND person_id = people.id AND voided_at IS NULL),
    tally_id_number = (
      SELECT form ->> 'idNumber' FROM subscriptions s
      WHERE programme_id = people.programme_id AND person_id = people.id AND voided_at IS NULL
        AND form IS NOT NULL ORDER BY s.id DESC LIMIT 1)
  WHERE programme_id = NEW.programme_id AND id = NEW.person_id;
END;

CREATE TRIGGER tally_link AFTER INSERT ON invitations BEGIN
  UPDATE people SET
    (tally_links, tally_openings) = (
      SELECT count(*) - count(revoked_at), count(opened_at) FROM invitations
      WHERE programme_id = people.programme_id AND person_id = people.id)
  WHERE programme_id = NEW.programme_id AND id = NEW.person_id;
END;

CREATE TRIGGER tally_changed_link AFTER UPDATE ON invitations BEGIN
  UPDATE people SET
    (tally_links, tally_openings) = (
      SELECT count(*) - count(revoked_at), count(opened_at) FROM invitations
      WHERE programme_id = people.programme_id AND person_id = people.id)
  WHERE programme_id = NEW.programme_id AND id = NEW.person_id;
END;

CREATE TRIGGER tally_offer AFTER INSERT ON offers BEGIN
  UPDATE people SET
    tally_offered_round = max(coalesce(tally_offered_round, 0), NEW.round)
  WHERE programme_id = NEW.programme_id AND id = NEW.person_id;
END;

CREATE TRIGGER tally_share_entry AFTER INSERT ON share_entries BEGIN
  UPDATE people SET
    tally_shares = tally_shares + NEW.shares,
    tally_forfeited = tally_forfeited - iif(NEW.kind IN ('forfeited', 'reinstated'), NEW.shares, 0),
    tally_cost = tally_cost + iif(NEW.lot = 'past', 0, NEW.shares * NEW.price)
  WHERE programme_id = NEW.programme_id AND id = NEW.person_id;
END;

CREATE TRIGGER tally_money_entry AFTER INSERT ON money_entries BEGIN
  UPDATE people SET
    tally_paid = tally_paid + iif(NEW.purpose = 'subscription', NEW.amount, 0),
    tally_refused = tally_refused + iif(NEW.purpose = 'refund', NEW.amount, 0)
  WHERE programme_id = NEW.programme_id AND id = NEW.person_id;
END;

CREATE TRIGGER tally_refund AFTER INSERT ON refunds BEGIN
  UPDATE people SET
    tally_refunded = tally_refunded + NEW.amount
  WHERE programme_id = NEW.programme_id AND id = NEW.person_id;
END;

UPDATE people SET
    (tally_requested, tally_answered_round) = (
      SELECT sum(s.shares), max(round) FROM subscriptions s
      WHERE programme_id = people.programme_id AND person_id = people.id AND voided_at IS NULL),
    tally_id_number = (
      SELECT form ->> 'idNumber' FROM subscriptions s
      WHERE programme_id = people.programme_id AND person_id = people.id AND voided_at IS NULL
        AND form IS NOT NULL ORDER BY s.id DESC LIMIT 1),
    (tally_links, tally_openings) = (
      SELECT count(*) - count(revoked_at), count(opened_at) FROM invitations
      WHERE programme_id = people.programme_id AND person_id = people.id),
    tally_offered_round = (
      SELECT max(round) FROM offers WHERE programme_id = people.programme_id AND person_id = people.id),
    (tally_shares, tally_forfeited, tally_cost) = (
      SELECT coalesce(sum(e.shares), 0),
        coalesce(-sum(e.shares) FILTER (WHERE kind IN ('forfeited', 'reinstated')), 0),
        coalesce(sum(e.shares * price) FILTER (WHERE lot <> 'past'), 0)
      FROM share_entries e WHERE programme_id = people.programme_id AND person_id = people.id),
    (tally_paid, tally_refused) = (
      SELECT coalesce(sum(amount) FILTER (WHERE purpose = 'subscription'), 0),
        coalesce(sum(amount) FILTER (WHERE purpose = 'refund'), 0)
      FROM money_entries WHERE programme_id = people.programme_id AND person_id = people.id),
    tally_refunded = (
      SELECT coalesce(sum(amount), 0) FROM refunds
      WHERE programme_id = people.programme_id AND person_id = people.id);
