import { read, utils, write } from '@e965/xlsx'
import { allocate, type PersonRecord } from '../../shared/index.ts'
import { khanhHoa } from '../../shared/presets/khanh-hoa-2021.ts'
import { masan } from '../../shared/presets/masan-2026.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import { optionsOf } from '../../shared/rules/options.ts'
import { allocateMasanWithZen, masanPeople, plainMasan } from './engine/masan.ts'
import { allocateAllWithZen } from './engine/peer.ts'
import { atLeast, type Figure, figure } from './support/figures.ts'
import { race } from './support/race.ts'

const PEOPLE = 10_000
const POOL = 50_000_000
const ROUNDS = { warmUp: 5, rounds: 21 }

const TITLES = new Map(
  optionsOf(khanhHoa.rules.columns.find(({ name }) => name === 'title')).flatMap(
    ({ id, label, aliases = [] }) => [label.vi, ...aliases].map((spelling) => [spelling, id]),
  ),
)

function plainKhanhHoa(row: PersonRecord): object {
  const startDay = Number(
    String(row['Ngày vào làm']).split('/').reverse().join('').replaceAll('-', ''),
  )
  return { title: TITLES.get(String(row['Chức vụ'])), startDay }
}

const CASES = [
  {
    preset: khanhHoa,
    records: samplePeople(khanhHoa.id, PEOPLE),
    plain: plainKhanhHoa,
    zen: allocateAllWithZen,
  },
  { preset: masan, records: masanPeople(PEOPLE), plain: plainMasan, zen: allocateMasanWithZen },
]

/** Compressed, and with shared strings, as Excel saves it. */
function workbookOf(records: PersonRecord[]): Uint8Array {
  const book = utils.book_new(utils.json_to_sheet(records))
  return write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true })
}

/** With the options that spare it all work but the values. */
function rowsIn(bytes: Uint8Array): PersonRecord[] {
  const { Sheets } = read(bytes, {
    dense: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
  })
  return utils.sheet_to_json(Object.values(Sheets)[0] ?? {})
}

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const { preset, records, plain, zen } of CASES) {
    const bytes = workbookOf(records)
    const [ours = 0, peers = 0] = await race(
      [
        async () =>
          (await allocate(bytes, { preset: preset.id, pool: POOL })).people.map(
            ({ shares }) => shares,
          ),
        () => zen(rowsIn(bytes).map(plain), POOL),
      ],
      ROUNDS,
    )
    figures.push(
      figure(`${preset.label.vi}: esop-vn`, ours, 'ms'),
      figure('SheetJS and zen-engine', peers, 'ms'),
      atLeast('Against them', peers / ours, 1.5, '×'),
    )
  }
  return figures
}
