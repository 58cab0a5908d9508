/** A guard failed because another request got in first. Nothing was written. */
export class LostRace extends Error {
  override readonly name = 'LostRace'
}

/** Any other constraint failed. The message names the constraint, and quotes no data. */
export class ConstraintFault extends Error {
  override readonly name = 'ConstraintFault'
}

/** The constraints that are there to stop the later of two requests, in SQLite's words. */
const GUARDS = [
  // A write that finds a newer version sets it to NULL.
  'NOT NULL constraint failed: companies.version',
  'NOT NULL constraint failed: programmes.version',
  'NOT NULL constraint failed: programmes.activity',
  'NOT NULL constraint failed: people.version',
  // Two requests each found the place free.
  'UNIQUE constraint failed: companies.registration_number',
  'UNIQUE constraint failed: settings.version',
  'UNIQUE constraint failed: user.email',
  'UNIQUE constraint failed: movements.feed_id',
  'UNIQUE constraint failed: idempotent_requests.key_hash',
  'UNIQUE constraint failed: emails.programme_id, emails.person_id, emails.kind, emails.occasion',
  // A reference is drawn at random, so running again draws another.
  'UNIQUE constraint failed: people.reference',
  // A password link works once.
  'CHECK constraint failed: uses <= 1',
]

// D1 puts SQLite's message between `D1_ERROR: ` and the name of its code.
const BROKEN_CONSTRAINT =
  /(?:[A-Z][A-Z ]+ constraint failed|cannot store|datatype mismatch).*?(?=: SQLITE_|$)/s

/** By D1's messages, the first that fits. A fetch that fails has no `D1_` prefix. */
const KINDS = [
  ['unmigrated', /no such (table|column)/],
  [
    'too-large',
    /SQLITE_TOOBIG|too big|too long|limited to \d+ ?MiB|exceeded its (memory|CPU time) limit/i,
  ],
  ['full', /exceeded.*maximum.*(DB size|storage)|SQLITE_FULL/i],
  ['overloaded', /overloaded|SQLITE_BUSY|exceeded timeout/i],
  ['refused', /SQLITE_|D1_(TYPE|COLUMN)/],
] as const

/** The database failed. `lost` is any fault on the way to it or back, and may pass at once. */
export class StorageFault extends Error {
  override readonly name = 'StorageFault'
  readonly kind: (typeof KINDS)[number][0] | 'lost'

  constructor(cause: unknown) {
    const kind = KINDS.find(([, pattern]) => pattern.test(String(cause)))?.[0] ?? 'lost'
    super(kind, { cause })
    this.kind = kind
  }
}

/** What a failed call to D1 means. */
export function classifyFailure(thrown: unknown): Error {
  const [constraint] = BROKEN_CONSTRAINT.exec(String(thrown)) ?? []
  if (constraint === undefined) {
    return new StorageFault(thrown)
  }
  return GUARDS.includes(constraint) ? new LostRace(constraint) : new ConstraintFault(constraint)
}

export function throwClassified(thrown: unknown): never {
  throw classifyFailure(thrown)
}
