import { expect } from 'vitest'

/**
 * Queries that find a row only if an invariant is broken. They read the tables, and trust none of
 * the Worker's sums.
 */
const BREACHES = {
  'confirmed shares are the sum of the entries, and within the pool': `
    SELECT id FROM programmes g
    WHERE confirmed > pool
      OR confirmed <> (SELECT total(shares) FROM share_entries WHERE programme_id = g.id)`,
  'issued and cancelled make the pool': `
    SELECT id FROM programmes
    WHERE (status = 'completed') <> (completion IS NOT NULL)
      OR (completion ->> 'issued') + (completion ->> 'cancelled') <> pool`,
  'no lot is negative': `
    SELECT person_id FROM share_entries
    GROUP BY programme_id, person_id, lot HAVING sum(shares) < 0`,
  'nobody holds more than they asked for': `
    SELECT person_id FROM share_entries e
    WHERE lot <> 'past' AND programme_id NOT IN (SELECT id FROM programmes WHERE terms ->> 'acceptance' = 'automatic')
    GROUP BY programme_id, person_id
    HAVING sum(shares) > (SELECT total(shares) FROM subscriptions
      WHERE programme_id = e.programme_id AND person_id = e.person_id AND voided_at IS NULL)`,
  'every online form has its shares and its audit entry': `
    SELECT id FROM subscriptions s WHERE shares > 0 AND (
      NOT EXISTS (SELECT 1 FROM audit_entries
        WHERE programme_id = s.programme_id AND person_id = s.person_id
          AND action = 'subscription.submitted')
      OR NOT EXISTS (SELECT 1 FROM share_entries
        WHERE programme_id = s.programme_id AND person_id = s.person_id))`,
  'a decided movement is wholly attributed, and any other not at all': `
    SELECT id FROM movements m
    WHERE (SELECT total(amount) FROM money_entries WHERE movement_id = m.id)
      <> iif(state = 'decided', amount - set_off, 0)`,
  'every issued share is paid for': `
    SELECT person_id FROM share_entries e
    WHERE lot <> 'past' AND programme_id IN (SELECT id FROM programmes WHERE status = 'completed')
    GROUP BY programme_id, person_id
    HAVING sum(shares * price) + (SELECT total(amount) FROM refunds
        WHERE programme_id = e.programme_id AND person_id = e.person_id)
      > (SELECT total(amount) FROM money_entries
        WHERE programme_id = e.programme_id AND person_id = e.person_id)`,
  'the tallies are those of the entries': `
    SELECT id FROM people p
    WHERE (tally_shares, tally_cost) <> (SELECT total(e.shares), total(e.shares * price * (lot <> 'past'))
        FROM share_entries e WHERE programme_id = p.programme_id AND person_id = p.id)
      OR tally_paid + tally_refused <> (SELECT total(amount) FROM money_entries
        WHERE programme_id = p.programme_id AND person_id = p.id AND purpose <> 'other')
      OR tally_requested IS NOT (SELECT sum(s.shares) FROM subscriptions s
        WHERE programme_id = p.programme_id AND person_id = p.id AND voided_at IS NULL)`,
  'the roster is whole': `
    SELECT id FROM programmes g
    WHERE result ->> 'headcount' <> (SELECT count(*) FROM people WHERE programme_id = g.id)`,
}

/** `query` runs SQL and gives its rows. */
export async function expectInvariants(query) {
  for (const [invariant, sql] of Object.entries(BREACHES)) {
    expect(await query(sql), invariant).toEqual([])
  }
}
