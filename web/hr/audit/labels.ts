import type { AuditEntry } from '../../../shared/api/audit.ts'
import { EVENT_ACTIONS } from '../../../shared/api/register.ts'
import { AUDIT_ACTIONS } from '../../../shared/audit/actions.ts'
import type { Text } from '../../../shared/core/language.ts'
import { presetWithId } from '../../../shared/presets/index.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import { type TermLabel, termLabelAt } from '../../../shared/programme/term-labels.ts'
import { COMMON_FIELDS } from '../../../shared/roster/fields.ts'
import { bankWithBin } from '../../../shared/vietnam/banks.ts'
import { t } from '../../ui/language.ts'
import { words as editorWords } from '../../ui/rules/messages.ts'
import { tools } from '../../ui/tool-messages.ts'
import { closing, redistribution } from '../closing/messages.ts'
import { general, tabs } from '../common/messages.ts'
import { words as registerWords } from '../company/register-messages.ts'
import { timeline } from '../compliance/messages.ts'
import { debits, queue, statements } from '../payments/messages.ts'
import { person } from '../people/messages.ts'
import { approval, issuerWords, opening, termsWords } from '../programme/messages.ts'
import { EVENT_FIELD_LABELS } from '../register/event-labels.ts'
import { roles, words as staffWords } from '../staff/messages.ts'
import { auditWords as words } from './messages.ts'

const FIELD_LABELS: Record<string, unknown> = {
  ...editorWords,
  ...registerWords,
  ...statements.outcomes,
  ...issuerWords,
  ...approval,
  ...opening,
  ...tools,
  ...DEPARTURE_LABELS,
  ...Object.fromEntries(Object.entries(COMMON_FIELDS).map(([name, { label }]) => [name, label])),
  ...words.fields,
  action: general.actions,
  commissionAnsweredOn: timeline.answeredOn,
  confirmedTerms: termsWords.confirm,
  debit: debits.kind,
  disabled: staffWords.disabled,
  endedOn: closing.endedOn,
  endsOn: redistribution.endsOn,
  on: tools.date,
  personId: tools.code,
  plannedEndOn: timeline.plannedEndOn,
  purpose: queue.purpose,
  reason: general.reason,
  remainder: editorWords.recipient,
  signedOn: person.signedOn,
  totp: staffWords.totp,
  twoPersonRule: staffWords.twoPersonRule,
  when: editorWords.condition,
}

const EVENT_KINDS = Object.keys(EVENT_ACTIONS) as (keyof typeof EVENT_ACTIONS)[]

// Only these fields hold one of the product's own codes. Any other text is shown as it was typed.
const CODE_LABELS: Record<string, Record<string, Text>> = {
  channel: words.values,
  debit: debits.kinds,
  kind: {
    ...words.values,
    ...editorWords.kinds,
    ...Object.fromEntries(EVENT_KINDS.map((kind) => [kind, AUDIT_ACTIONS[EVENT_ACTIONS[kind]]])),
  },
  purpose: queue.purposes,
  role: roles,
  state: { ...words.values, ...statements.outcomes },
}

/** A field of an entry, with its label and those of its parts or codes, where it has them. */
export interface AuditField {
  name: string
  label?: TermLabel
}

function asLabel(found: unknown): Text | undefined {
  return 'vi' in Object(found) ? (found as Text) : undefined
}

/** A field with nothing around it to say what it means. */
function fieldNamed(name: string): AuditField {
  const label = termLabelAt(name) ?? asLabel(FIELD_LABELS[name])
  return { name, label }
}

export function fieldOfEntry({ action, before }: AuditEntry, name: string): AuditField {
  const kind = EVENT_KINDS.find((each) =>
    action === 'register.voided' ? each === before?.kind : EVENT_ACTIONS[each] === action,
  )
  const labels: Record<string, TermLabel> = kind ? EVENT_FIELD_LABELS[kind] : {}
  return labels[name] ? { name, label: labels[name] } : fieldNamed(name)
}

export function partOf({ label }: AuditField, name: string): AuditField {
  return label?.parts?.[name] ? { name, label: label.parts[name] } : fieldNamed(name)
}

export function titleOf({ name: path, label }: AuditField): string {
  const [, group, name = path] = /^(issuer|rules)\.(.*)/.exec(path) ?? []
  if (group === 'issuer') {
    return t(asLabel(issuerWords[name as keyof typeof issuerWords]) ?? name)
  }
  return group === 'rules' ? `${t(tabs.rules)} › ${titleOf(fieldNamed(name))}` : t(label ?? name)
}

export function nameOfCode({ name, label }: AuditField, code: string): string | undefined {
  if (name === 'bankBin') {
    return bankWithBin(code)?.shortName
  }
  const options = label?.options ?? CODE_LABELS[name]
  const found = asLabel(name === 'preset' ? presetWithId(code)?.label : options?.[code])
  return found && t(found)
}
