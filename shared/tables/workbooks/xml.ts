import { SaxesParser } from 'saxes'
import { Refusal } from '../../core/findings.ts'
import { fileFaults } from '../messages.ts'
import { type Archive, MOST_ITEM_BYTES, MOST_LISTED } from './archive.ts'

const MOST_LEVELS = 100
const LONGEST_PLAIN_ELEMENT = 20_000
/** The first byte of the byte-order mark of UTF-16LE. */
const UTF16_MARK = 0xff

export type Attributes = Record<string, string | undefined>

/** Elements go by their names without a prefix. `ancestors` runs from the root to the parent. */
export interface Visitor {
  open?(name: string, attributes: Attributes, ancestors: readonly string[]): void
  text?(text: string, ancestors: readonly string[]): void
  close?(name: string, ancestors: readonly string[]): void
  /**
   * Nearly every row and string has one plain form, which a pattern reads several times as fast as
   * the parser. `read` is offered the text of each such element after the first, and the parser
   * gets those that it declines.
   */
  shortcut?: { element: string; read(xml: string): boolean }
}

/** `feed` writes the document in pieces. XML that is not well formed throws. */
export function walkXml(feed: (write: (piece: string) => void) => void, visitor: Visitor): void {
  const parser = new SaxesParser({ position: false, xmlns: false })
  const ancestors: string[] = []
  let charactersSinceTag = 0
  let lastClosed = ''
  parser.on('opentag', ({ name, attributes }) => {
    visitor.open?.(withoutPrefix(name), attributes, ancestors)
    charactersSinceTag = 0
    ancestors.push(withoutPrefix(name))
    if (ancestors.length > MOST_LEVELS) {
      throw new Refusal(fileFaults.corrupt({}))
    }
  })
  parser.on('text', (text) => visitor.text?.(text, ancestors))
  parser.on('cdata', (text) => visitor.text?.(text, ancestors))
  parser.on('closetag', (tag) => {
    lastClosed = tag.isSelfClosing ? '' : tag.name
    const name = ancestors.pop() ?? ''
    visitor.close?.(name, ancestors)
  })
  function parse(piece: string): void {
    charactersSinceTag += piece.length
    parser.write(piece)
    if (charactersSinceTag > MOST_ITEM_BYTES) {
      throw new Refusal(fileFaults.corrupt({}))
    }
  }

  const { shortcut } = visitor
  const endTag = `</${shortcut?.element}>`
  let waiting = ''
  let isBetweenElements = false
  feed((piece) => {
    const xml = waiting + piece
    let start = 0
    for (let end = xml.indexOf(endTag); shortcut && end >= 0; end = xml.indexOf(endTag, start)) {
      const element = xml.slice(start, end + endTag.length)
      start += element.length
      if (!(isBetweenElements && shortcut.read(element))) {
        lastClosed = ''
        parse(element)
        // In a comment or the like, the end tag would be only text.
        isBetweenElements = lastClosed === shortcut.element && !/<[!?]/.test(element)
      }
    }
    waiting = xml.slice(start)
    if (!shortcut || waiting.length > LONGEST_PLAIN_ELEMENT) {
      parse(waiting)
      waiting = ''
      isBetweenElements = false
    }
  })
  parse(waiting)
  parser.close()
}

/** Walks a part of an archive as it is inflated. */
export function walkPart(archive: Archive, part: string, visitor: Visitor): void {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  walkXml((write) => {
    archive.read(part, (piece) => {
      if (piece.length === 0) {
        return
      }
      decoder ??= new TextDecoder(piece[0] === UTF16_MARK ? 'utf-16le' : 'utf-8', {
        fatal: true,
        ignoreBOM: false,
      })
      write(decoder.decode(piece, { stream: true }))
    })
  }, visitor)
}

/** For each `parent/name`, the attributes of every such element. */
export function listElements(
  archive: Archive,
  part: string,
  paths: readonly string[],
): Attributes[][] {
  const found = new Map<string, Attributes[]>(paths.map((path) => [path, []]))
  walkPart(archive, part, {
    open(name, attributes, ancestors) {
      // A fallback stands in the place of the `AlternateContent` around it (ECMA-376 part 3).
      const isInFallback = ancestors.at(-1) === 'Fallback'
      const parent = isInFallback ? ancestors.at(-3) : ancestors.at(-1)
      const elements = found.get(`${parent}/${name}`)
      if (!elements) {
        return
      }
      elements.push(attributes)
      if (elements.length > MOST_LISTED) {
        throw new Refusal(fileFaults.corrupt({}))
      }
    },
  })
  return [...found.values()]
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

/** For attributes whose prefixes differ from one program to another. */
export function withoutPrefixes(attributes: Attributes): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [withoutPrefix(name), value]),
  )
}

export function isTrue(attribute = ''): boolean {
  return /^(1|true)$/i.test(attribute.trim())
}

export function countIn(attribute: string | undefined, otherwise: number): number {
  if (attribute === undefined) {
    return otherwise
  }
  if (!/^\d{1,10}$/.test(attribute)) {
    throw new Refusal(fileFaults.corrupt({}))
  }
  return Number(attribute)
}
