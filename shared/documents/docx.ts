import * as word from 'docx'
import type { Language } from '../core/language.ts'
import { sum } from '../core/sum.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import { withoutIllegalCharacters } from '../vietnam/text.ts'
import type { Block, Document, Paragraph, Table, TableRow } from './blocks.ts'
import { keepWithSignature, pageWord } from './blocks.ts'

// Decree 30/2020 sets the typeface, its size and the margins.
// Sizes are in half points, and lengths in twips.
const SIZES = { footer: 18, small: 22, letterhead: 24, normal: 26, large: 28 }
const MARGIN = { top: 1_134, bottom: 1_134, left: 1_701, right: 850 }
const PAGE = { width: 11_906, height: 16_838 }
const SPACING = { blankLine: 300, afterTable: 120 }
const MARKER_INDENT = 480
const CELL_MARGINS = { left: 80, right: 80, top: 40, bottom: 40 }
/** The left and the right side's shares of the width. */
const SIDE_SHARES = [0.38, 0.62]
const BODY_WIDTH = PAGE.width - MARGIN.left - MARGIN.right

const BODY_STYLE = { size: 'normal', align: 'both', after: 60 } as const
/** Of the paragraphs in a table, a letterhead or a signature block. */
const COMPACT_STYLE = { size: 'letterhead', align: 'left', after: 0 } as const

export async function renderDocx({
  title,
  blocks,
  footer = '',
  language = 'vi',
}: Document): Promise<Uint8Array> {
  const pageNumber = new word.TextRun({
    children: [
      `${withoutIllegalCharacters(footer)} ${pageWord(language)} `,
      word.PageNumber.CURRENT,
    ],
    size: SIZES.footer,
  })
  const document = new word.Document({
    title: withoutIllegalCharacters(title),
    creator: 'esop-vn',
    styles: {
      default: {
        document: {
          run: {
            font: 'Times New Roman',
            size: SIZES.normal,
            language: { value: language === 'vi' ? 'vi-VN' : 'en-GB' },
          },
        },
      },
    },
    sections: [
      {
        properties: { page: { size: PAGE, margin: MARGIN } },
        footers: {
          default: new word.Footer({
            children: [new word.Paragraph({ alignment: 'center', children: [pageNumber] })],
          }),
        },
        children: blocks.map(keepWithSignature).flatMap((block) => convert(block, language)),
      },
    ],
  })
  return new Uint8Array(await word.Packer.toArrayBuffer(document))
}

function convert(block: Block, language: Language): (word.Paragraph | word.Table)[] {
  if (block.kind === 'pageBreak') {
    return [new word.Paragraph({ pageBreakBefore: true })]
  }
  if (block.kind === 'paragraph') {
    return [paragraphOf(block, BODY_STYLE)]
  }
  // Word joins two tables that have nothing between them.
  if (block.kind === 'table') {
    return [tableOf(block, language), new word.Paragraph({ spacing: { line: SPACING.afterTable } })]
  }
  const widths = SIDE_SHARES.map((share) => Math.round(BODY_WIDTH * share))
  const cells = [block.left, block.right].map(
    (paragraphs) =>
      new word.TableCell({ children: paragraphs.map((each) => paragraphOf(each, COMPACT_STYLE)) }),
  )
  return [
    new word.Table({
      layout: 'fixed',
      columnWidths: widths,
      width: { size: BODY_WIDTH, type: 'dxa' },
      borders: word.TableBorders.NONE,
      rows: [new word.TableRow({ cantSplit: true, children: cells })],
    }),
  ]
}

function paragraphOf(
  { runs, align, size, marker, space = 0, keepWithNext }: Paragraph,
  defaults: typeof BODY_STYLE | typeof COMPACT_STYLE,
): word.Paragraph {
  const halfPoints = SIZES[size ?? defaults.size]
  const lead =
    marker === undefined
      ? []
      : [new word.TextRun({ children: [marker, new word.Tab()], size: halfPoints })]
  return new word.Paragraph({
    alignment: align ?? defaults.align,
    keepNext: keepWithNext,
    spacing: { before: Math.round(space * SPACING.blankLine), after: defaults.after },
    indent: marker === undefined ? undefined : { left: MARKER_INDENT, hanging: MARKER_INDENT },
    children: [
      ...lead,
      ...runs.map(
        ({ text, bold }) =>
          new word.TextRun({ text: withoutIllegalCharacters(text), bold, size: halfPoints }),
      ),
    ],
  })
}

function tableOf({ columns, rows }: Table, language: Language): word.Table {
  const scale = BODY_WIDTH / sum(columns.map(({ width }) => width))
  const rowOf = ({ cells, bold }: TableRow, tableHeader: boolean): word.TableRow =>
    new word.TableRow({
      ...(tableHeader && { tableHeader }),
      cantSplit: true,
      children: columns.map(({ align = 'left' }, index) => {
        const cell = cells[index] ?? ''
        const runs = [
          { text: typeof cell === 'number' ? formatNumber(cell, language) : cell, bold },
        ]
        const content: Paragraph = {
          kind: 'paragraph',
          runs,
          align: tableHeader ? 'center' : align,
          keepWithNext: tableHeader,
        }
        return new word.TableCell({ children: [paragraphOf(content, COMPACT_STYLE)] })
      }),
    })
  return new word.Table({
    layout: 'fixed',
    width: { size: BODY_WIDTH, type: 'dxa' },
    columnWidths: columns.map(({ width }) => Math.round(width * scale)),
    margins: CELL_MARGINS,
    rows: [
      rowOf({ cells: columns.map(({ title }) => title), bold: true }, true),
      ...rows.map((row) => rowOf(row, false)),
    ],
  })
}
