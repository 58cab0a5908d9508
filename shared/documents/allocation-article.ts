// Who gets what. It is written from the rules, so the text and the calculation agree.

import { isSame } from '../core/digest.ts'
import { boardList } from '../presets/board-list.ts'
import { BOARD_LIST } from '../programme/list-total.ts'
import { usesReferenceDate } from '../rules/wording.ts'
import { type Block, bold, centred, type Document, dashed, heading, paragraph } from './blocks.ts'
import { fractionClauses, sentence } from './clauses.ts'
import type { Dossier } from './dossier.ts'
import { footerOf, nameOf } from './letter.ts'
import { RuleWriter } from './rule-writer.ts'

type Section = [title: string, blocks: Block[]]

function isListed({ rules }: Dossier): boolean {
  const { label, referenceDate } = rules
  return isSame(rules, { ...boardList.rules, label, referenceDate })
}

export function eligibilitySummary(dossier: Dossier): string {
  const {
    rules,
    voice: { say },
  } = dossier
  return isListed(dossier) || rules.exclusions.length === 0
    ? say(
        'người lao động có tên trong danh sách do Hội đồng quản trị thông qua.',
        'the employees on the list that the Board approves.',
      )
    : say(
        'người lao động đáp ứng tiêu chuẩn tại Quy chế ESOP và có tên trong danh sách do Hội đồng quản trị thông qua.',
        'the employees who meet the ESOP regulation’s criteria, and are on the list that the Board approves.',
      )
}

export function allocationSummary(dossier: Dossier): string {
  const { rules, voice } = dossier
  const formula = new RuleWriter(rules, voice).formula(rules.shares.formula)
  return isListed(dossier)
    ? voice.say(
        'số cổ phiếu của từng người ghi tại danh sách do Hội đồng quản trị thông qua.',
        'each person’s shares are as on the list that the Board approves.',
      )
    : `${voice.of(rules.shares.label)} = ${formula}, ${voice.say('theo các bảng và điều kiện tại Quy chế ESOP', 'by the tables and conditions in the ESOP regulation')}.`
}

export function exclusionBlocks({ rules, voice, programme }: Dossier): Block[] {
  const writer = new RuleWriter(rules, voice)
  // A condition that is only a tick in a column says nothing more than its label.
  const condition = (when: string): string =>
    /^\w+$/.test(when)
      ? ''
      : ` ${voice.say('Áp dụng khi', 'This applies when')}: ${writer.formula(when)}.`
  return dashed(
    rules.exclusions
      .filter(({ name }) => programme.preset !== BOARD_LIST || name !== 'noShares')
      .map(({ label, when }) => sentence(voice.of(label)) + condition(when)),
  )
}

function outcomeBlocks(dossier: Dossier): Block[] {
  const { rules, voice } = dossier
  const { say, of } = voice
  const { shares, cap } = rules
  const writer = new RuleWriter(rules, voice)
  const excess = say(
    'Phần vượt được chia cho những người còn lại theo tỷ lệ kết quả của họ, cho đến khi không ai vượt mức này.',
    'The excess goes to the others in proportion to their figures, until nobody passes it.',
  )
  return [
    paragraph(bold(`${of(shares.label)} = ${writer.formula(shares.formula)}`)),
    ...dashed([
      ...(cap
        ? [
            `${of(cap.label)}: ${writer.formula(cap.formula)} ${say('cổ phiếu', 'shares')}. ${excess}`,
          ]
        : []),
      say(
        'Các phép tính giữ nguyên độ chính xác đến bước cuối cùng.',
        'Nothing is rounded before the last step.',
      ),
      ...fractionClauses(dossier),
      say(
        'Hội đồng quản trị có thể điều chỉnh số cổ phiếu của từng người, và ghi rõ việc đó trong danh sách.',
        'The Board may adjust a person’s shares, and the list then says so.',
      ),
    ]),
  ]
}

/** `others` come second. */
export function allocationBlocks(dossier: Dossier, others: readonly Section[] = []): Block[] {
  const {
    programme: { terms },
    rules,
    voice,
  } = dossier
  const { say, of, shares, date } = voice
  const writer = new RuleWriter(rules, voice)
  const pool = say(
    `Tổng số cổ phiếu phát hành là ${shares(terms.pool)}.`,
    `The issuance has ${shares(terms.pool)}.`,
  )
  const asOf = usesReferenceDate(rules)
    ? ` ${say('Ngày chốt là', 'The reference date is')} ${date(rules.referenceDate)}.`
    : ''
  const demand = say(
    'Nếu tổng đăng ký không vượt số phát hành, mỗi người được mua đủ số đã đăng ký. Nếu vượt, mỗi người được mua số nhỏ hơn giữa số đăng ký và kết quả trên.',
    'If the requests total no more than the issuance, each is met in full. Otherwise each person gets the lesser of their request and the figure above.',
  )
  const each = say('Số cổ phiếu của mỗi người', 'Each person’s shares')
  const last = terms.subscriptionMode === 'demand' ? dashed([demand]) : []
  const sections: Section[] = isListed(dossier)
    ? [
        [say('Tổng số cổ phiếu', 'The total'), [paragraph(pool)]],
        [
          each,
          [
            paragraph(
              say(
                'Người được tham gia và số cổ phiếu của từng người ghi tại danh sách do Hội đồng quản trị thông qua, kèm theo Quy chế này.',
                'The list that the Board approves, which is attached, names who takes part and gives each person’s shares.',
              ),
            ),
            ...last,
          ],
        ],
      ]
    : [
        [
          say('Căn cứ tính', 'The basis'),
          [
            paragraph(pool + asOf),
            ...dashed(rules.columns.flatMap((column) => writer.column(column))),
          ],
        ],
        ...others,
        [
          say('Các thành phần', 'The components'),
          rules.steps.flatMap((step, index) => writer.step(step, index + 1)),
        ],
        [say('Khung giá trị', 'Ranges'), rules.checks.flatMap((check) => writer.check(check))],
        [each, [...outcomeBlocks(dossier), ...last]],
        [say('Cách hiểu thống nhất', 'Agreed readings'), dashed(rules.readings.map(of))],
      ]
  return sections
    .filter(([, blocks]) => blocks.length > 0)
    .flatMap(([title, blocks], index) => [heading(`${index + 1}. ${title}`), ...blocks])
}

/** For a company that writes the rest of its regulation itself. */
export function allocationArticle(dossier: Dossier): Document {
  const { voice } = dossier
  const { say, language } = voice
  return {
    title: say('Điều khoản phân bổ cổ phiếu', 'The article on allocation'),
    language,
    footer: footerOf(voice, { isDraft: true }),
    blocks: [
      centred(
        bold(
          `${say('DỰ THẢO QUY CHẾ ESOP CỦA', 'DRAFT ESOP REGULATION OF')} ${nameOf(dossier).toUpperCase()}`,
        ),
      ),
      centred(
        bold(
          say(
            'Điều …. Đối tượng và cách xác định số cổ phiếu được phân bổ',
            'Article …. Who takes part, and how their shares are decided',
          ),
        ),
        { size: 'large', space: 0.5 },
      ),
      ...allocationBlocks(dossier, [
        [say('Những người không được tham gia', 'Who may not take part'), exclusionBlocks(dossier)],
      ]),
    ],
  }
}
