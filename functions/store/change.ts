import { type AliasedRawBuilder, type Insertable, type RawBuilder, sql } from 'kysely'
import type { AuditAction } from '../../shared/audit/actions.ts'
import { throwClassified } from './faults.ts'
import { incomingTables } from './rows.ts'
import type { Statement } from './sql.ts'
import { columnList, prepare, query } from './sql.ts'
import type { Tables } from './tables.ts'

export interface Author {
  id: string
  name: string
}

export interface AuditNote {
  programmeId?: string
  personId?: string
  reason?: string
  before?: object
  after?: object
}

const EMPLOYEE: Author = { id: 'employee', name: '' }

/** All that one request writes. It is sent as one batch, so it happens whole or not at all. */
export class Change {
  readonly at: string
  readonly #db: D1Database
  readonly #author: Author
  readonly #statements: D1PreparedStatement[] = []
  readonly #followUps: (() => Promise<void>)[] = []

  constructor(db: D1Database, now: Date, author: Author = EMPLOYEE) {
    this.at = now.toISOString()
    this.#db = db
    this.#author = author
  }

  get isEmpty(): boolean {
    return this.#statements.length === 0
  }

  add(statement: Statement): void {
    this.#statements.push(prepare(this.#db, statement))
  }

  /** Writes many rows in few statements, which read them from the table `incoming`. */
  addForRows<Row extends object>(
    rows: Iterable<Row>,
    statement: (incoming: AliasedRawBuilder<Row, 'incoming'>) => Statement,
  ): void {
    for (const { table } of incomingTables(rows)) {
      this.add(statement(table))
    }
  }

  /** Inserts many rows in few statements. `common` has the columns that are the same in all. */
  insertRows<Table extends keyof Tables, Common extends keyof Insertable<Tables[Table]>>(
    table: Table,
    common: Pick<Insertable<Tables[Table]>, Common>,
    rows: Iterable<NoInfer<Omit<Insertable<Tables[Table]>, Common>>>,
    onConflict: RawBuilder<unknown> = sql``,
  ): void {
    for (const incoming of incomingTables(rows)) {
      const columns = columnList([...Object.keys(common), ...incoming.columns])
      // SQLite needs a WHERE to tell an ON CONFLICT from a join's ON.
      this.add(sql`INSERT INTO ${sql.id(table)} (${columns})
        SELECT ${sql.join(Object.values(common))}, incoming.* FROM ${incoming.table}
        WHERE true ${onConflict}`)
    }
  }

  audit(action: AuditAction, note: AuditNote, author: Author = this.#author): void {
    this.add(
      query.insertInto('audit_entries').values({
        at: this.at,
        actor_id: author.id,
        actor_name: author.name,
        action,
        programme_id: note.programmeId,
        person_id: note.personId,
        reason: note.reason,
        before: note.before,
        after: note.after,
      }),
    )
  }

  /** An entry for each of many people or programmes, in few statements. */
  auditEach(action: AuditAction, notes: Iterable<AuditNote>): void {
    const { id, name } = this.#author
    this.insertRows(
      'audit_entries',
      { at: this.at, actor_id: id, actor_name: name, action },
      Array.from(notes, ({ programmeId, personId, reason, before, after }) => ({
        programme_id: programmeId,
        person_id: personId,
        reason,
        before,
        after,
      })),
    )
  }

  /** For what must wait until the batch is safe, such as sending email. */
  afterCommit(followUp: () => Promise<void>): void {
    this.#followUps.push(followUp)
  }

  async commit(): Promise<void> {
    if (!this.isEmpty) {
      await this.#db.batch(this.#statements).catch(throwClassified)
    }
    for (const followUp of this.#followUps) {
      await followUp()
    }
  }
}
