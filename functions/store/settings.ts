import type { Settings } from '../../shared/api/staff.ts'
import type { HolidayTable } from '../../shared/vietnam/working-days.ts'
import { DEFAULT_HOLIDAYS } from '../../shared/vietnam/working-days.ts'
import type { Change } from './change.ts'
import { first, query } from './sql.ts'

const DEFAULTS: Settings = {
  twoPersonRule: false,
  secondPerson: false,
  requireAuthenticator: false,
  holidays: DEFAULT_HOLIDAYS,
}

export interface StoredSettings {
  version: number
  /** Only these are stored, so a newer holiday table reaches those who never edited theirs. */
  edited: Partial<Settings>
  settings: Settings
}

export async function loadSettings(db: D1Database): Promise<StoredSettings> {
  const latest = await first(
    db,
    query
      .selectFrom('settings')
      .select(['version', 'settings'])
      .orderBy('version', 'desc')
      .limit(1),
  )
  const edited: Partial<Settings> = latest ? JSON.parse(latest.settings) : {}
  return { version: latest?.version ?? 0, edited, settings: { ...DEFAULTS, ...edited } }
}

export async function loadHolidays(db: D1Database): Promise<HolidayTable> {
  return (await loadSettings(db)).settings.holidays
}

/** Fails the batch if the settings have changed since they were read. */
export function saveSettings(
  change: Change,
  { version, edited }: StoredSettings,
  edits: Partial<Settings>,
): void {
  change.add(
    query
      .insertInto('settings')
      .values({ version: version + 1, settings: { ...edited, ...edits } }),
  )
}
