import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { extractText } from 'unpdf'
import { describe, expect } from 'vitest'
import { documentsApi } from '../../shared/api/documents.ts'
import { peopleApi } from '../../shared/api/people.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import { downloaded, inspect } from '../support/browser.ts'
import { tab } from '../support/console-pages.ts'
import { test as base } from './support/fixtures.ts'
import {
  completedProgramme,
  openProgramme,
  personOf,
  sellAndComplete,
} from './support/programmes.ts'

const LONG_NAME = 'Công Tằng Tôn Nữ Nguyễn Thị Phượng Hoàng Ngọc Diệp Quỳnh Hương'
const MARKUP = '=1+1 <b>&amp;'
const HEADCOUNT = 70
const BUYERS = 45

/** Every document of a completed programme, by name. */
async function makeDocuments(product) {
  const people = samplePeople('song-da-2026', HEADCOUNT)
  people[0]['Họ và tên'] = LONG_NAME
  people[1]['Họ và tên'] = MARKUP
  const programme = await openProgramme(product, {
    preset: 'song-da-2026',
    people,
    terms: { outstandingShares: 37_916_815 },
    issuer: { name: 'Công ty Cổ phần Mẫu & Thử', place: 'Hải Phòng', chair: 'Người Mẫu Chủ Tịch' },
    resolution: { resolutionNumber: '07/NQ-HĐQT' },
  })
  const listed = await programme.call(peopleApi.listPeople, { query: { limit: HEADCOUNT } })
  const buyers = listed.people
    .filter(({ entitlement }) => entitlement > 0)
    .slice(0, BUYERS)
    .map(({ id }) => ({ ...people.map(personOf).find((each) => each.id === id), shares: 1_000 }))
  await sellAndComplete(programme, buyers)

  const files = new Map()
  for (const { name } of (await programme.call(documentsApi.listDocuments)).documents) {
    const response = await programme.call(documentsApi.getDocument, { name })
    files.set(name, await response.bytes())
    if (process.env.SCREENSHOTS) {
      const english = await programme.call(documentsApi.getDocument, {
        name,
        query: { language: 'en' },
      })
      mkdirSync(process.env.SCREENSHOTS, { recursive: true })
      writeFileSync(join(process.env.SCREENSHOTS, name), files.get(name))
      writeFileSync(join(process.env.SCREENSHOTS, `en-${name}`), await english.bytes())
    }
  }
  return files
}

const test = base.extend({
  files: [async ({ product }, use) => use(await makeDocuments(product)), { scope: 'file' }],
})

const squeezed = (words) => words.replace(/\s+/g, ' ')
// The reader takes over the bytes that it is given, so it gets a copy.
const pagesOf = async (pdf) => (await extractText(pdf.slice())).text.map(squeezed)
const partOf = (file, name) => strFromU8(unzipSync(file)[name])
const wordsOf = (docx, part = 'document') =>
  squeezed(partOf(docx, `word/${part}.xml`).replace(/<[^>]+>/g, ''))

test.for([
  ['resolution.docx', ['07/NQ-HĐQT', '920.000']],
  ['allocation-article.docx', ['Trưởng phòng18.000', '31/12/2025']],
  ['filing.docx', ['2,43%', '9.200.000.000']],
  ['notice.docx', ['920.000', '10.000']],
  ['result-report.docx', ['45.000', '450.000.000']],
])('%s is a draft with the programme’s figures', ([name, figures], { files }) => {
  for (const words of ['CÔNG TY CỔ PHẦN MẪU &amp; THỬ', ...figures]) {
    expect(wordsOf(files.get(name))).toContain(words)
  }
  expect(wordsOf(files.get(name), 'footer1')).toMatch(/DỰ THẢO/i)
})

describe.each(['approved-list', 'paid-list', 'holders-list'])('%s', (name) => {
  test('keeps names as text in a spreadsheet', ({ files }) => {
    const strings = partOf(files.get(`${name}.xlsx`), 'xl/sharedStrings.xml')
    expect(strings).toContain(`<t>${LONG_NAME}</t>`)
    expect(strings).toContain('<t>=1+1 &lt;b&gt;&amp;amp;</t>')
  })

  test('keeps names whole in a PDF', async ({ files }) => {
    const text = (await pagesOf(files.get(`${name}.pdf`))).join(' ')
    expect(text).toContain(LONG_NAME)
    expect(text).toContain(MARKUP)
  })

  test('repeats its header on each page', async ({ files }) => {
    const pages = await pagesOf(files.get(`${name}.pdf`))
    expect(pages.length).toBeGreaterThan(1)
    for (const page of pages) {
      expect(page).toContain('Họ và tên')
    }
  })
})

test.for(['subscription-forms.pdf', 'holding-statements.pdf'])(
  '%s has a page for each buyer',
  async (name, { files }) => {
    const pages = await pagesOf(files.get(name))
    expect(pages).toHaveLength(BUYERS)
    expect(pages[0]).toContain(LONG_NAME)
    for (const page of pages) {
      expect(page).toContain('1.000')
    }
  },
)

test('no ID number is broken across lines in the holders’ list', async ({ files }) => {
  const text = (await pagesOf(files.get('holders-list.pdf'))).join(' ')
  expect(text.match(/\b000190\d{6}\b/g)).toHaveLength(BUYERS)
})

describe('the blank form', () => {
  test('is one page with the price', async ({ files }) => {
    expect(await pagesOf(files.get('blank-form.pdf'))).toEqual([expect.stringContaining('10.000')])
  })

  test('has nobody’s details', async ({ files }) => {
    const [page] = await pagesOf(files.get('blank-form.pdf'))
    expect(page).not.toContain('000190')
  })
})

test('a Word document is downloaded from the console', async ({ hr, product }) => {
  const programme = await completedProgramme(product)
  await hr.goto(programme.url('register'))
  await tab(hr, 'Văn bản')
  const word = await downloaded(hr, () => hr.getByRole('button', { name: /^Word/ }).first().click())
  expect(word.toString('latin1')).toMatch(/^PK/)
  await inspect(hr, 'hr-documents')
})
