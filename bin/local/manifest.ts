import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { V4WorkerOptions } from 'miniflare'
import { DIST } from '../paths.ts'

export interface Migration {
  name: string
  statements: string[]
}

/** What the build takes from wrangler.toml, so that serving needs no wrangler. */
export interface Manifest {
  worker: Pick<
    V4WorkerOptions,
    'compatibilityDate' | 'compatibilityFlags' | 'ratelimits' | 'assets'
  >
  migrations: Migration[]
}

export const MANIFEST_PATH = join(DIST, 'manifest.json')

export function readManifest(): Manifest {
  return JSON.parse(readFileSync(MANIFEST_PATH, 'utf8')) as Manifest
}

/** The same record as `wrangler d1 migrations apply` keeps. */
export const MIGRATIONS_TABLE = `CREATE TABLE IF NOT EXISTS d1_migrations (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT UNIQUE,
  applied_at TIMESTAMP DEFAULT CURRENT_TIMESTAMP NOT NULL)`
