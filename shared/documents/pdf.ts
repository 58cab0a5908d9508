import * as fontkit from '@cantoo/fontkit'
import { grayscale, PageSizes, PDFDocument, type PDFFont, type PDFPage } from '@cantoo/pdf-lib'
import type { Language } from '../core/language.ts'
import { formatNumber } from '../vietnam/numbers.ts'
import type {
  Align,
  Block,
  Document,
  Paragraph,
  Run,
  SideBySide,
  Table,
  TableRow,
} from './blocks.ts'
import { pageWord } from './blocks.ts'
import { fitColumns } from './column-widths.ts'
import { breakLines, type TextLine } from './line-breaking.ts'

/** TrueType files. PDF's built-in fonts have no Vietnamese letters. */
export interface PdfFonts {
  regular: ArrayBuffer | Uint8Array
  bold: ArrayBuffer | Uint8Array
}

// Lengths are in points. The margins are those of Vietnamese administrative documents: 30 mm left,
// and 20 mm above and below.
const MARGIN = { left: 85, right: 48, top: 57, bottom: 57 }
const SIZES = { small: 10, normal: 12, large: 14 }
const COMPACT_SIZES = { small: 9.5, normal: 11, large: 13 }
const LEADING = 1.22
const INDENT = 18
const CELL_PADDING = 4
const GAP = { aboveParagraph: 1.5, aroundTable: 6, aboveFooter: 12 }
/** The left side's share of the width of a letterhead or a signature block. */
const LEFT_SIDE_SHARE = 0.42
/** The share of a line's spare width that goes before it. */
const ALIGN_SHARES = { left: 0, center: 0.5, right: 1 }
/** The room that must be left under a heading, or it goes to the next page. */
const KEPT_WITH_HEADING = { lines: 4, rows: 2 }
/** In characters. A longer word in a table may be broken. */
const LONGEST_UNBROKEN = 20

export async function renderPdf(document: Document, fonts: PdfFonts): Promise<Uint8Array> {
  const pdf = await PDFDocument.create()
  pdf.registerFontkit(fontkit)
  pdf.setTitle(document.title)
  pdf.setLanguage(document.language ?? 'vi')
  // Without ligatures, text that is copied out of the file keeps its letters.
  const options = { subset: true, features: { liga: false } }
  const regular = await pdf.embedFont(fonts.regular, options)
  const bold = await pdf.embedFont(fonts.bold, options)
  const typesetter = new Typesetter(pdf, { regular, bold }, document)
  for (const [index, block] of document.blocks.entries()) {
    typesetter.add(block, document.blocks[index + 1])
  }
  if (document.footer !== undefined) {
    typesetter.addFooters(document.footer)
  }
  return pdf.save()
}

interface Box {
  left: number
  width: number
}

class Typesetter {
  readonly #pdf: PDFDocument
  readonly #fonts: Record<'regular' | 'bold', PDFFont>
  readonly #pageSize: [number, number]
  readonly #body: Box
  readonly #language: Language
  readonly #sizes: typeof SIZES
  readonly #widths = new Map<string, number>()
  #page!: PDFPage
  #y = 0

  constructor(
    pdf: PDFDocument,
    fonts: Record<'regular' | 'bold', PDFFont>,
    { landscape, compact, language = 'vi' }: Document,
  ) {
    this.#language = language
    this.#sizes = compact ? COMPACT_SIZES : SIZES
    const [short, long] = PageSizes.A4
    this.#pdf = pdf
    this.#fonts = fonts
    this.#pageSize = landscape ? [long, short] : [short, long]
    const left = landscape ? MARGIN.right : MARGIN.left
    this.#body = { left, width: this.#pageSize[0] - left - MARGIN.right }
    this.#newPage()
  }

  add(block: Block, next: Block | undefined): void {
    // A signature never stands alone on a page.
    const below = next?.kind === 'sideBySide' ? this.#heightOf(next) : 0
    if (block.kind === 'pageBreak') {
      this.#newPage()
    } else if (block.kind === 'paragraph') {
      this.#paragraph(block, this.#body, below)
    } else if (block.kind === 'table') {
      this.#table(block, below)
    } else {
      this.#sideBySide(block)
    }
  }

