import { readFileSync } from 'node:fs'
import { join } from 'node:path'

// Both this file and the bundles that it ends up in, `dist/*.js`, are one level below the package.
export const ROOT = join(import.meta.dirname, '..')
export const DIST = join(ROOT, 'dist')

export function readPackage(): { version: string; dependencies: Record<string, string> } {
  return JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
}
