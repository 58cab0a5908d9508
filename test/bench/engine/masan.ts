import { samplePeople } from '../../../shared/presets/samples.ts'
import type { PersonRecord } from '../../../shared/roster/records.ts'
import { listDecision } from './zen.ts'

/** The sample list repeats a few coefficients. Here hardly two people have the same. */
export function masanPeople(count: number): PersonRecord[] {
  const hundredths = (index: number, prime: number, least: number, most: number): number =>
    (least + ((index * prime) % (most - least + 1))) / 100
  return samplePeople('masan-2026', count).map((row, index) => ({
    ...row,
    'Hệ số công ty (a)': hundredths(index, 7, 65, 100),
    'Hệ số phòng ban (b)': hundredths(index, 11, 60, 100),
    'Hệ số công việc (d)': hundredths(index, 13, 10, 200),
    'Hệ số KPI (e)': hundredths(index, 17, 11, 135),
  }))
}

export function plainMasan(row: PersonRecord): object {
  return {
    points: row['Điểm cấp bậc'],
    company: row['Hệ số công ty (a)'],
    unit: row['Hệ số phòng ban (b)'],
    job: row['Hệ số công việc (d)'],
    kpi: row['Hệ số KPI (e)'],
    months: row['Số tháng làm việc'],
  }
}

// The formula alone, without the checks of each row that the engine also makes.
const KPI = '(#.months < 6 ? #.kpi / 2 : #.kpi)'
const BONUS = [0, 100_000, 150_000, 200_000, 250_000, 300_000, 350_000]
  .map((shares, band) => `${KPI} < ${(100 + 5 * band) / 100} ? ${shares} : `)
  .join('')

export const allocateMasanWithZen = listDecision([
  [
    'shares',
    `map(people, floor(pool * #.company * #.unit * #.points * 0.0001 * #.job * ${KPI} + (${BONUS}380000)))`,
  ],
])
