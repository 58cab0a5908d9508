import type { VNode } from 'preact'
import type { AuditEntry } from '../../../shared/api/audit.ts'
import type { Text } from '../../../shared/core/language.ts'
import { words as ruleWords } from '../../../shared/rules/messages.ts'
import { formatDate, isIsoDate } from '../../../shared/vietnam/dates.ts'
import { figure, t } from '../../ui/language.ts'
import { type AuditField, fieldOfEntry, nameOfCode, partOf, titleOf } from './labels.ts'

function describe(value: unknown, field: AuditField): string {
  if (value === null || value === undefined) {
    return ''
  }
  if (typeof value === 'number') {
    return figure(value)
  }
  if (typeof value === 'boolean') {
    return t(value ? ruleWords.yes : ruleWords.no)
  }
  if (typeof value === 'string') {
    return isIsoDate(value) ? formatDate(value) : (nameOfCode(field, value) ?? value)
  }
  if (Array.isArray(value)) {
    return value.map((item) => describe(item, field)).join('; ')
  }
  if ('vi' in Object(value)) {
    return t(value as Text)
  }
  const parts = Object.entries(value)
    .filter(([, each]) => each !== null)
    .map(([name, each]) => {
      const part = partOf(field, name)
      return `${titleOf(part)}: ${describe(each, part)}`
    })
  return `(${parts.join(', ')})`
}

export function Changes({ entry }: { entry: AuditEntry }): VNode {
  const { before, after, reason } = entry
  // Round 0 is the registration itself.
  const names = Object.keys({ ...before, ...after }).filter(
    (name) => name !== 'round' || (after ?? before)?.round,
  )
  return (
    <div class="small breakable">
      {reason && <p>“{reason}”</p>}
      {names.map((name) => (
        <Change key={name} entry={entry} name={name} />
      ))}
    </div>
  )
}

function Change({ entry, name }: { entry: AuditEntry; name: string }): VNode {
  const { before, after } = entry
  const field = fieldOfEntry(entry, name)
  const was = describe(before?.[name], field)
  const is = describe(after?.[name], field)
  const isSet = name in (after ?? {})
  return (
    <p>
      <span class="muted">{titleOf(field)}:</span>{' '}
      {isSet && was && was !== is && (
        <>
          <del class="struck">{was}</del> ›{' '}
        </>
      )}
      {isSet ? is || t(ruleWords.blank) : was}
    </p>
  )
}
