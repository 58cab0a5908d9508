import { deployment, ok } from './api.ts'
import { resetDatabase } from './database.ts'

export const AN = { id: 'NV01', name: 'Nguyễn Văn An', idNumber: '000190000001' }
export const BINH = { id: 'NV02', name: 'Trần Thị Bình', idNumber: '000190000002' }
export const ISSUER = { name: 'Công ty Mẫu (hư cấu)', registrationNumber: '0000000001' }
const KEEP = { action: 'keep' }
export const LEAVERS = {
  resigned: { action: 'buyBack' },
  dismissed: { action: 'buyBack', price: 0 },
  disciplined: { action: 'optionalBuyBack' },
  retired: KEEP,
  died: KEEP,
}

/** A company on an empty deployment, on 20/12/2026. */
export async function company() {
  await resetDatabase()
  const site = deployment()
  site.setClock('2026-12-20')
  const { admin } = site
  const { id } = await ok(admin.post('/companies', ISSUER))
  const path = `/companies/${id}`
  const settingsFor = (people, { name = 'ESOP', terms, ...rest } = {}) => ({
    preset: 'board-list',
    companyId: id,
    name,
    people: people.map((person) => ({ published: 1_000, ...person })),
    terms: { price: 10_000, lockUp: [{ months: 48, percent: 100 }], leavers: LEAVERS, ...terms },
    ...rest,
  })

  /** A programme that ended on a date, with 1,000 shares each unless `published` says otherwise. */
  async function past(endedOn, people, terms) {
    const programme = await site.draft(
      settingsFor(people, { name: `ESOP ${endedOn.slice(0, 4)}`, terms }),
    )
    await ok(admin.post(`${programme}/past-completion`, { endedOn }))
    return programme
  }
  const get = (rest) => ok(admin.get(path + rest))
  const register = (query = '') => get(`/register?${query}`)
  const holder = async ({ name }, query) =>
    (await register(query)).holders.find((each) => each.name === name)
  const post = (rest, body) => admin.post(path + rest, body)
  const depart = async (person, on, reason = 'resigned', query = '') =>
    post(`/departures${query}`, { employeeId: (await holder(person)).employeeId, on, reason })
  return { ...site, id, path, settingsFor, past, get, post, register, holder, depart }
}
