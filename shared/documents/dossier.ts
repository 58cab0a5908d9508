import type { Circumstances } from '../compliance/checks.ts'
import type { Recipients } from '../compliance/recipients.ts'
import type { Text } from '../core/language.ts'
import type { Balance } from '../ledger/balance.ts'
import type { Programme } from '../programme/programme.ts'
import type { Rules } from '../rules/schema.ts'
import type { Fact } from './facts.ts'
import type { Sender } from './letter.ts'
import type { Voice } from './voice.ts'

/** What a programme's documents are filled from. */
export interface Dossier extends Sender {
  voice: Voice
  /** Without the share and equity figures that are still a preset's. */
  programme: Programme
  rules: Rules
  /** Where the data is held, for the form's consent. */
  hosting: Text
  circumstances: Circumstances & { recipients: Recipients }
  /** How many people hold shares at the end, and where the money is. */
  outcome?: { buyers: number; balance: Balance }
  /** Writing a document adds what it had to leave blank. */
  missing: Set<Fact>
}

export function issuanceKind({ say }: Voice): string {
  return say(
    'theo chương trình lựa chọn cho người lao động',
    'under an employee stock ownership plan',
  )
}
