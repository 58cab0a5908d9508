import { Payers } from '../../shared/payments/credits.ts'
import type { ProgrammeFacts } from '../../shared/programme/programme.ts'
import { loadStandings } from './ledger.ts'
import { loadClaims } from './movements.ts'

/** The statement's own programme, then the other open ones on its account. */
export async function loadPayers(
  db: D1Database,
  programme: ProgrammeFacts,
  onAccount: readonly ProgrammeFacts[],
): Promise<Payers[]> {
  const programmes = [
    programme,
    ...onAccount.filter(({ id, status }) => id !== programme.id && status === 'open'),
  ]
  const claims = await loadClaims(
    db,
    programmes.map(({ id }) => id),
  )
  const payers: Payers[] = []
  for (const each of programmes) {
    const own = claims.filter(({ programmeId }) => programmeId === each.id)
    payers.push(new Payers(each, await loadStandings(db, each.id), own))
  }
  return payers
}