  addFooters(footer: string): void {
    const pages = this.#pdf.getPages()
    for (const [index, page] of pages.entries()) {
      this.#page = page
      const [line] = this.#lines(
        [{ text: `${footer} ${pageWord(this.#language)} ${index + 1}/${pages.length}` }],
        this.#sizes.small,
        this.#body.width,
      )
      if (line) {
        this.#draw(line, this.#sizes.small, this.#body, 'center', MARGIN.bottom - GAP.aboveFooter)
      }
    }
  }

  #newPage(): void {
    this.#page = this.#pdf.addPage(this.#pageSize)
    this.#y = this.#pageSize[1] - MARGIN.top
  }

  /** Starts a page unless `height` fits on this one, and says whether it did. */
  #reserve(height: number): boolean {
    const full = this.#y - height < MARGIN.bottom
    if (full) {
      this.#newPage()
    }
    return full
  }

  #fontOf(run: Run): PDFFont {
    return run.bold ? this.#fonts.bold : this.#fonts.regular
  }

  #measure(run: Run, size: number): number {
    // Shaping is slow, and a long list repeats its words.
    const key = (run.bold ? 'b' : 'r') + run.text
    const width = this.#widths.get(key) ?? this.#fontOf(run).widthOfTextAtSize(run.text, 1)
    this.#widths.set(key, width)
    return width * size
  }

  #lines(runs: readonly Run[], size: number, width: number): TextLine[] {
    return breakLines(runs, width, (run) => this.#measure(run, size))
  }

  #draw(line: TextLine, size: number, box: Box, align: Align | undefined, top: number): void {
    let x = box.left + (box.width - line.width) * ALIGN_SHARES[align ?? 'left']
    for (const [index, run] of line.runs.entries()) {
      this.#page.drawText(run.text, { x, y: top - size, size, font: this.#fontOf(run) })
      if (index < line.runs.length - 1) {
        x += this.#measure(run, size)
      }
    }
  }

  #layOut(
    { runs, size: sizeName, marker, space = 0 }: Paragraph,
    box: Box,
  ): { lines: TextLine[]; size: number; above: number; inner: Box } {
    const size = this.#sizes[sizeName ?? 'normal']
    const indent = marker === undefined ? 0 : INDENT
    const inner = { left: box.left + indent, width: box.width - indent }
    return {
      lines: this.#lines(runs, size, inner.width),
      size,
      above: GAP.aboveParagraph + space * this.#sizes.normal * LEADING,
      inner,
    }
  }

  #paragraph(paragraph: Paragraph, box: Box, below = 0): void {
    const { lines, size, above, inner } = this.#layOut(paragraph, box)
    this.#y -= above
    if (below > 0) {
      this.#reserve(lines.length * size * LEADING + below)
    } else if (paragraph.keepWithNext) {
      this.#reserve((lines.length + KEPT_WITH_HEADING.lines) * size * LEADING)
    }
    for (const [index, line] of lines.entries()) {
      this.#reserve(size * LEADING)
      if (index === 0 && paragraph.marker) {
        this.#draw({ runs: [{ text: paragraph.marker }], width: 0 }, size, box, 'left', this.#y)
      }
      this.#draw(line, size, inner, paragraph.align, this.#y)
      this.#y -= size * LEADING
    }
  }

  #sidesOf({ left, right }: SideBySide): { paragraphs: Paragraph[]; box: Box }[] {
    const split = this.#body.width * LEFT_SIDE_SHARE
    return [
      { paragraphs: left, box: { left: this.#body.left, width: split - INDENT / 2 } },
      {
        paragraphs: right,
        box: { left: this.#body.left + split, width: this.#body.width - split },
      },
    ]
  }

  #heightOf(block: SideBySide): number {
    const heights = this.#sidesOf(block).map(({ paragraphs, box }) =>
      paragraphs
        .map((each) => this.#layOut(each, box))
        .reduce(
          (height, { lines, size, above }) => height + above + lines.length * size * LEADING,
          0,
        ),
    )
    return Math.max(...heights) + 1
  }

  #sideBySide(block: SideBySide): void {
    const height = this.#heightOf(block)
    this.#reserve(height)
    const top = this.#y
    for (const { paragraphs, box } of this.#sidesOf(block)) {
      this.#y = top
      for (const each of paragraphs) {
        this.#paragraph(each, box)
      }
    }
    this.#y = top - height
  }

  /** The width at which no word of a column breaks. A figure on two lines would be misread. */
  #leastWidth(rows: readonly TableRow[], index: number): number {
    const words = rows.flatMap(({ cells, bold }) =>
      this.#textOf(cells[index])
        .split(' ')
        .filter((text) => text.length <= LONGEST_UNBROKEN)
        .map((text) => this.#measure({ text, bold }, this.#sizes.small)),
    )
    return words.reduce((widest, width) => Math.max(widest, width), 0) + 2 * CELL_PADDING + 1
  }

  #textOf(cell: string | number = ''): string {
    return typeof cell === 'number' ? formatNumber(cell, this.#language) : cell
  }

  #table({ columns, rows }: Table, below: number): void {
    const header: TableRow = { cells: columns.map(({ title }) => title), bold: true }
    const needs = columns.map(({ width }, index) => ({
      wanted: width,
      least: this.#leastWidth([header, ...rows], index),
    }))
    let left = this.#body.left
    const boxes = fitColumns(needs, this.#body.width).map((width): Box => {
      left += width
      return { left: left - width, width }
    })

    const drawRow = (row: TableRow): void => {
      const cells = boxes.map((box, index) => {
        const inner = { left: box.left + CELL_PADDING, width: box.width - 2 * CELL_PADDING }
        const runs = [{ text: this.#textOf(row.cells[index]), bold: row.bold }]
        return {
          inner,
          lines: this.#lines(runs, this.#sizes.small, inner.width),
          align: row === header ? 'center' : columns[index]?.align,
        }
      })
      const height =
        Math.max(...cells.map(({ lines }) => lines.length)) * this.#sizes.small * LEADING +
        CELL_PADDING * 1.5
      // A heading goes to the next page together with what it heads.
      const needed =
        row.bold && row !== rows.at(-1) ? height * (1 + KEPT_WITH_HEADING.rows) : height
      const startedPage = this.#reserve(
        needed + (row === rows.at(-1) ? below + GAP.aroundTable : 0),
      )
      if (startedPage && row !== header) {
        drawRow(header)
      }
      for (const { inner, lines, align } of cells) {
        for (const [index, line] of lines.entries()) {
          const top = this.#y - CELL_PADDING * 0.75 - index * this.#sizes.small * LEADING
          this.#draw(line, this.#sizes.small, inner, align, top)
        }
      }
      this.#y -= height
      // One path for the whole row keeps a long list small.
      const borders = boxes
        .map((box) => `M${box.left.toFixed(1)} 0v${-height.toFixed(1)}h${box.width.toFixed(1)}V0z`)
        .join('')
      this.#page.drawSvgPath(borders, {
        x: 0,
        y: this.#y,
        borderWidth: 0.5,
        borderColor: grayscale(0.4),
      })
    }

    this.#y -= GAP.aroundTable
    for (const row of [header, ...rows]) {
      drawRow(row)
    }
    this.#y -= GAP.aroundTable
  }
}
