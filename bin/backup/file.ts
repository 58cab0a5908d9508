// A backup is gzipped JSON, a value a line: the manifest, then each page. Gzip's checksum covers it
// all.
import { createWriteStream, renameSync, rmSync } from 'node:fs'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'
import * as z from 'zod'
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  type BackupManifest,
  type BackupPage,
  backupManifestSchema,
  backupPageSchema,
} from '../../shared/api/operations.ts'
import { CommandError } from '../failure.ts'
import { decrypted, encrypted } from './passphrase.ts'

/** What every version's first line has. */
const versionSchema = z.object({ format: z.literal(BACKUP_FORMAT), version: z.int() })

/** The file appears only once it is whole. */
export async function writeBackup(
  path: string,
  manifest: BackupManifest,
  pages: AsyncIterable<BackupPage>,
): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    yield `${JSON.stringify(manifest)}\n`
    for await (const page of pages) {
      yield `${JSON.stringify(page)}\n`
    }
  }
  const partial = `${path}.partial`
  const file = createWriteStream(partial, { mode: 0o600, flush: true })
  try {
    await pipeline(lines, createGzip(), encrypted, file)
    renameSync(partial, path)
  } finally {
    if (!file.closed) {
      await new Promise<void>((resolve) => file.once('close', resolve))
    }
    rmSync(partial, { force: true })
  }
}

/** Reads the whole file, so that a bad one is refused before any of it is sent. */
export async function checkBackup(path: string): Promise<BackupManifest> {
  let manifest: BackupManifest | undefined
  const found = new Map<string, number>()
  for await (const value of valuesIn(path)) {
    if (manifest) {
      const { table, rows } = parse(path, backupPageSchema, value)
      found.set(table, (found.get(table) ?? 0) + rows.length)
    } else {
      manifest = parseManifest(path, value)
    }
  }
  if (!manifest) {
    throw damaged(path, 'it is empty')
  }
  for (const { name, rows } of manifest.tables) {
    const count = found.get(name) ?? 0
    if (count !== rows) {
      throw damaged(path, `“${name}” has ${count} of its ${rows} rows`)
    }
  }
  return manifest
}

export async function* pagesIn(path: string): AsyncGenerator<BackupPage> {
  let lineCount = 0
  for await (const value of valuesIn(path)) {
    lineCount += 1
    if (lineCount > 1) {
      yield parse(path, backupPageSchema, value)
    }
  }
}

async function* valuesIn(path: string): AsyncGenerator<unknown> {
  const file = Readable.from(decrypted(path))
  const input = createGunzip()
  file.on('error', (fault) => input.destroy(fault)).pipe(input)
  try {
    // Not readline, which reads a thousand lines ahead, and these are a megabyte each.
    let unfinished = ''
    for await (const chunk of input.setEncoding('utf8')) {
      const [first, ...rest] = (chunk as string).split('\n')
      const lines = [unfinished + first, ...rest]
      unfinished = lines.pop() ?? ''
      for (const line of lines) {
        yield JSON.parse(line)
      }
    }
    if (unfinished) {
      yield JSON.parse(unfinished)
    }
  } catch (thrown) {
    if (thrown instanceof CommandError) {
      throw thrown
    }
    const { syscall, message } = thrown as NodeJS.ErrnoException
    if (syscall) {
      throw new CommandError(`Cannot read “${path}”: ${message}`)
    }
    // JSON's message would quote the data.
    throw damaged(path, thrown instanceof SyntaxError ? 'a line is not JSON' : message)
  } finally {
    file.destroy()
    input.destroy()
  }
}

function parseManifest(path: string, value: unknown): BackupManifest {
  const { version } = parse(path, versionSchema, value)
  if (version > BACKUP_VERSION) {
    throw new CommandError(
      `“${path}” is in backup format ${version}, ` +
        `and this release reads up to ${BACKUP_VERSION}. Upgrade esop-vn first.`,
    )
  }
  return parse(path, backupManifestSchema, value)
}

function parse<Value>(path: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value)
  if (!result.success) {
    throw damaged(path, 'a line is not in the backup format')
  }
  return result.data
}

function damaged(path: string, reason: string): CommandError {
  return new CommandError(
    `“${path}” is damaged, cut short or not a backup: ${reason}. Nothing was restored.`,
  )
}
