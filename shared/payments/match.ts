import { distance } from 'fastest-levenshtein'
import { writeMemo } from '../programme/memo.ts'
import {
  hasGapInside,
  hasPunctuationInside,
  type MemoText,
  numbersIn,
  readMemo,
  type Span,
  squeeze,
  standsAlone,
  WordIndex,
} from './memo-text.ts'
import type { EVIDENCE, Reason } from './messages.ts'

/** What is known of someone who might pay. */
export interface Payer {
  id: string
  name: string
  /** From their form and from the roster. */
  idNumbers: string[]
  reference: string | null
  /** The quantities that their memo may state. */
  quantities: number[]
  /** The sums that they may be expected to send. */
  amounts: number[]
  /** They owe nothing, so a sum that fits is no hint. */
  isSettled?: boolean
}

export interface Verdict<Known> {
  /** Present only when the evidence leaves no doubt. */
  payer?: Known
  reason: Reason
}

export interface Suggestion<Known> {
  payer: Known
  evidence: (keyof typeof EVIDENCE)[]
}

type Hit<Known> = Span & { owners: readonly Known[] }

function covers(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && outer.end >= inner.end
}

function ownersOf<Known>(hits: readonly Hit<Known>[]): Set<Known> {
  return new Set(hits.flatMap(({ owners }) => owners))
}

/** A staff code of digits alone could be any year, day or quantity. */
function hasLetteredCode({ id }: Payer): boolean {
  return /[A-Z]/.test(squeeze(id))
}

/** The old identity card's, and the citizen's. */
const ID_LENGTH = { old: 9, current: 12 }
const SHORTEST = { idNumber: 8, staffCode: 2, nameInsideWord: 8 }

/**
 * Ties a transfer to its payer. A wrong match is the worst fault that it could have, so it asks for
 * an identifier, something that confirms it, and nothing that points to anyone else.
 */
export class Matcher<Known extends Payer> {
  readonly #payers: readonly Known[]
  readonly #template: string
  readonly #references = new WordIndex<Known>()
  readonly #idNumbers = new WordIndex<Known>()
  readonly #staffCodes = new WordIndex<Known>(SHORTEST.staffCode)
  readonly #names = new WordIndex<Known>()
  /** Whole memos. A staff code is short and dense, so it is evidence only inside one. */
  readonly #memos = new WordIndex<Known>()

  constructor(payers: readonly Known[], template: string) {
    this.#payers = payers
    this.#template = template
    for (const payer of payers) {
      this.#references.add(payer.reference ?? '', payer)
      this.#names.add(squeeze(payer.name), payer)
      for (const idNumber of payer.idNumbers) {
        this.#idNumbers.add(idNumber, payer)
      }
      if (hasLetteredCode(payer)) {
        this.#staffCodes.add(squeeze(payer.id), payer)
      }
      if (template.includes('{staffCode}')) {
        for (const memo of this.#memosOf(payer)) {
          this.#memos.add(memo, payer)
        }
      }
    }
  }

