import * as z from 'zod'

export const bankAccountSchema = z
  .object({ number: z.string(), name: z.string(), bank: z.string() })
  .meta({ id: 'BankAccount' })

/** What is not known is blank. */
export type BankAccount = z.output<typeof bankAccountSchema>

const SENDER = /\bCT tu (\d{6,19}) (.{3,60}?) toi \d/i

/** Vietcombank ends the memo of a transfer between its own customers with the sender. */
export function senderIn(memo: string): BankAccount | null {
  const [, number, name = ''] = SENDER.exec(memo) ?? []
  return number ? { number, name, bank: '' } : null
}

export function accountInWords({ number, name, bank }: BankAccount): string {
  return [number, name, bank].filter(Boolean).join(' · ')
}
