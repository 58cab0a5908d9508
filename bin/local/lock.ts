import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { CommandError } from '../failure.ts'

const SQLITE_BUSY = 5
/** For a server that is just stopping. */
const WAIT_MS = 2_000
/** A connection that is garbage-collected gives up its lock. */
const held: DatabaseSync[] = []

/**
 * Until this process ends. SQLite's lock is the system's, so unlike a file with a pid it cannot
 * outlive a crash.
 */
export function lockFolder(dataDirectory: string): void {
  const lock = new DatabaseSync(join(dataDirectory, 'lock'), { timeout: WAIT_MS })
  try {
    lock.exec('BEGIN EXCLUSIVE')
    held.push(lock)
  } catch (thrown) {
    lock.close()
    throw (thrown as { errcode?: number }).errcode === SQLITE_BUSY
      ? new CommandError(`Another esop-vn is using the data folder ${dataDirectory}.`)
      : thrown
  }
}
