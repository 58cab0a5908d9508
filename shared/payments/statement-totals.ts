import type { Finding } from '../core/findings.ts'
import { sum } from '../core/sum.ts'
import type { Table } from '../tables/locate.ts'
import { meaningsOf } from '../tables/numbers.ts'
import { type Cell, cellText, type Row } from '../tables/sheet.ts'
import { fold } from '../vietnam/text.ts'
import { statementFaults as faults, totalWords } from './messages.ts'

/** Whole đồng. `5.000` is five thousand, since no bank writes five đồng with three decimals. */
export function readAmount(cell: Cell | undefined): number | undefined {
  const written = cellText(cell).replace(/\s*(VND|VNĐ|đồng|đ|₫)\s*/i, '')
  const [meaning] =
    typeof cell === 'number'
      ? [cell]
      : meaningsOf(written, { fits: (candidate) => Math.abs(candidate) >= 1_000 })
  return Number.isSafeInteger(Number(meaning)) ? Number(meaning) : undefined
}

const LABELS = {
  opening: /^(so )?du dau|^(opening|beginning) balance/,
  closing: /^(so )?du cuoi|^(closing|ending) balance/,
  credit:
    /^tong (so tien |tien |phat sinh |gia tri )?(ghi co|co|gui vao)\b(?! phieu)|^total credits?\b(?! (trans|count))/,
  debit:
    /^tong (so tien |tien |phat sinh |gia tri )?(ghi no|no|rut ra)\b|^total debits?\b(?! (trans|count))/,
}
const TOTAL_ROW = /^(tong( so| tien| cong| phat sinh)?|cong( phat sinh| doanh so)?|total)( total)?$/

/**
 * The label is the row's first words, which come after its sums where the amount columns are first.
 */
export function isSummaryRow({ cells }: Row): boolean {
  const label = fold(cellText(cells.find((cell) => cell !== '' && readAmount(cell) === undefined)))
  return TOTAL_ROW.test(label) || Object.values(LABELS).some((pattern) => pattern.test(label))
}

export type Stated = Record<keyof typeof LABELS, number[]>

/** The totals that a statement prints: after a colon, beside their label or under it. */
export function statedTotals(rows: readonly Row[], { columns }: Table): Stated {
  const stated: Stated = { opening: [], closing: [], credit: [], debit: [] }
  for (const [position, { cells }] of rows.entries()) {
    for (const [index, cell] of cells.entries()) {
      const label = fold(cellText(cell))
      for (const side of TOTAL_ROW.test(label) ? (['credit', 'debit'] as const) : []) {
        const amount = readAmount(cells[columns.get(side)?.index ?? -1])
        if (amount !== undefined) {
          stated[side].push(Math.abs(amount))
        }
      }
      const [kind] = Object.entries(LABELS).find(([, pattern]) => pattern.test(label)) ?? []
      if (!kind) {
        continue
      }
      const places = [
        cellText(cell).split(':')[1]?.trim(),
        cells.slice(index + 1).find((next) => next !== ''),
        rows[position + 1]?.cells[index],
      ]
      const amount = places.map(readAmount).find((each) => each !== undefined)
      if (amount !== undefined) {
        stated[kind as keyof Stated].push(kind === 'debit' ? Math.abs(amount) : amount)
      }
    }
  }
  return stated
}

interface Amounts {
  amount: number
  balance: number | null
  isCharge?: boolean
}

/**
 * Each line takes the account from one balance to another. In an unbroken run, all but the two ends
 * cancel.
 */
function endsOfRun(
  lines: readonly Amounts[],
): { opening: number; closing: number } | 'broken' | undefined {
  if (lines.some(({ balance }) => balance === null)) {
    return undefined
  }
  const counts = new Map<number, number>()
  for (const { amount, balance } of lines) {
    counts.set(Number(balance), (counts.get(Number(balance)) ?? 0) + 1)
    counts.set(Number(balance) - amount, (counts.get(Number(balance) - amount) ?? 0) - 1)
  }
  const [opening, closing, extra] = [...counts]
    .filter(([, count]) => count !== 0)
    .sort((left, right) => left[1] - right[1])
  if (extra) {
    return 'broken'
  }
  if (opening && closing) {
    return { opening: opening[0], closing: closing[0] }
  }
  // The run ends where it began, at its last line or, if the newest comes first, at its first.
  const ends = [lines[0], lines.at(-1)].flatMap((line) => line ?? [])
  const openings = ends.map(({ amount, balance }) => Number(balance) - amount).reverse()
  const [end, other] = openings.filter((balance, index) => balance === ends[index]?.balance)
  return end === undefined || other !== undefined ? undefined : { opening: end, closing: end }
}

function netOf(lines: readonly Amounts[]): number {
  return sum(lines.map(({ amount }) => amount))
}

export interface Balances {
  opening: number | null
  closing: number | null
}

export function checkTotals(
  lines: readonly Amounts[],
  stated: Stated,
): { balances: Balances; findings: Finding[] } {
  const findings: Finding[] = []
  const net = netOf(lines)
  for (const [side, sign] of [
    ['credit', 1],
    ['debit', -1],
  ] as const) {
    const onSide = lines.filter(({ amount }) => amount * sign > 0)
    const added = sign * netOf(onSide)
    const withoutCharges = sign * netOf(onSide.filter(({ isCharge }) => !isCharge))
    // A statement may print one total, or one for each day.
    const agrees = [...stated[side], sum(stated[side])].some(
      (total) => total === added || total === withoutCharges,
    )
    const last = stated[side].at(-1)
    if (last !== undefined && !agrees) {
      findings.push(faults.totalDiffers({ total: totalWords[side], stated: last, added }))
    }
  }

  const closings = new Set(stated.closing)
  const firstOpening = stated.opening[0]
  const lastClosing = stated.closing.at(-1)
  const opening = stated.opening.find((balance) => closings.has(balance + net))
  if (firstOpening !== undefined && lastClosing !== undefined && opening === undefined) {
    findings.push(
      faults.totalDiffers({
        total: totalWords.closing,
        stated: lastClosing,
        added: firstOpening + net,
      }),
    )
  }
  const run = endsOfRun(lines)
  if (run === 'broken') {
    findings.push(faults.balancesBreak({}))
  }
  if (!run && opening === undefined && stated.credit.length === 0) {
    findings.push(faults.unchecked({}))
  }
  const start = opening ?? (typeof run === 'object' ? run.opening : undefined)
  return {
    balances: { opening: start ?? null, closing: start === undefined ? null : start + net },
    findings,
  }
}