  #memosOf({ id, name, idNumbers, reference, quantities }: Known): string[] {
    return idNumbers.flatMap((idNumber) =>
      quantities.map((shares) =>
        squeeze(
          writeMemo(this.#template, {
            name,
            idNumber,
            shares,
            reference: reference ?? '',
            staffCode: id,
          }),
        ),
      ),
    )
  }

  #identifiers(text: MemoText): Record<'references' | 'idNumbers' | 'memos', Hit<Known>[]> {
    const whole = (hit: Span): boolean => standsAlone(text, hit) && !hasPunctuationInside(text, hit)
    // With spaces gone, an ID number can run straight into the quantity or the name beside it.
    const insideOwnMemo = (hit: Hit<Known>): boolean =>
      hit.owners.some((owner) =>
        this.#prescribed(
          text,
          owner,
          (span) => covers(span, hit) && span.end - span.start > hit.end - hit.start,
        ),
      )
    return {
      references: this.#references.find(text),
      idNumbers: this.#idNumbers.find(text).filter((hit) => whole(hit) || insideOwnMemo(hit)),
      memos: this.#memos.find(text).filter(whole),
    }
  }

  #prescribed(text: MemoText, payer: Known, accept: (span: Span) => boolean): boolean {
    return this.#memosOf(payer).some((memo) => {
      const start = text.letters.indexOf(memo)
      return start >= 0 && accept({ start, end: start + memo.length })
    })
  }

  /** People and spreadsheets drop an ID number's leading zeros, some or all. */
  #idsWithoutZeros(text: MemoText): Hit<Known>[] {
    return numbersIn(text, SHORTEST.idNumber, ID_LENGTH.current - 1).flatMap((span) => {
      const digits = text.letters.slice(span.start, span.end)
      const owners = Object.values(ID_LENGTH)
        .filter((length) => length > digits.length)
        .flatMap((length) => this.#idNumbers.ownersOf(digits.padStart(length, '0')) ?? [])
      return owners.length > 0 ? [{ ...span, owners }] : []
    })
  }

  /** Whatever else may point to a person, unless it is only a part of something longer. */
  #mentions(
    text: MemoText,
    identifiers: readonly Hit<Known>[],
  ): Record<'shortIds' | 'spacedIds' | 'staffCodes' | 'names', Hit<Known>[]> {
    const alone = (hit: Span): boolean => standsAlone(text, hit)
    // Where a bank took the spaces out, a name or a code runs on from the word before it.
    const joined = (hit: Span): boolean => !hasGapInside(text, hit)
    const isJoinedCode = (hit: Span): boolean =>
      joined(hit) &&
      /^[A-Z]{2,}\d+$/.test(text.letters.slice(hit.start, hit.end)) &&
      standsAlone(text, { start: hit.end, end: hit.end })
    const found = {
      shortIds: this.#idsWithoutZeros(text),
      spacedIds: this.#idNumbers.find(text).filter(alone),
      staffCodes: this.#staffCodes.find(text).filter((hit) => alone(hit) || isJoinedCode(hit)),
      names: this.#names
        .find(text)
        .filter(
          (hit) => alone(hit) || (joined(hit) && hit.end - hit.start >= SHORTEST.nameInsideWord),
        ),
    }
    const all = [...identifiers, ...Object.values(found).flat()]
    const isWhole = (hit: Hit<Known>): boolean =>
      !all.some((other) => covers(other, hit) && !covers(hit, other))
    return {
      // Someone's old ID number, in full, can read as another's without its zeros.
      shortIds: found.shortIds.filter(
        (hit) => isWhole(hit) && !identifiers.some((other) => covers(other, hit)),
      ),
      spacedIds: found.spacedIds.filter(isWhole),
      staffCodes: found.staffCodes.filter(isWhole),
      names: found.names.filter(isWhole),
    }
  }

  /** Everyone whom a memo points to, in its order. A name that several share points to nobody. */
  peopleIn(memo: string): Known[] {
    const text = readMemo(memo)
    const identifiers = Object.values(this.#identifiers(text)).flat()
    const hits = [...identifiers, ...Object.values(this.#mentions(text, identifiers)).flat()]
    const certain = hits.filter(({ owners }) => owners.length === 1)
    return [...ownersOf(certain.sort((left, right) => left.start - right.start))]
  }

  match(memo: string, amount: number): Verdict<Known> {
    const text = readMemo(memo)
    const { references, idNumbers, memos } = this.#identifiers(text)
    const identifiers = [...references, ...idNumbers, ...memos]
    const mentions = this.#mentions(text, identifiers)
    const names = this.#names.find(text)
    const isNamed = (person: Known): boolean =>
      names.some((hit) => hit.owners.includes(person) && standsAlone(text, hit))
    const shortIds = mentions.shortIds.filter(
      (hit) => !hasPunctuationInside(text, hit) && hit.owners.some(isNamed),
    )
    const identified = ownersOf([...identifiers, ...shortIds])
    const [payer] = identified
    if (!payer) {
      return { reason: names.some((hit) => standsAlone(text, hit)) ? 'name-only' : 'nobody' }
    }

    // "Lê An" is inside "Trần Lê Anh". A name counts against a match unless it is only part of the
    // payer's own.
    const ownNames = names.filter(({ owners }) => owners.includes(payer))
    const rivalName = names.some(
      (hit) =>
        !ownNames.some((own) => covers(own, hit)) &&
        (standsAlone(text, hit) || ownNames.some((own) => covers(hit, own))),
    )
    // The template's own words and figures can spell someone's staff code.
    const secondPerson = Object.values(mentions)
      .flat()
      .some(
        (hit) =>
          !hit.owners.includes(payer) &&
          !this.#prescribed(text, payer, (span) => covers(span, hit)),
      )
    if (identified.size > 1 || rivalName || secondPerson) {
      return { reason: 'conflict' }
    }
    if (references.length > 0) {
      return { payer, reason: 'reference' }
    }

    const amountFits = payer.amounts.includes(amount)
    const named = ownNames.length > 0
    const hasNamesake = ownNames.some(({ owners }) => owners.length > 1)
    if (identifiers.length === 0) {
      return amountFits || !hasNamesake
        ? { payer, reason: 'id-and-name' }
        : { reason: 'unconfirmed' }
    }
    // The sum confirms no staff code, since the next code's owner often owes the same.
    const codeAndQuantity =
      amountFits && this.#template.includes('{shares}') && hasLetteredCode(payer)
    const holdsMore = named || idNumbers.length > 0 || /\{(name|idNumber)\}/.test(this.#template)
    if (!holdsMore && !codeAndQuantity) {
      return { reason: 'code-only' }
    }
    // A slip in a memo that holds nothing but a code or number gives someone else's, so the amount
    // must agree too.
    const selfChecking = /\{(name|shares)\}/.test(this.#template)
    const prescribed = memos.length > 0 || this.#prescribed(text, payer, () => true)
    if (
      prescribed &&
      (amountFits || named || selfChecking || !this.#neighbourFits(payer, amount))
    ) {
      return { payer, reason: 'as-prescribed' }
    }
    if (named && (amountFits || !hasNamesake)) {
      return { payer, reason: 'id-and-name' }
    }
    const statesQuantity = payer.quantities.some((shares) =>
      new RegExp(`(?<!\\d)${shares}(?!\\d)`).test(text.letters),
    )
    return amountFits && statesQuantity
      ? { payer, reason: 'id-and-quantity' }
      : { reason: 'unconfirmed' }
  }

  #byAmount: Map<number, Known[]> | undefined

  #expecting(amount: number): Known[] {
    if (!this.#byAmount) {
      this.#byAmount = new Map()
      for (const payer of this.#payers) {
        for (const each of new Set(payer.amounts)) {
          const expecting = this.#byAmount.get(each) ?? []
          expecting.push(payer)
          this.#byAmount.set(each, expecting)
        }
      }
    }
    return this.#byAmount.get(amount) ?? []
  }

  /** Whether the sum is what someone with an almost identical memo owes. */
  #neighbourFits(payer: Known, amount: number): boolean {
    const [own = ''] = this.#memosOf(payer)
    return this.#expecting(amount).some(
      (other) => distance(own, this.#memosOf(other)[0] ?? '') <= 2,
    )
  }

  /** The likeliest payers of a transfer, for a person to choose among. */
  suggest(memo: string, amount: number): Suggestion<Known>[] {
    const text = readMemo(memo)
    const { references, idNumbers, memos } = this.#identifiers(text)
    const numbers =
      memo
        .toUpperCase()
        .match(/\d{8,13}|ES[A-Z\d]{7,9}/g)
        ?.slice(0, 5) ?? []
    const isNear = ({ idNumbers: own, reference }: Known): boolean =>
      numbers.some((number) =>
        [...own, reference ?? ''].some((each) => distance(number, each) <= 2),
      )
    const { shortIds, staffCodes } = this.#mentions(text, [...references, ...idNumbers])
    const identified = ownersOf([...references, ...idNumbers, ...shortIds])
    const coded = ownersOf([...memos, ...staffCodes])
    // The sender's name is no ground for a match, but it is a fair hint.
    const named = new Set(
      [text, { ...text, letters: squeeze(memo) }]
        .flatMap((each) => this.#names.find(each))
        .flatMap(({ owners }) => owners),
    )
    const owing = new Set(this.#expecting(amount).filter(({ isSettled }) => !isSettled))

    const score = ({ evidence }: Suggestion<Known>): number =>
      evidence.reduce((total, each) => total + WEIGHTS[each], 0)
    const ranked = [
      ...new Set([...identified, ...coded, ...named, ...[...owing].slice(0, MOST_BY_AMOUNT)]),
    ]
      .map((payer): Suggestion<Known> => {
        const found = {
          identifier: identified.has(payer),
          nearIdentifier: !identified.has(payer) && isNear(payer),
          staffCode: coded.has(payer),
          name: named.has(payer),
          amount: owing.has(payer),
        }
        return {
          payer,
          evidence: (Object.keys(found) as (keyof typeof found)[]).filter((kind) => found[kind]),
        }
      })
      .sort((left, right) => score(right) - score(left))

    // Many namesakes must not hide someone who owes exactly this sum.
    const exact = ranked.filter(({ payer }) => owing.has(payer)).slice(0, 2)
    const others = ranked
      .filter((each) => !exact.includes(each))
      .slice(0, MOST_SUGGESTED - exact.length)
    return ranked.filter((each) => exact.includes(each) || others.includes(each))
  }
}

const WEIGHTS = { identifier: 5, name: 4, staffCode: 3, nearIdentifier: 2, amount: 2 }
const MOST_SUGGESTED = 5
const MOST_BY_AMOUNT = 2_000
