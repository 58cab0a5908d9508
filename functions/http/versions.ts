import type { Contract } from '../../shared/api/contract.ts'
import { messages } from './messages.ts'
import { Failure } from './problems.ts'
import type { Call } from './route.ts'

export function versionIn(ifMatch: string | undefined): number | undefined {
  if (!ifMatch || ifMatch === '*') {
    return undefined
  }
  const digits = ifMatch.replace(/^W\/|"/g, '')
  if (!/^\d{1,15}$/.test(digits)) {
    throw new Failure(422, messages.badVersion({}))
  }
  return Number(digits)
}

/** Refuses an edit that was made from an older version than the stored one. */
export function requireVersion({ expectedVersion }: Call, storedVersion: number): void {
  if (expectedVersion !== undefined && expectedVersion !== storedVersion) {
    throw new Failure(412, messages.changedMeanwhile({}))
  }
}

/** A record's version, as `If-Match` takes it. A backup's `version` is that of its format. */
export function entityTag({ path }: Contract, result: unknown): Record<string, string> {
  const { version } = result as { version?: unknown }
  return typeof version === 'number' && !path.startsWith('/backup') ? { ETag: `"${version}"` } : {}
}
