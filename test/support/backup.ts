import { env } from 'cloudflare:workers'
import { BACKED_UP } from '../../functions/store/backup.ts'
import { ok } from './api.ts'

export async function takeBackup(admin) {
  const manifest = await ok(admin.get('/backup'))
  const pages = []
  for (const { name } of manifest.tables) {
    for (let after = 0; after !== null; ) {
      const { next, ...page } = await ok(admin.get(`/backup/${name}?after=${after}`))
      if (next !== null) {
        pages.push(page)
      }
      after = next
    }
  }
  return { manifest, pages }
}

export const wipe = () =>
  env.DB.batch(
    ['session', 'password_links', 'statement_lines', ...BACKED_UP.toReversed()].map((name) =>
      env.DB.prepare(`DELETE FROM "${name}"`),
    ),
  )

export async function restoreBackup(admin, { manifest, pages }) {
  await ok(admin.post('/restore', manifest))
  for (const page of pages) {
    await ok(admin.post('/restore/pages', page))
  }
  await ok(admin.post('/restore/completion'))
}
