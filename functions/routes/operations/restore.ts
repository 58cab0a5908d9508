import { DONE } from '../../../shared/api/common.ts'
import type { BackupManifest, operationsApi } from '../../../shared/api/operations.ts'
import { sha256 } from '../../../shared/core/digest.ts'
import { Conflict, Refusal, refuseErrors } from '../../../shared/core/findings.ts'
import { sum } from '../../../shared/core/sum.ts'
import type { Handlers } from '../../http/route.ts'
import { hasEverHappened } from '../../store/audit.ts'
import { BACKED_UP, loadColumnNames, loadTableSizes } from '../../store/backup.ts'
import { Change } from '../../store/change.ts'
import { ConstraintFault, LostRace } from '../../store/faults.ts'
import type { StagedTable } from '../../store/restore.ts'
import {
  loadRestore,
  loadStagedTables,
  moveStagedTablesIn,
  stagePage,
  startRestore,
} from '../../store/restore.ts'
import { faults } from './messages.ts'

async function requireEmpty(db: D1Database): Promise<void> {
  if ((await loadTableSizes(db)).some(({ rows }) => rows > 0)) {
    throw new Conflict(faults.notEmpty({}))
  }
}

function requireComplete({ tables }: BackupManifest, staged: readonly StagedTable[]): void {
  refuseErrors(
    BACKED_UP.flatMap((name) => {
      const rows = tables.find((table) => table.name === name)?.rows ?? 0
      const found = sum(staged.filter((each) => each.name === name).map((each) => each.rows))
      return found === rows ? [] : [faults.incomplete({ name, rows, found })]
    }),
  )
}

export const restoreHandlers = {
  async beginRestore({ db, body, change }) {
    refuseErrors(
      body.tables
        .filter(({ name }) => !BACKED_UP.includes(name))
        .map(({ name }) => faults.unknownShape({ name })),
    )
    await requireEmpty(db)
    startRestore(change, body)
    return DONE
  },

  async restorePage({ db, body, bytes, change }) {
    const { table, columns, rows } = body
    if (!(await loadRestore(db))) {
      throw new Conflict(faults.notRestoring({}))
    }
    // Only names that the schema has reach the SQL.
    const known = BACKED_UP.includes(table) ? await loadColumnNames(db, table) : []
    const unknown = columns.find((column) => !known.includes(column))
    if (unknown !== undefined) {
      throw new Refusal(faults.unknownShape({ name: `${table}.${unknown}` }))
    }
    if (rows.some((row) => row.length !== columns.length)) {
      throw new Refusal(faults.inconsistent({}))
    }
    stagePage(change, await sha256(bytes), body)
    return DONE
  },

  async finishRestore({ db, now, actor }) {
    const manifest = await loadRestore(db)
    if (!manifest && (await hasEverHappened(db, 'backup.restored'))) {
      return DONE
    }
    if (!manifest) {
      throw new Conflict(faults.notRestoring({}))
    }
    await requireEmpty(db)
    const staged = await loadStagedTables(db)
    requireComplete(manifest, staged)

    // Committed here, because any broken constraint is the backup's fault.
    const change = new Change(db, now, actor)
    moveStagedTablesIn(change, staged)
    change.audit('backup.restored', {})
    await change.commit().catch((thrown: unknown) => {
      const isBroken = thrown instanceof LostRace || thrown instanceof ConstraintFault
      throw isBroken ? new Refusal(faults.inconsistent({})) : thrown
    })
    return DONE
  },
} satisfies Partial<Handlers<typeof operationsApi>>
