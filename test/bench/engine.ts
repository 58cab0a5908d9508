import assert from 'node:assert/strict'
import { allocate } from '../../shared/allocation/allocate.ts'
import { khanhHoa } from '../../shared/presets/khanh-hoa-2021.ts'
import { masan } from '../../shared/presets/masan-2026.ts'
import type { Preset } from '../../shared/presets/preset.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import type { Person } from '../../shared/roster/person.ts'
import { readRoster } from '../../shared/roster/read-roster.ts'
import { type PersonRecord, sheetOfRecords } from '../../shared/roster/records.ts'
import { compileRules } from '../../shared/rules/compile.ts'
import { allocateByHand } from './engine/by-hand.ts'
import { plainPerson } from './engine/formula.ts'
import { allocateMasanWithZen, masanPeople, plainMasan } from './engine/masan.ts'
import { allocateAllWithZen, allocateEachWithZen } from './engine/peer.ts'
import { atLeast, type Figure, figure } from './support/figures.ts'
import { race } from './support/race.ts'

const PEOPLE = 10_000
const POOL = 50_000_000
const ROUNDS = { warmUp: 10, rounds: 21 }

function prepare(
  { rules }: Preset,
  records: PersonRecord[],
): { people: Person[]; engine(): number[] } {
  const { people } = readRoster([sheetOfRecords(records)], rules)
  assert.equal(people.length, PEOPLE)
  const compiled = compileRules(rules)
  return {
    people,
    engine: () => allocate(compiled, people, POOL).outcomes.map(({ shares }) => shares),
  }
}

async function byKhanhHoa(): Promise<Figure[]> {
  const { people, engine } = prepare(khanhHoa, samplePeople(khanhHoa.id, PEOPLE))
  const plain = people.map(plainPerson)
  const peers = [allocateAllWithZen, allocateEachWithZen, allocateByHand].map(
    (peer) => () => peer(plain, POOL),
  )
  const [ours = 0, whole = 0, each = 0, byHand = 0] = await race([engine, ...peers], ROUNDS)
  return [
    figure('Khánh Hòa: the engine', ours, 'ms'),
    figure('zen-engine, one call for the list', whole, 'ms'),
    figure('zen-engine, calls for each person', each, 'ms'),
    figure('Hand-written BigInt loop', byHand, 'ms'),
    atLeast('Against the faster zen-engine', Math.min(whole, each) / ours, 3, '×'),
  ]
}

async function byMasan(): Promise<Figure[]> {
  const records = masanPeople(PEOPLE)
  const plain = records.map(plainMasan)
  const [ours = 0, whole = 0] = await race(
    [prepare(masan, records).engine, () => allocateMasanWithZen(plain, POOL)],
    ROUNDS,
  )
  return [
    figure('Masan: the engine', ours, 'ms'),
    figure('zen-engine, one call for the list', whole, 'ms'),
    atLeast('Against zen-engine', whole / ours, 1, '×'),
  ]
}

export async function measure(): Promise<Figure[]> {
  return [...(await byKhanhHoa()), ...(await byMasan())]
}
