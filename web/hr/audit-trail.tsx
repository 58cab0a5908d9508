import type { VNode } from 'preact'
import { AUDIT_ACTIONS } from '../../shared/api/audit-actions.ts'
import { type AuditEntry, staffApi } from '../../shared/api/staff.ts'
import type { Text } from '../../shared/language.ts'
import { COMMON_FIELDS } from '../../shared/roster/fields.ts'
import { words as ruleWords } from '../../shared/rules/messages.ts'
import { formatDate, formatInstant, isIsoDate } from '../../shared/vietnam/dates.ts'
import { type Choice, choicesFrom, Select } from '../ui/controls.tsx'
import { DateField } from '../ui/date-field.tsx'
import { TextField } from '../ui/form.tsx'
import { figure, t } from '../ui/language.ts'
import { Loaded } from '../ui/load.tsx'
import { Card } from '../ui/page.tsx'
import { Table } from '../ui/table.tsx'
import { termsWords, tools } from '../ui/tool-messages.ts'
import { api } from './api.ts'
import { useFields } from './fields.ts'
import { auditWords as words } from './messages.ts'
import { usePaged } from './paged.ts'
import { approval, issuerWords, opening } from './setup/messages.ts'

const FIELD_LABELS: Record<string, unknown> = {
  ...{ ...issuerWords, ...termsWords, ...approval, ...opening, ...tools },
  ...Object.fromEntries(Object.entries(COMMON_FIELDS).map(([name, { label }]) => [name, label])),
  ...words.fields,
}

function labelOf(field: string): string {
  const label = FIELD_LABELS[field.replace(/^issuer\./, '')]
  return 'vi' in Object(label) ? t(label as Text) : field
}

function shown(value: unknown): string {
  if (typeof value === 'number') return figure(value)
  if (typeof value === 'boolean') return t(value ? ruleWords.yes : ruleWords.no)
  if (typeof value === 'string') return isIsoDate(value) ? formatDate(value) : value
  if (Array.isArray(value)) return value.map(shown).join('; ')
  if ('vi' in Object(value)) return t(value as Text)
  return value
    ? `(${Object.entries(value)
        .filter(([, each]) => each !== null)
        .map(([field, each]) => `${labelOf(field)}: ${shown(each)}`)
        .join(', ')})`
    : ''
}

function Changes({ entry: { before, after, reason } }: { entry: AuditEntry }): VNode {
  return (
    <div class="small breakable">
      {reason && <p>“{reason}”</p>}
      {Object.keys({ ...before, ...after }).map((field) => {
        const [was, is] = [shown(before?.[field]), shown(after?.[field])]
        return (
          <p key={field}>
            <span class="muted">{labelOf(field)}:</span>{' '}
            {was &&
              was !== is &&
              (after && field in after ? (
                <>
                  <del class="struck">{was}</del> →{' '}
                </>
              ) : (
                was
              ))}
            {is}
          </p>
        )
      })}
    </div>
  )
}

export function AuditTrail({ programmeId }: { programmeId?: string }): VNode {
  const { values, bind } = useFields({ action: '', actorId: '', personId: '', from: '', to: '' })
  const [from, to] = [values.from, values.to].map((date) => (isIsoDate(date) ? date : undefined))
  const query = { ...values, from, to, programmeId, personId: values.personId.trim() }
  const trail = usePaged((page) => api(staffApi.listAudit, { query: { ...query, ...page } }), [query])
  const actors: Choice[] = [
    ['employee', t(words.employee)],
    ...(trail.data?.actors ?? []).map(({ id, name }): Choice => [id, name]),
  ]
  return (
    <Card>
      <div class="grid">
        <Select {...bind('action', words.what)} blank={t(tools.all)} choices={choicesFrom(AUDIT_ACTIONS)} />
        <Select {...bind('actorId', words.who)} blank={t(tools.all)} choices={actors} />
        <DateField {...bind('from', words.from)} />
        <DateField {...bind('to', words.to)} />
        <TextField {...bind('personId', tools.code)} />
      </div>
      <Loaded state={trail}>
        {({ entries, paging }) => (
          <Table
            label={t(words.what)}
            rows={entries}
            paging={paging}
            rowClass={({ prominent }) => (prominent ? 'prominent' : undefined)}
            columns={[
              { title: words.when, value: ({ at }) => formatInstant(new Date(at)) },
              { title: words.who, value: ({ actor }) => actor || t(words.employee) },
              {
                title: words.what,
                look: 'words',
                value: ({ action }) => t(AUDIT_ACTIONS[action as keyof typeof AUDIT_ACTIONS] ?? action),
              },
              { title: tools.code, value: ({ personId }) => personId },
              { title: words.change, look: 'words', cell: (entry) => <Changes entry={entry} /> },
            ]}
          />
        )}
      </Loaded>
    </Card>
  )
}
