import { isSame } from '../core/digest.ts'
import { boardList } from '../presets/board-list.ts'
import { optionsOf, showOptions } from '../rules/options.ts'
import { showRange } from '../rules/ranges.ts'
import type { Check, Column, Option, Rules, Step, StepOf } from '../rules/schema.ts'
import { formulaWording, usesReferenceDate } from '../rules/wording.ts'
import { formatDate } from '../vietnam/dates.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import { capitalise } from '../vietnam/text.ts'
import {
  type Block,
  bold,
  centred,
  type Document,
  dashed,
  heading,
  paragraph,
  type Table,
} from './blocks.ts'
import { companyName, type Dossier, DRAFT_FOOTER, inShares } from './dossier.ts'

type Section = [title: string, blocks: Block[]]

function listedSections({ programme }: Dossier): Section[] {
  return [
    [
      'Tổng số cổ phiếu',
      [paragraph(`Tổng số cổ phiếu phát hành là ${inShares(programme.terms.pool)}.`)],
    ],
    [
      'Số cổ phiếu của mỗi người',
      [
        paragraph(
          'Người được tham gia và số cổ phiếu của từng người ghi tại danh sách do Hội đồng quản trị thông qua, kèm theo Quy chế này.',
        ),
      ],
    ],
  ]
}

function calculatedSections({ programme, rules }: Dossier): Section[] {
  const writer = new ArticleWriter(rules)
  const { shares, cap, rounding, remainder, exclusions, readings } = rules
  const roundedTo =
    rounding.unit === 1 ? 'hàng đơn vị' : `bội số của ${formatNumber(rounding.unit)}`
  return [
    [
      'Căn cứ tính',
      [
        paragraph(
          `Tổng số cổ phiếu phát hành là ${inShares(programme.terms.pool)}.` +
            (usesReferenceDate(rules) ? ` Ngày chốt là ${formatDate(rules.referenceDate)}.` : ''),
        ),
        ...dashed(rules.columns.flatMap((column) => writer.column(column))),
      ],
    ],
    [
      'Những người không được tham gia',
      dashed(
        exclusions.map(({ label, when }) => `${label.vi} Áp dụng khi: ${writer.formula(when)}.`),
      ),
    ],
    ['Các thành phần', rules.steps.flatMap((step, index) => writer.step(step, index + 1))],
    ['Khung giá trị', rules.checks.flatMap((check) => writer.check(check))],
    [
      'Số cổ phiếu của mỗi người',
      [
        paragraph(bold(`${shares.label.vi} = ${writer.formula(shares.formula)}`)),
        ...dashed([
          ...(cap
            ? [
                `${cap.label.vi}: ${writer.formula(cap.formula)} cổ phiếu. Phần vượt được chia cho ` +
                  'những người còn lại theo tỷ lệ kết quả của họ, cho đến khi không ai vượt mức này.',
              ]
            : []),
          'Các phép tính giữ nguyên độ chính xác. ' +
            `Kết quả cuối cùng được làm tròn xuống đến ${roundedTo}.`,
          remainder
            ? `Số cổ phiếu còn lại sau khi làm tròn được giao cho ${remainder.label.vi}.`
            : 'Số cổ phiếu còn lại sau khi làm tròn do Hội đồng quản trị quyết định.',
          ...(programme.terms.subscriptionMode === 'demand'
            ? [
                'Nếu tổng đăng ký không vượt số phát hành, mỗi người được mua đủ số đã đăng ký. Nếu vượt, mỗi người được mua số nhỏ hơn giữa số đăng ký và kết quả trên.',
              ]
            : []),
        ]),
      ],
    ],
    ['Cách hiểu thống nhất', dashed(readings.map(({ vi }) => vi))],
  ]
}

