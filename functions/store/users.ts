import type { User } from '../../shared/api/staff.ts'
import { found } from '../../shared/core/not-found.ts'
import type { Author, Change } from './change.ts'
import { all, allJson, exists, jsonBoolean, query, record } from './sql.ts'

const USER = record<User>({
  id: 'id',
  name: 'name',
  email: 'email',
  role: 'role',
  disabled: jsonBoolean('disabled'),
  hasPassword: jsonBoolean('EXISTS (SELECT 1 FROM account WHERE userId = u.id)'),
  keys: 'json((SELECT json_group_array(k.name) FROM api_keys k WHERE created_by = u.id AND revoked_at IS NULL))',
  hasTotp: jsonBoolean('twoFactorEnabled'),
}).as('json')

const USERS = query.selectFrom('user as u')

export function loadUsers(db: D1Database): Promise<User[]> {
  return allJson(db, USERS.select(USER).orderBy('createdAt').orderBy('email'))
}

export async function loadUser(db: D1Database, id: string): Promise<User> {
  const [user] = await allJson(db, USERS.select(USER).where('id', '=', id))
  return found(user)
}

export async function findUserByEmail(db: D1Database, email: string): Promise<User | undefined> {
  const [user] = await allJson(db, USERS.select(USER).where('email', '=', email))
  return user
}

export function loadAuthors(db: D1Database): Promise<Author[]> {
  return all(db, USERS.select(['id', 'name']).orderBy('name'))
}

/** Whether any admin can sign in. */
export function hasAdmin(db: D1Database): Promise<boolean> {
  return exists(
    db,
    USERS.where('role', '=', 'admin')
      .where('disabled', '=', 0)
      .where('id', 'in', query.selectFrom('account').select('userId')),
  )
}

export function addUser(
  change: Change,
  { id, name, email, role }: Pick<User, 'id' | 'name' | 'email' | 'role'>,
): void {
  const { at } = change
  change.add(
    query
      .insertInto('user')
      .values({ id, name, email, role, emailVerified: true, createdAt: at, updatedAt: at }),
  )
}

/** Sets only what is given, so that two admins' changes to different fields both stand. */
export function updateUser(
  change: Change,
  id: string,
  { role, disabled }: Partial<Pick<User, 'role' | 'disabled'>>,
): void {
  change.add(query.updateTable('user').set({ role, disabled }).where('id', '=', id))
}
