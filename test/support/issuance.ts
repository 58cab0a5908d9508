import { deployment, ok } from './api.ts'
import { resetDatabase } from './database.ts'
import { statementOf } from './samples.ts'

/**
 * An open programme in which each person of `orders` has subscribed for that many shares. It
 * empties the database unless it is `beside` the last, since programmes on one account share its
 * book.
 */
export async function issuance(orders, { forms = {}, beside, environment, ...settings } = {}) {
  if (!beside) {
    await resetDatabase()
  }
  const site = deployment(environment)
  const programme = await site.open(settings)
  const { admin } = site
  const people = {}
  const memos = {}
  const amountsDue = {}
  for (const [id, shares] of Object.entries(orders)) {
    people[id] = await programme.employee(id)
    const { payment } = await ok(people[id].subscribe(shares, forms[id]))
    memos[id] = payment?.memo
    amountsDue[id] = payment?.amountDue
  }
  const post = (path, body = {}) => admin.post(programme.path + path, body)
  const get = (path = '') => ok(admin.get(programme.path + path))

  /** Takes a statement's file, or the lines for `statementOf`. */
  async function book(file) {
    const preview = await ok(post('/statements', Array.isArray(file) ? statementOf(file) : file))
    await ok(post(`/statements/${preview.id}/confirmation`))
    return preview.lines
  }
  const queue = async () => (await get('/review-queue')).movements
  const decide = ({ id }, ...parts) => post(`/movements/${id}/decision`, { parts })
  const viewOf = (id) => get(`/people/${id}/view`)
  return {
    ...site,
    ...programme,
    people,
    memos,
    amountsDue,
    post,
    get,
    book,
    queue,
    decide,
    viewOf,
  }
}

/** Completed on 14/08/2026, with 1,000 shares each for the first two people. */
export async function completedIssuance(preset, settings) {
  const site = await issuance({ NV0001: 1_000, NV0002: 1_000 }, { preset, ...settings })
  await site.book(Object.entries(site.memos).map(([id, memo]) => [site.amountsDue[id], memo]))
  site.setClock('2026-08-15')
  await ok(site.post('/completion', { endedOn: '2026-08-14' }))
  return site
}
