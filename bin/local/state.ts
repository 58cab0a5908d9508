import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** What a local server keeps beside its database. A deployment has Cloudflare's secrets instead. */
export interface LocalState {
  secret?: string
  /** Of the secret that it last ran with. */
  secretFingerprint?: string
  adminKey?: string
  demoProgrammeId?: string
}

const FILE = 'local.json'

export function readState(dataDirectory: string): LocalState {
  const path = join(dataDirectory, FILE)
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as LocalState) : {}
}

export function writeState(dataDirectory: string, state: LocalState): void {
  mkdirSync(dataDirectory, { recursive: true })
  // Release 1.0.0 left the folder open to everyone on the machine.
  if (statSync(dataDirectory).uid === process.getuid?.()) {
    chmodSync(dataDirectory, 0o700)
  }
  writeFileSync(join(dataDirectory, FILE), JSON.stringify(state, null, 2), { mode: 0o600 })
}
