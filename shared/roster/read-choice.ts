import { type Finding, Refusal } from '../core/findings.ts'
import { joinTexts } from '../core/language.ts'
import { nearest } from '../core/nearest.ts'
import { indexSpellings, spellingKey, spellingsOf } from '../rules/options.ts'
import type { Option } from '../rules/schema.ts'
import { headerFaults } from '../tables/messages.ts'
import { excerpt } from '../vietnam/text.ts'
import type { Notify } from './cell-readers.ts'
import { faults, words } from './messages.ts'

export interface ChoiceReader {
  /** Undefined if the text is not wholly made of known options. */
  find(written: string): string[] | undefined
  read(written: string, notify: Notify): string[]
}

/** One of the titles in a cell, and its option if it is known. */
interface Piece {
  piece: string
  option?: Option
  wasMapped: boolean
}

// Titles are joined by `;` or "kiêm". Without accents, "kiêm" is the "kiểm" of "Ban kiểm soát".
const JOINER =
  /(?:\(|^|(\P{L}))ki[eê]m(?: nhi[eệ]m)?(?!\p{L})(?! (?:so[aá]t|to[aá]n|tra|[dđ][iị]nh|nghi[eệ]m))/giu

/** Reads titles and other options, by any of their spellings or as a mapping settles them. */
export function choiceReader(
  options: readonly Option[],
  several: boolean,
  mapped: Record<string, string> = {},
): ChoiceReader {
  const known = indexSpellings(options)
  for (const option of options) {
    if (!known.has(spellingKey(option.id))) {
      known.set(spellingKey(option.id), option)
    }
  }
  const byMapping = new Map(
    Object.entries(mapped).map(([written, name]) => {
      const option = options.find(({ id }) => id === name) ?? known.get(spellingKey(name))
      if (!option) {
        throw new Refusal(headerFaults.unknownField({ name }))
      }
      return [spellingKey(written), option]
    }),
  )

  function lookUp(piece: string): Piece {
    const key = spellingKey(piece)
    return {
      piece: piece.trim(),
      option: byMapping.get(key) ?? known.get(key),
      wasMapped: byMapping.has(key),
    }
  }

  function piecesOf(written: string): Piece[] {
    const whole = lookUp(written)
    if (whole.option || !several) {
      return [whole]
    }
    const pieces = written.replace(JOINER, '$1;').split(';').filter(spellingKey)
    return pieces.length > 0 ? pieces.map(lookUp) : [whole]
  }

  function unknownOption(piece: string): Finding {
    const close = nearest(piece, options, spellingsOf)
    const suggestions = joinTexts(
      close.map(({ label }) => words.quoted({ label })),
      words.or,
    )
    return faults.unknownOption(
      { value: excerpt(piece), suggestions },
      { value: piece, suggestions: close.map(({ label }) => label.vi) },
    )
  }

  return {
    find(written) {
      const ids = piecesOf(written).map(({ option }) => option?.id)
      return ids.every((id) => id !== undefined) ? ids : undefined
    },
    read(written, notify) {
      const pieces = piecesOf(written)
      const unknown = pieces.filter(({ option }) => !option)
      if (unknown.length > 0) {
        throw new Refusal(unknown.map(({ piece }) => unknownOption(piece)))
      }
      for (const { piece, option, wasMapped } of pieces) {
        if (option && wasMapped) {
          notify(faults.mapped({ value: excerpt(piece), option: option.label }))
        }
      }
      return [...new Set(pieces.flatMap(({ option }) => option?.id ?? []))]
    },
  }
}
