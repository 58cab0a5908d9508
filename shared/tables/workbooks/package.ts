import { Refusal } from '../../core/findings.ts'
import { tidy } from '../../vietnam/text.ts'
import { fileFaults } from '../messages.ts'
import type { Sheet, SheetContent } from '../sheet.ts'
import type { Archive } from './archive.ts'
import { Book } from './book.ts'
import { listElements } from './xml.ts'

export interface SheetEntry {
  name: string
  hidden: boolean
  /** The file leaves it empty for a macro module of Excel 95, which is a sheet with no part. */
  relationshipId: string | undefined
}

/** Reads the parts of a package, which are XML in .xlsx and binary records in .xlsb. */
export interface PartReaders {
  workbook(
    archive: Archive,
    part: string,
  ): { date1904: boolean; awaitsCalculation?: boolean; entries: SheetEntry[] }
  styles(archive: Archive, part: string, book: Book): void
  sharedStrings(archive: Archive, part: string, book: Book): void
  worksheet(archive: Archive, part: string, book: Book): SheetContent
}

interface Relationship {
  id: string | undefined
  kind: string | undefined
  part: string
}

/** The relationships of the package itself are those of a part with an empty path. */
const PACKAGE_ROOT = ''
const USUAL_WORKBOOK_PART = 'xl/workbook.xml'

export function mainPartOf(archive: Archive): string | undefined {
  return relationshipsOf(archive, PACKAGE_ROOT).find(({ kind }) => kind === 'officeDocument')?.part
}

/** An Office Open XML package (ECMA-376 part 2), whose parts are linked by relationships. */
export function readPackage(archive: Archive, read: PartReaders): Sheet[] {
  const workbookPart = mainPartOf(archive) ?? USUAL_WORKBOOK_PART
  const related = relationshipsOf(archive, workbookPart)
  const partOf = (wanted: string): string | undefined =>
    related.find(({ kind, part }) => kind === wanted && archive.has(part))?.part
  const styles = partOf('styles')
  const strings = partOf('sharedStrings')

  const { date1904, awaitsCalculation = false, entries } = read.workbook(archive, workbookPart)
  if (entries.length === 0) {
    throw new Refusal(fileFaults.corrupt({}))
  }
  const book = new Book()
  book.date1904 = date1904
  book.awaitsCalculation = awaitsCalculation
  if (styles) {
    read.styles(archive, styles, book)
  }
  if (strings) {
    read.sharedStrings(archive, strings, book)
  }

  const byId = new Map(related.map((relationship) => [relationship.id, relationship]))
  return entries.flatMap(({ name, hidden, relationshipId }) => {
    if (relationshipId === '') {
      return []
    }
    const { kind, part } = byId.get(relationshipId) ?? {}
    if (!part) {
      throw new Refusal(fileFaults.corrupt({}))
    }
    return kind === 'worksheet'
      ? {
          name: tidy(name),
          hidden,
          ...(date1904 && { date1904 }),
          ...read.worksheet(archive, part, book),
        }
      : []
  })
}

/** The parts that `part` points to.  */
function relationshipsOf(archive: Archive, part: string): Relationship[] {
  const list = part.replace(/[^/]*$/, '_rels/$&.rels')
  if (!archive.has(list)) {
    return []
  }
  const [relationships = []] = listElements(archive, list, ['Relationships/Relationship'])
  return relationships.map(({ Id: id, Type: type, Target: target = '' }) => ({
    id,
    kind: type?.split('/').at(-1),
    part: decodeURI(new URL(target, `file:///${part}`).pathname.slice(1)),
  }))
}
