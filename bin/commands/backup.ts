import { existsSync } from 'node:fs'
import type { Client } from '../../shared/api/client.ts'
import { type BackupManifest, type BackupPage, operationsApi } from '../../shared/api/operations.ts'
import { sum } from '../../shared/core/sum.ts'
import { writeBackup } from '../backup/file.ts'
import { protection } from '../backup/passphrase.ts'
import { parseTarget } from '../backup/target.ts'
import { CommandError } from '../failure.ts'

const TRIES = 5

class ChangedMeanwhile extends Error {}

export async function backup(parameters: string[]): Promise<void> {
  const { path, call } = parseTarget(parameters)
  if (existsSync(path)) {
    throw new CommandError(`“${path}” exists already. Choose a new name.`)
  }
  const { tables } = await saveBackup(call, path)
  const rowCount = sum(tables.map(({ rows }) => rows))
  console.log(`Saved ${rowCount} rows to ${path}. It holds personal data, ${protection()}.`)
}

/** D1 has no snapshot across requests, so a copy during which the data changed is thrown away. */
export async function saveBackup(call: Client, path: string): Promise<BackupManifest> {
  for (let tries = 0; tries < TRIES; tries += 1) {
    const manifest = await call(operationsApi.getBackupManifest, {})
    try {
      await writeBackup(path, manifest, pagesOf(call, manifest))
      return manifest
    } catch (thrown) {
      if (!(thrown instanceof ChangedMeanwhile)) {
        throw thrown
      }
    }
  }
  throw new CommandError(
    `The data changed during each of ${TRIES} tries, so nothing was saved. ` +
      'Try again at a quieter time.',
  )
}

async function* pagesOf(
  call: Client,
  { tables, mark }: BackupManifest,
): AsyncGenerator<BackupPage> {
  for (const { name: table } of tables.filter(({ rows }) => rows > 0)) {
    for (let after = 0; ; ) {
      const { next, ...page } = await call(operationsApi.getBackupPage, { table, query: { after } })
      if (next === null) {
        break
      }
      yield page
      after = next
    }
  }
  if ((await call(operationsApi.getBackupManifest, {})).mark !== mark) {
    throw new ChangedMeanwhile()
  }
}
