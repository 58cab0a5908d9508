import { messages } from './messages.ts'
import { Failure } from './problems.ts'
import type { Call } from './route.ts'

/** Refuses an edit that was made from an older version than the stored one. */
export function requireVersion({ expectedVersion }: Call, storedVersion: number): void {
  if (expectedVersion !== undefined && expectedVersion !== storedVersion)
    throw new Failure(412, messages.changedMeanwhile({}))
}
