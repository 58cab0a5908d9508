import { LATEST_FORM, moneyOf, OF_PERSON } from './store.ts'

/** Each person of programme `?1` with their figures and how far they have come. */
export const PEOPLE_WITH_PROGRESS = `(SELECT *, CASE
    WHEN exclusion IS NOT NULL THEN 'excluded'
    WHEN requested > 0 THEN iif(confirmed > 0 AND paid >= cost, 'paid', 'subscribed')
    WHEN requested = 0 THEN 'declined'
    WHEN NOT eligible THEN 'ineligible'
    WHEN openings > 0 THEN 'opened'
    WHEN links > 0 THEN 'invited'
    ELSE 'uninvited' END AS progress
  FROM (SELECT p.*,
    (SELECT sum(s.shares) FROM subscriptions s WHERE ${OF_PERSON} AND voided_at IS NULL) AS requested,
    (SELECT coalesce(sum(e.shares), 0) FROM share_entries e WHERE ${OF_PERSON}) AS confirmed,
    (SELECT coalesce(sum(e.shares * price), 0) FROM share_entries e WHERE ${OF_PERSON}) AS cost,
    ${moneyOf('subscription')} AS paid,
    coalesce(${LATEST_FORM} ->> 'idNumber' <> p.details ->> 'idNumber', 0) AS id_differs,
    (SELECT count(opened_at) FROM invitations WHERE ${OF_PERSON}) AS openings,
    (SELECT count(*) FROM invitations WHERE ${OF_PERSON} AND revoked_at IS NULL) AS links
    FROM people p WHERE programme_id = ?1))`

/** Who in `PEOPLE_WITH_PROGRESS s` has an offer to answer, or money to pay, in programme `?1`. */
export const YET_TO_ACT = `(s.exclusion IS NULL AND s.links > 0 AND (s.paid < s.cost OR (SELECT CASE phase
    WHEN 'registration' THEN s.requested IS NULL
    WHEN 'round' THEN EXISTS (SELECT 1 FROM offers o WHERE o.programme_id = ?1 AND o.person_id = s.id AND o.round = json_array_length(rounds)
      AND NOT EXISTS (SELECT 1 FROM subscriptions WHERE programme_id = ?1 AND person_id = s.id AND round = o.round AND voided_at IS NULL))
    END FROM programmes WHERE id = ?1)))`
