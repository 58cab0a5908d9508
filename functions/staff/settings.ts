import type { Settings } from '../../shared/api/staff.ts'
import { DEFAULT_HOLIDAYS } from '../../shared/vietnam/working-days.ts'
import { first } from '../database/query.ts'

const DEFAULTS: Settings = { twoPersonRule: false, holidays: DEFAULT_HOLIDAYS }

/** Only what was changed is stored, so a release's newer holiday table reaches those who never edited theirs. */
export async function loadSettings(
  db: D1Database,
): Promise<{ version: number; stored: Partial<Settings>; settings: Settings }> {
  const row = await first<{ version: number; settings: string }>(
    db,
    'SELECT * FROM settings ORDER BY version DESC LIMIT 1',
  )
  const stored = JSON.parse(row?.settings ?? '{}') as Partial<Settings>
  return { version: row?.version ?? 0, stored, settings: { ...DEFAULTS, ...stored } }
}
