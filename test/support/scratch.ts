import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Gives a run one folder for its servers' data, and removes it afterwards. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'esop-vn-'))
  process.env.TEST_SCRATCH = folder
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
}
