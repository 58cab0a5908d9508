import type { MovementView, paymentsApi, QueuedMovement } from '../../../shared/api/payments.ts'
import { found } from '../../../shared/core/not-found.ts'
import { amountDue } from '../../../shared/ledger/account.ts'
import type { Matching, Payers } from '../../../shared/payments/credits.ts'
import { withMatchers } from '../../../shared/payments/credits.ts'
import { EVIDENCE } from '../../../shared/payments/messages.ts'
import type { Movement } from '../../../shared/payments/movement.ts'
import { withReason } from '../../../shared/payments/movement.ts'
import { suggestSplit } from '../../../shared/payments/payers.ts'
import { usesAccount } from '../../../shared/programme/escrow-accounts.ts'
import type { Programme } from '../../../shared/programme/programme.ts'
import type { Handlers } from '../../http/route.ts'
import { loadDoubtsOf } from '../../store/accounts.ts'
import { listQueue, loadMovementsById } from '../../store/movements.ts'
import { loadPayers } from '../../store/payers.ts'
import { loadProgramme, loadProgrammesWithStatus } from '../../store/programme.ts'

const MOST_DOUBTS_LISTED = 100

async function loadSuggesters(
  db: D1Database,
  programme: Programme,
  queued: readonly Movement[],
): Promise<Payers[]> {
  if (!queued.some(({ amount }) => amount > 0)) {
    return []
  }
  const accounts = new Set(queued.map(({ account }) => account))
  const open = await loadProgrammesWithStatus(db, ['open'])
  return loadPayers(
    db,
    programme,
    open.filter((other) => [...accounts].some((account) => usesAccount(other, account))),
  )
}

export const reviewHandlers = {
  async getReviewQueue({ db, params, query, language }) {
    const programme = await loadProgramme(db, params.id)
    const { total, movements: queued } = await listQueue(db, programme.id, query)
    const doubts = (await loadDoubtsOf(db, programme)).slice(0, MOST_DOUBTS_LISTED)
    const related = await loadMovementsById(db, [
      ...queued.flatMap(({ twinId }) => twinId ?? []),
      ...doubts.flatMap(({ line, twin }) => [line.id, twin.id]),
    ])
    const shown = (id: string): MovementView => withReason(found(related.get(id)), language)
    const [own, ...others] = withMatchers(await loadSuggesters(db, programme, queued))

    function suggestionsIn(
      { matcher }: Matching,
      { memo, amount }: Movement,
    ): QueuedMovement['suggestions'] {
      return matcher.suggest(memo, amount).map(({ payer, evidence }) => ({
        personId: payer.id,
        name: payer.name,
        amountDue: amountDue(payer.standing),
        evidence: evidence.map((kind) => EVIDENCE[kind][language]),
      }))
    }
    const movements = queued.map((movement) => {
      const isFromBank = movement.amount > 0 && movement.source !== 'manual'
      const elsewhere = others.filter(
        (other) => isFromBank && usesAccount(other.payers.programme, movement.account),
      )
      return {
        ...withReason(movement, language),
        twin: movement.twinId === null ? null : shown(movement.twinId),
        suggestions: own && isFromBank ? suggestionsIn(own, movement) : [],
        suggestedSplit:
          own && isFromBank && programme.status === 'open'
            ? suggestSplit(own.matcher, movement)
            : null,
        otherProgrammes: elsewhere.map((other) => ({
          id: other.payers.programme.id,
          name: other.payers.programme.name,
          suggestions: suggestionsIn(other, movement),
        })),
      }
    })
    return {
      total,
      ...query,
      movements,
      doubts: doubts.map(({ kind, line, twin }) => ({
        kind,
        movement: shown(line.id),
        twin: shown(twin.id),
      })),
    }
  },
} satisfies Partial<Handlers<typeof paymentsApi>>
