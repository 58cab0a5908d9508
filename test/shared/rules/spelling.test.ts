import { expect, test } from 'vitest'
import { LANGUAGES, text } from '../../../shared/core/language.ts'
import { REGULATIONS } from '../../../shared/presets/index.ts'
import { parseFormula } from '../../../shared/rules/formula/parse.ts'
import { readFormula, showFormula } from '../../../shared/rules/formula/spelling.ts'

const RULES = {
  columns: [
    {
      name: 'title',
      type: 'choice',
      label: text('Chức vụ', 'Title'),
      options: [{ id: 'head', label: text('Trưởng phòng', 'Head') }],
    },
  ],
  steps: [
    { name: 'a', label: text('Điểm', 'Points') },
    { name: 'b', label: text('Điểm chức vụ', 'Title points') },
    { name: 'c', label: text('Điểm', 'Points') },
  ],
}

test.each([
  ['vi', '=[Điểm] * 1,5', 'a * 1.5'],
  ['vi', 'điểm chức vụ × Diem', 'b * a'],
  ['vi', '[Điểm 2] ÷ 1,250', 'c / 1.25'],
  ['vi', '=IF([Điểm]>=1,5; 50.000; 1.000.000)', 'if(a>=1.5, 50000, 1000000)'],
  ['vi', 'MIN(a,1,5)', 'min(a,1,5)'],
  ['vi', 'round(a * 1,5)', 'round(a * 1.5)'],
  ['vi', 'ROUND(a; 0) + 5%', 'round(a) + (5 / 100)'],
  ['vi', 'AND(a > 1; OR(b > 2; c > 3))', '((a > 1) and ( ((b > 2) or ( c > 3))))'],
  ['vi', 'a > 1 AND (b > 2)', 'a > 1 and (b > 2)'],
  ['vi', '[Chức vụ] = "TP"', "is(title, 'head')"],
  ['vi', 'Chức vụ <> “Trưởng phòng”', "not is(title, 'head')"],
  ['vi', '[Ngày chốt] > "30/06/2026"', "referenceDate > '2026-06-30'"],
  ['vi', 'a * 1.500', 'a * 1.500'],
  ['vi', '[Hệ số lạ] + 1', 'Hệ_số_lạ + 1'],
  ['en', 'min([Points],100) * 1,000', 'min(a,100) * 1000'],
  ['en', 'min(1,500)', 'min(1,500)'],
])('in %s, %s is %s', (language, typed, formula) =>
  expect(readFormula(typed, RULES, language)).toBe(formula),
)

test('a formula is shown by its labels', () => {
  expect(showFormula("if(is(title, 'head'), b * 1.5, c)", RULES, 'vi')).toBe(
    'if(is([Chức vụ]; "Trưởng phòng"); [Điểm chức vụ] * 1,5; [Điểm 2])',
  )
})

test.each(REGULATIONS)('every formula of $id reads back as it was shown', ({ rules }) => {
  const formulas = JSON.stringify(rules).matchAll(/"(?:formula|when)":"([^"]+)"/g)
  expect.hasAssertions()
  for (const [, formula] of formulas) {
    for (const language of LANGUAGES) {
      const typed = showFormula(formula, rules, language)
      expect(parseFormula(readFormula(typed, rules, language)), typed).toEqual(
        parseFormula(formula),
      )
    }
  }
})
