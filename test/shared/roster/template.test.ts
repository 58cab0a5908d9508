import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { REGULATIONS } from '../../../shared/presets/index.ts'
import { rosterTemplate } from '../../../shared/roster/template.ts'
import { writeTable } from '../../../shared/tables/output.ts'
import { allocateFile } from '../../support/lists.ts'

describe.each(
  REGULATIONS.flatMap(({ id, rules }) => ['vi', 'en'].map((language) => [id, language, rules])),
)('the %s template in %s', (id, language, rules) => {
  const writeTemplate = () => writeTable(rosterTemplate(rules, language), 'xlsx')

  test('has drop-downs', async () => {
    const sheet = unzipSync(await writeTemplate())['xl/worksheets/sheet1.xml']
    expect(strFromU8(sheet)).toMatch(/<dataValidation [^>]*type="list"/)
  })

  test('has only columns that the reader knows', async () => {
    const { roster, codes } = await allocateFile(await writeTemplate(), id)
    expect(codes).toEqual(['no-people'])
    expect(roster.layout.columns.filter(({ field }) => !field)).toEqual([])
  })
})
