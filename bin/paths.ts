import { join } from 'node:path'

// Both this file and the bundle that it ends up in, `dist/cli.js`, are one level below the package.
export const ROOT = join(import.meta.dirname, '..')
export const DIST = join(ROOT, 'dist')
