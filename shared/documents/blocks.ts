import type { Language } from '../core/language.ts'

/** A document as plain data, so that one description renders as a PDF or as a Word file. */
export type Block = Paragraph | Table | SideBySide | { kind: 'pageBreak' }

export type Align = 'left' | 'center' | 'right'

export interface Run {
  text: string
  bold?: boolean
}

export interface Paragraph {
  kind: 'paragraph'
  runs: Run[]
  align?: Align
  size?: 'small' | 'large'
  /** Stands in the margin of the first line: `1.` or `–`. */
  marker?: string
  /** Blank lines above. */
  space?: number
  keepWithNext?: boolean
}

export interface TableRow {
  cells: (string | number)[]
  bold?: boolean
}

export interface Table {
  kind: 'table'
  /** Widths are relative to each other. */
  columns: { title: string; width: number; align?: Align }[]
  rows: TableRow[]
}

/** A letterhead or a signature block, which never splits across pages. */
export interface SideBySide {
  kind: 'sideBySide'
  left: Paragraph[]
  right: Paragraph[]
}

export interface Document {
  title: string
  /** Of its figures and page numbers. Vietnamese by default. */
  language?: Language
  blocks: Block[]
  /** Printed at the foot of every page. */
  footer?: string
  landscape?: boolean
  /** In smaller type, so that a form fits one page. */
  compact?: boolean
}

type Style = Omit<Paragraph, 'kind' | 'runs'>

export function bold(text: string): Run {
  return { text, bold: true }
}

export function paragraph(content: string | Run | (string | Run)[], style: Style = {}): Paragraph {
  return {
    kind: 'paragraph',
    runs: [content].flat().map((run) => (typeof run === 'string' ? { text: run } : run)),
    ...style,
  }
}

export function centred(content: string | Run, style: Style = {}): Paragraph {
  return paragraph(content, { align: 'center', ...style })
}

export function heading(text: string): Paragraph {
  return paragraph(bold(text), { space: 0.5, keepWithNext: true })
}

export function numbered(items: readonly (string | (string | Run)[])[]): Paragraph[] {
  return items.map((item, index) => paragraph(item, { marker: `${index + 1}.` }))
}

export function dashed(items: readonly string[]): Paragraph[] {
  return items.map((item) => paragraph(item, { marker: '–' }))
}

export function onSeparatePages(pages: readonly Block[][]): Block[] {
  return pages.flatMap((blocks, index): Block[] =>
    index > 0 ? [{ kind: 'pageBreak' }, ...blocks] : blocks,
  )
}

/** A signature never stands alone on a page. */
export function keepWithSignature(block: Block, index: number, blocks: readonly Block[]): Block {
  const isSigned = block.kind === 'paragraph' && blocks[index + 1]?.kind === 'sideBySide'
  return isSigned ? { ...block, keepWithNext: true } : block
}

export function pageWord(language: Language): string {
  return language === 'vi' ? 'Trang' : 'Page'
}
