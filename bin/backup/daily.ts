import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Client } from '../../shared/api/client.ts'
import { operationsApi } from '../../shared/api/operations.ts'
import { dateInVietnam } from '../../shared/vietnam/dates.ts'
import { saveBackup } from '../commands/backup.ts'
import { passphrase, protection } from './passphrase.ts'

const NAME = /^esop-vn-\d{4}-\d\d-\d\d\.jsonl\.gz(\.age)?$/
const KEPT = 30
/** A day's backup is due at two in the morning, Vietnam time, when nobody is subscribing. */
const DUE_AFTER_MIDNIGHT_MS = 2 * 3_600_000

/** Makes the day's backup unless it is there. Only then does it remove the oldest. */
export async function backUpDaily(call: Client, folder: string, now: Date): Promise<void> {
  mkdirSync(folder, { recursive: true })
  const stem = `esop-vn-${dateInVietnam(new Date(now.getTime() - DUE_AFTER_MIDNIGHT_MS))}.jsonl.gz`
  const earlier = readdirSync(folder)
    .filter((name) => NAME.test(name))
    .sort()
  if (earlier.some((name) => name.startsWith(stem))) {
    return
  }
  // A new server that awaits a restore has nothing to keep.
  const { tables } = await call(operationsApi.getBackupManifest, {})
  if (tables.every(({ rows }) => rows === 0)) {
    return
  }
  const path = join(folder, passphrase() ? `${stem}.age` : stem)
  await saveBackup(call, path)
  for (const name of earlier.slice(0, 1 - KEPT)) {
    rmSync(join(folder, name))
  }
  console.log(`Backed up to ${path}, ${protection()}`)
}
