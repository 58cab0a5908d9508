import type { Finding } from '../../shared/core/findings.ts'
import type { Draft } from '../../shared/programme/draft.ts'
import type { Member } from '../../shared/programme/member.ts'
import type { Programme } from '../../shared/programme/programme.ts'
import type { Change } from './change.ts'
import { replaceMembers } from './people.ts'
import { saveProgramme } from './programme.ts'
import { first, query } from './sql.ts'

// Enough to show what is wrong, and small enough for one row.
const MOST_STORED_FINDINGS = 200

export async function loadDraftFindings(db: D1Database, programmeId: string): Promise<Finding[]> {
  const draft = await first(
    db,
    query.selectFrom('drafts').select('findings').where('programme_id', '=', programmeId),
  )
  return draft ? JSON.parse(draft.findings) : []
}

/** Stores a new calculation of a draft whose roster was `before`. */
export function saveDraft(
  change: Change,
  programme: Programme,
  before: readonly Member[],
  { terms, members, result, findings }: Draft,
): Programme {
  const saved = saveProgramme(change, { ...programme, terms, result })
  const kept = findings
    .slice(0, MOST_STORED_FINDINGS)
    .map(({ row, rows, sheet, cell, ...finding }) => finding)
  change.add(
    query
      .updateTable('drafts')
      .set({ rules: programme.rulesJson, findings: kept })
      .where('programme_id', '=', programme.id),
  )
  replaceMembers(change, programme.id, before, members)
  return saved
}