/** The regulation's article on allocation. It is written from the rules, so the two agree. */
export function allocationArticle(dossier: Dossier): Document {
  const { programme, rules } = dossier
  const { label, referenceDate } = rules
  const isListed = isSame(rules, { ...boardList.rules, label, referenceDate })
  const sections = isListed ? listedSections(dossier) : calculatedSections(dossier)
  return {
    title: 'Điều khoản phân bổ cổ phiếu',
    footer: DRAFT_FOOTER,
    blocks: [
      centred(bold(`DỰ THẢO QUY CHẾ ESOP CỦA ${companyName(programme).toUpperCase()}`)),
      centred(bold('Điều …. Đối tượng và cách xác định số cổ phiếu được phân bổ'), {
        size: 'large',
        space: 0.5,
      }),
      ...sections
        .filter(([, blocks]) => blocks.length > 0)
        .flatMap(([title, blocks], index) => [heading(`${index + 1}. ${title}`), ...blocks]),
    ],
  }
}

class ArticleWriter {
  readonly #rules: Rules
  readonly #inWords: ReturnType<typeof formulaWording>

  constructor(rules: Rules) {
    this.#rules = rules
    this.#inWords = formulaWording(rules)
  }

  formula(source: string): string {
    return this.#inWords(source)?.vi ?? source
  }

  #options(columnName: string | undefined, ids: readonly string[] = []): string {
    const column = this.#rules.columns.find(({ name }) => name === columnName)
    return showOptions(optionsOf(column), ids).vi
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
    const label = column.label.vi
    if (
      column.type === 'number' &&
      !column.unit &&
      column.name !== 'published' &&
      (column.min ?? column.max) !== undefined
    ) {
      return [`${label} có giá trị ${showRange({ from: column.min, upTo: column.max }).vi}.`]
    }
    if (column.type !== 'choice' || !column.several) {
      return []
    }
    const named = (keep: (option: Option) => unknown): string =>
      column.options
        .filter(keep)
        .map((option) => option.label.vi)
        .join('; ')
    const ranked = named((option) => !option.added)
    const added = named((option) => option.added)
    const unranked = named((option) => option.needsEquivalent)
    return [
      column.several === 'added'
        ? `${label}: người giữ nhiều vị trí được cộng tất cả.`
        : `${label}: người giữ nhiều vị trí được tính theo vị trí đứng trước ` +
          `trong thứ tự sau: ${ranked}.`,
      ...(added ? [`Các vị trí sau được cộng thêm: ${added}.`] : []),
      ...(unranked
        ? [`Các vị trí sau được tính theo chức danh tương đương do Công ty xác định: ${unranked}.`]
        : []),
    ]
  }

  step(step: Step, number: number): Block[] {
    const label = step.label.vi
    const lead = (rest: string): Block =>
      paragraph([bold(label), rest], {
        marker: `${number})`,
        keepWithNext: rest.endsWith(':'),
        space: 0.2,
      })
    switch (step.kind) {
      case 'constant':
        return [lead(` là ${formatNumber(step.value)}.`)]
      case 'formula':
        return [lead(` = ${this.formula(step.formula)}.`)]
      case 'total':
        return [
          lead(
            ' là tổng của tất cả những người đủ điều kiện' +
              (step.by ? ` có cùng ${this.formula(step.by)}, ` : ', ') +
              `mỗi người góp: ${this.formula(step.formula)}.`,
          ),
        ]
      case 'service': {
        const unit = step.unit === 'years' ? 'năm' : 'tháng'
        const sources = step.from.map((name) => this.formula(name)).join(' hoặc ')
        return [lead(` tính theo lịch, bằng ${unit}, đến ngày chốt, theo ${sources}.`)]
      }
      case 'lookup':
        return [
          lead(' theo bảng sau:'),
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
          capitalise(showRange(band).vi),
          band.value,
        ])
        return [
          lead(' theo bảng sau:'),
          this.#table([...(key ? [this.formula(key)] : []), this.formula(step.of), label], rows),
        ]
      }
      case 'groups':
        return [lead(' là tổng của:'), ...dashed(step.groups.map((group) => this.#group(group)))]
    }
  }

  #group({ label, enabled, when, formula = '' }: StepOf<'groups'>['groups'][number]): string {
    if (!enabled) {
      return `${label.vi}: không áp dụng đợt này.`
    }
    const condition = when ? `, khi ${this.formula(when)}` : ''
    return `${label.vi}: ${this.formula(formula)}${condition}.`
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
          capitalise(showRange(range).vi),
        ]),
        false,
      ),
    ]
  }
}
