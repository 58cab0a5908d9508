import { optionsOf, showOptions } from '../rules/options.ts'
import { showRange } from '../rules/ranges.ts'
import type { Check, Column, Option, Rules, Step, StepOf } from '../rules/schema.ts'
import { formulaWording } from '../rules/wording.ts'
import { capitalise } from '../vietnam/text.ts'
import { type Block, bold, dashed, paragraph, type Table } from './blocks.ts'
import type { Voice } from './voice.ts'

/** A rule document's parts, in the words of a regulation. */
export class RuleWriter {
  readonly #rules: Rules
  readonly #voice: Voice
  readonly #inWords: ReturnType<typeof formulaWording>

  constructor(rules: Rules, voice: Voice) {
    this.#voice = voice
    this.#rules = rules
    this.#inWords = formulaWording(rules)
  }

  formula(source: string): string {
    return this.#inWords(source)?.[this.#voice.language] ?? source
  }

  #options(columnName: string | undefined, ids: readonly string[] = []): string {
    const column = this.#rules.columns.find(({ name }) => name === columnName)
    return this.#voice.of(showOptions(optionsOf(column), ids))
  }

  #table(titles: string[], rows: (string | number)[][], endsInFigure = true): Table {
    const isFigure = (index: number): boolean => endsInFigure && index === titles.length - 1
    return {
      kind: 'table',
      columns: titles.map((title, index) => ({
        title,
        width: isFigure(index) ? 1 : 2,
        align: isFigure(index) ? 'right' : 'left',
      })),
      rows: rows.map((cells) => ({ cells })),
    }
  }

  column(column: Column): string[] {
    const { say, of } = this.#voice
    const label = of(column.label)
    if (
      column.type === 'number' &&
      !column.unit &&
      column.name !== 'published' &&
      (column.min ?? column.max) !== undefined
    ) {
      return [
        `${label} ${say('có giá trị', 'is')} ${of(showRange({ from: column.min, upTo: column.max }))}.`,
      ]
    }
    if (column.type !== 'choice' || !column.several) {
      return []
    }
    const named = (keep: (option: Option) => unknown): string =>
      column.options
        .filter(keep)
        .map((option) => of(option.label))
        .join('; ')
    const ranked = named((option) => !option.added)
    const added = named((option) => option.added)
    const unranked = named((option) => option.needsEquivalent)
    return [
      column.several === 'added'
        ? say(
            `${label}: người giữ nhiều vị trí được cộng tất cả.`,
            `${label}: someone who holds several has them all added.`,
          )
        : say(
            `${label}: người giữ nhiều vị trí được tính theo vị trí đứng trước trong thứ tự sau: ${ranked}.`,
            `${label}: someone who holds several counts as the first in this order: ${ranked}.`,
          ),
      ...(added
        ? [`${say('Các vị trí sau được cộng thêm', 'These are added on top')}: ${added}.`]
        : []),
      ...(unranked
        ? [
            `${say('Các vị trí sau được tính theo chức danh tương đương do Công ty xác định', 'These count as the equivalent title that the Company names')}: ${unranked}.`,
          ]
        : []),
    ]
  }

  step(step: Step, number: number): Block[] {
    const { say, of, given } = this.#voice
    const label = of(step.label)
    const lead = (rest: string): Block =>
      paragraph([bold(label), rest], {
        marker: `${number})`,
        keepWithNext: rest.endsWith(':'),
        space: 0.2,
      })
    switch (step.kind) {
      case 'constant':
        return [lead(` ${say('là', 'is')} ${given(step.value)}.`)]
      case 'formula':
        return [lead(` = ${this.formula(step.formula)}.`)]
      case 'total':
        return [
          lead(
            say(
              ' là tổng của tất cả những người đủ điều kiện',
              ' is the total over all eligible people',
            ) +
              (step.by ? ` ${say('có cùng', 'with the same')} ${this.formula(step.by)}, ` : ', ') +
              `${say('mỗi người góp', 'each adding')}: ${this.formula(step.formula)}.`,
          ),
        ]
      case 'service': {
        const unit = step.unit === 'years' ? 'năm' : 'tháng'
        const sources = step.from.map((name) => this.formula(name)).join(say(' hoặc ', ' or '))
        return [
          lead(
            say(
              ` tính theo lịch, bằng ${unit}, đến ngày chốt, theo ${sources}.`,
              ` is counted on the calendar, in ${step.unit}, to the reference date, from ${sources}.`,
            ),
          ),
        ]
      }
      case 'lookup':
        return [
          lead(say(' theo bảng sau:', ', by this table:')),
          this.#table(
            [...step.keys.map((key) => this.formula(key)), label],
            step.rows.map((row) => [
              ...row.for.map((ids, index) => this.#options(step.keys[index], ids)),
              row.value,
            ]),
          ),
        ]
      case 'bands': {
        const { key } = step
        const rows = step.bands.map((band) => [
          ...(key ? [this.#options(key, band.for)] : []),
          capitalise(of(showRange(band))),
          band.value,
        ])
        return [
          lead(say(' theo bảng sau:', ', by this table:')),
          this.#table([...(key ? [this.formula(key)] : []), this.formula(step.of), label], rows),
        ]
      }
      case 'groups':
        return [
          lead(say(' là tổng của:', ' is the sum of:')),
          ...dashed(step.groups.map((group) => this.#group(group))),
        ]
    }
  }

  #group({ label, enabled, when, formula = '' }: StepOf<'groups'>['groups'][number]): string {
    const { say, of } = this.#voice
    if (!enabled) {
      return `${of(label)}: ${say('không áp dụng đợt này', 'not used in this issuance')}.`
    }
    const condition = when ? `, ${say('khi', 'when')} ${this.formula(when)}` : ''
    return `${of(label)}: ${this.formula(formula)}${condition}.`
  }

  check(check: Check): Block[] {
    if (check.kind !== 'range') {
      return []
    }
    return [
      this.#table(
        [this.formula(check.key), this.formula(check.of)],
        check.ranges.map((range) => [
          this.#options(check.key, range.for),
          capitalise(this.#voice.of(showRange(range))),
        ]),
        false,
      ),
    ]
  }
}
