import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readPackage } from '../../bin/paths.ts'
import { createClient } from '../../shared/api/client.ts'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { programmeApi } from '../../shared/api/programme.ts'
import { sessionApi } from '../../shared/api/staff.ts'
import { subscriptionApi } from '../../shared/api/subscription.ts'
import { openDatabase, scratchFolder, startProduct } from '../support/server.ts'
import { esopVn } from './command.ts'
import { answersOf, SECRET, STAFF } from './sample-deployment.ts'

const FOLDER = 'test/fixtures/releases'
const RELEASES = readdirSync(FOLDER).filter((name) => /^\d/.test(name))

async function start(dataDirectory) {
  const product = await startProduct({ dataDirectory, environment: { ESOP_SECRET: SECRET } })
  onTestFinished(() => product.stop())
  return product
}

function copyOfData(release) {
  const dataDirectory = scratchFolder()
  cpSync(join(FOLDER, release, 'data'), dataDirectory, { recursive: true })
  return dataDirectory
}

test('this version has its fixtures, which “npm run release-fixtures” makes', () => {
  expect(RELEASES).toContain(readPackage().version)
})

describe.each(RELEASES)('release %s', (release) => {
  const { answers, key, link } = JSON.parse(
    readFileSync(join(FOLDER, release, 'expected.json'), 'utf8'),
  )

  // Release 1.0.0 was wrong to release shares that are owed back.
  const registers = Object.values(answers).filter(({ holdings }) => holdings)
  for (const register of release === '1.0.0' ? registers : []) {
    for (const holding of register.holdings.filter((each) => each.sharesToSellBack > 0)) {
      const held = holding.sharesToSellBack - holding.locked
      for (const figures of [holding, register]) {
        Object.assign(figures, { locked: figures.locked + held, free: figures.free - held })
      }
      for (const { on, shares } of holding.releases.splice(0)) {
        const total = register.releases.find((each) => each.on === on)
        Object.assign(total, { shares: total.shares - shares, people: total.people - 1 })
      }
    }
  }

  /** The same answers, and the same keys, passwords and links. */
  async function expectAsItWas({ origin, call }) {
    // A later release may add fields.
    expect(await answersOf(origin, Object.keys(answers))).toMatchObject(answers)
    const { programmes } = await createClient({ origin, key })(programmeApi.listProgrammes, {})
    expect(new Set(programmes.map(({ status }) => status))).toEqual(new Set(['completed', 'open']))

    const anyone = createClient({ origin })
    expect(await anyone(sessionApi.signIn, { body: STAFF })).toEqual({ done: true })
    const { programmeId: id, personId, ...body } = link
    expect(await anyone(subscriptionApi.startSession, { body })).toEqual({ done: true })
    const { invitations } = await call(invitationsApi.invite, {
      id,
      body: { personIds: [personId] },
    })
    expect(invitations[0].url).toContain(link.token)
  }

  test('its data folder opens as it was', async () => {
    await expectAsItWas(await start(copyOfData(release)))
  })

  test('its backup restores the deployment as it was', async () => {
    const product = await start()
    const restored = await esopVn([
      'restore',
      join(FOLDER, release, 'backup.jsonl.gz'),
      '--url',
      product.origin,
    ])
    expect(restored).toMatchObject({ code: 0, stderr: '' })
    await expectAsItWas(product)
  })
})

test('a data folder from a newer release is not opened', async () => {
  const dataDirectory = copyOfData(readPackage().version)
  const database = openDatabase({ dataDirectory })
  database.exec("INSERT INTO d1_migrations (name) VALUES ('9999_later.sql')")
  database.close()
  await expect(start(dataDirectory)).rejects.toThrow('from a newer release (it has 9999_later.sql)')
})
