import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test as base, describe, expect } from 'vitest'
import { readPackage } from '../../bin/paths.ts'
import { PRESETS } from '../../shared/index.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import { scratchFolder, startProduct } from '../support/server.ts'
import { esopVn } from './command.ts'

const PRESET = 'khanh-hoa-2021'
const LIST = `test/fixtures/allocation/${PRESET}.edges.csv`
const FAULTY = `test/fixtures/files/${PRESET}.five-faults.csv`

const test = base.extend({
  /** The server as the installed command starts it. */
  served: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from the pattern
    async ({}, use) => {
      const command = [process.execPath, 'dist/cli.js', 'serve']
      await using product = await startProduct({ command })
      await use(product)
    },
    { scope: 'file' },
  ],
})

function jsonFile(name, content) {
  const path = join(scratchFolder(), name)
  writeFileSync(path, JSON.stringify(content))
  return path
}

async function apiAnswer({ origin }, query, body, headers) {
  const url = `${origin}/api/v1/allocations?${query}`
  return (await fetch(url, { method: 'POST', body, headers })).text()
}

const allocateList = (preset, file, ...options) =>
  esopVn(['allocate', '--preset', preset, file, ...options])

test.for([
  ['a text file', { file: LIST }],
  [
    'a published list',
    { preset: 'song-da-2026', file: 'test/fixtures/files/song-da-2026.published.one-typo.xlsx' },
  ],
  [
    'another pool with explanations',
    {
      file: LIST,
      options: ['--pool', '900000', '--explain'],
      query: ['pool=900000', 'explain=true'],
    },
  ],
  ['people in JSON', { file: jsonFile('people.json', { people: samplePeople(PRESET, 9) }) }],
])('--json prints the API’s very bytes for %s', async ([, request], { served }) => {
  const { preset = PRESET, file, options = [], query = [] } = request
  const { code, stdout } = await allocateList(preset, file, '--json', ...options)
  const fullQuery = [`preset=${preset}`, ...query].join('&')
  expect(code).toBe(0)
  expect(stdout).toBe(`${await apiAnswer(served, fullQuery, readFileSync(file))}\n`)
})

test('options are taken as the API takes them', async ({ served }) => {
  const { rules } = PRESETS.find(({ id }) => id === PRESET)
  const request = {
    rules: { ...rules, rounding: { ...rules.rounding, unit: 1 } },
    pool: 123_457,
    mapping: { columns: { Ai: 'name' } },
    people: samplePeople(PRESET, 9).map(({ 'Họ và tên': name, ...rest }) => ({
      ...rest,
      Ai: name,
    })),
  }
  const { stdout } = await esopVn([
    ...['allocate', jsonFile('list.json', request.people), '--json', '--explain', '--lang', 'en'],
    ...['--pool', '123457', '--rules', jsonFile('rules.json', request.rules)],
    ...['--mapping', jsonFile('mapping.json', request.mapping)],
  ])
  expect(stdout.trim()).toBe(
    await apiAnswer(served, 'explain=true', JSON.stringify(request), { 'Accept-Language': 'en' }),
  )
  expect(JSON.parse(stdout).people).toHaveLength(9)
})

describe('with --out', () => {
  const newPath = () => join(scratchFolder(), 'result.xlsx')

  test('the whole table is still printed, with its total', async () => {
    const { stdout } = await allocateList(PRESET, LIST, '--out', newPath())
    const [table] = stdout.split('\n\n')
    expect(table.split('\n')).toHaveLength(31)
    expect(stdout).toContain('Đã phân bổ 498.900 trên 500.000 cổ phiếu; còn lại 1.100.')
  })

  test('the spreadsheet reads back as the same allocation', async () => {
    const out = newPath()
    await allocateList(PRESET, LIST, '--out', out)
    const { stdout } = await allocateList(PRESET, out, '--lang', 'en')
    expect(stdout).toContain('match the rules for 30 of 30 people')
  })
})

test('a faulty list is refused with the row of every fault', async ({ served }) => {
  const { code, stdout, stderr } = await allocateList(PRESET, FAULTY, '--json')
  const { findings } = JSON.parse(await apiAnswer(served, `preset=${PRESET}`, readFileSync(FAULTY)))
  expect(code).toBe(1)
  expect(JSON.parse(stdout)).toEqual({ findings })
  expect(stderr.match(/^error: row \d+/gm)).toHaveLength(5)
})

test('an allocation over the pool is printed as a failure', async () => {
  const list = 'test/fixtures/allocation/khang-dien-2023.edges.csv'
  const { code, stdout } = await allocateList('khang-dien-2023', list, '--pool=9', '--json')
  expect(code).toBe(1)
  expect(JSON.parse(stdout).unallocated).toBeLessThan(0)
})

const allocating = ['allocate', '--lang', 'en', '--preset', PRESET]

test.each([
  [[], 2, 'A command is needed'],
  [['alocate'], 2, 'no command “alocate”'],
  [allocating, 2, 'Name one staff list'],
  [['allocate', LIST], 2, 'Give --preset'],
  [[...allocating, LIST, '--jsno'], 2, '--jsno'],
  [[...allocating, LIST, '--pool', '1.000'], 2, '--pool must be a whole number'],
  [[...allocating, LIST, '--out', 'result.pdf'], 2, '.xlsx or .csv'],
  [[...allocating, 'list.csv', '--out', './list.csv'], 2, 'overwrite the staff list'],
  [[...allocating, LIST, '--pool', '0'], 1, 'pool: must be at least 1'],
  [[...allocating, LIST, '--preset', 'none'], 1, 'song-da-2026'],
  [[...allocating, 'missing.csv'], 1, 'Cannot read “missing.csv”'],
  [[...allocating, LIST, '--rules', LIST], 1, 'not valid JSON'],
  [[...allocating, LIST, '--rules', 'package.json'], 1, 'error: '],
  [[...allocating, 'package.json'], 1, 'people: a list is needed'],
  [['restore', 'missing.gz'], 1, 'Cannot read “missing.gz”'],
  [['backup', 'new.gz', '--url', 'esop'], 2, '--url must be an address'],
])('%j exits with %i, saying “%s”', async (parameters, expected, message) => {
  const { code, stdout, stderr } = await esopVn(parameters)
  expect(code).toBe(expected)
  expect(stdout).toBe('')
  expect(stderr).toContain(message)
  expect(stderr).not.toMatch(/^ +at /m)
})

describe('serve', () => {
  const serve = (PORT) => esopVn(['serve'], { PORT, ESOP_DATA_DIR: scratchFolder() })

  test('names a port that is taken', async ({ served }) => {
    const { port } = new URL(served.origin)
    expect(await serve(port)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    })
  })

  test('refuses a port that is not a number', async () => {
    expect(await serve('http')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('PORT must be'),
    })
  })
})

test('--help lists the presets', async () => {
  expect(await esopVn(['allocate', '--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(PRESET),
  })
})

test('--version prints the package’s version', async () => {
  expect((await esopVn(['--version'])).stdout).toBe(`${readPackage().version}\n`)
})

test('a finding names all its rows', async () => {
  const { stdout, stderr } = await esopVn([
    'allocate',
    '--preset',
    PRESET,
    'test/fixtures/lists/three-hidden-rows.xlsx',
  ])
  expect(stdout + stderr).toMatch(/rows 3, 4, 6.*hidden-row/)
})
