import {
  type Compilable,
  DummyDriver,
  Kysely,
  type RawBuilder,
  type SelectQueryBuilder,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from 'kysely'
import { throwClassified } from './faults.ts'
import type { Tables } from './tables.ts'

/** Kysely builds and type-checks statements. D1 runs them, because only it can make a batch. */
export const query = new Kysely<Tables>({
  dialect: {
    createAdapter: () => new SqliteAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (kysely) => new SqliteIntrospector(kysely),
    createQueryCompiler: () => new SqliteQueryCompiler(),
  },
})

export type Statement<Row = unknown> = Compilable<Row> | RawBuilder<Row>

export interface Page {
  offset: number
  limit: number
}

function bindable(value: unknown): unknown {
  if (typeof value === 'boolean') {
    return Number(value)
  }
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : value
}

/** Binds a boolean as 0 or 1, and an object or list as JSON. */
export function prepare(db: D1Database, statement: Statement): D1PreparedStatement {
  const compiled = statement.compile(query)
  return db.prepare(compiled.sql).bind(...compiled.parameters.map(bindable))
}

export async function first<Row>(
  db: D1Database,
  statement: Statement<Row>,
): Promise<Row | undefined> {
  return (await prepare(db, statement).first<Row>().catch(throwClassified)) ?? undefined
}

export async function all<Row>(db: D1Database, statement: Statement<Row>): Promise<Row[]> {
  return (await prepare(db, statement).all<Row>().catch(throwClassified)).results
}

/** For a query whose one column is JSON, which SQLite builds in the shape of a record. */
export async function allJson<Value>(
  db: D1Database,
  statement: Statement<{ json: Value }>,
): Promise<Value[]> {
  const rows = await prepare(db, statement).raw<[json: string]>().catch(throwClassified)
  return rows.map(([json]) => JSON.parse(json) as Value)
}

export async function count<Schema, From extends keyof Schema>(
  db: D1Database,
  rows: SelectQueryBuilder<Schema, From, object>,
): Promise<number> {
  const counting = rows.select(sql`count(*)`.as('count'))
  return (await prepare(db, counting).first<number>('count').catch(throwClassified)) ?? 0
}

export async function exists<Schema, From extends keyof Schema>(
  db: D1Database,
  rows: SelectQueryBuilder<Schema, From, object>,
): Promise<boolean> {
  return (await first(db, rows.select(sql`1`.as('found')).limit(1))) !== undefined
}

/** The right side of `IN`, as one parameter, since D1 takes only 100. */
export function listed<Value extends string | number>(values: readonly Value[]): RawBuilder<Value> {
  return sql<Value>`(SELECT value FROM json_each(${values}))`
}

export function columnList(names: readonly string[]): RawBuilder<unknown> {
  return sql.join(names.map((name) => sql.id(name)))
}

/** The SQL expression for each field of a record. Leaving one out does not compile. */
export type FieldsOf<Shape> = Record<keyof Shape, string>

export function jsonObject<Shape>(fields: FieldsOf<Shape>): string {
  const pairs = Object.entries(fields).map(([name, expression]) => `'${name}', ${expression}`)
  return `json_object(${pairs.join(', ')})`
}

/** A JSON list of the records in `rows`, which follows `FROM`. */
export function jsonList<Shape>(fields: FieldsOf<Shape>, rows: string, orderBy?: string): string {
  const order = orderBy ? ` ORDER BY ${orderBy}` : ''
  return `json((SELECT json_group_array(${jsonObject(fields)}${order}) FROM ${rows}))`
}

export function jsonBoolean(condition: string): string {
  return `json(iif(${condition}, 'true', 'false'))`
}

/** A record as one JSON value, to select for `allJson`. */
export function record<Shape>(fields: FieldsOf<Shape>): RawBuilder<Shape> {
  return sql.raw<Shape>(jsonObject(fields))
}
