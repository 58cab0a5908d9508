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
import { reasons } from '../ui/terms-messages.ts'
import { termsWords, tools } from '../ui/tool-messages.ts'
import { api } from './api.ts'
import { useFields } from './fields.ts'
import { general, roles, auditWords as words } from './messages.ts'
import { closing, queue, redistribution, statements } from './money/messages.ts'
import { usePaged } from './paged.ts'
import { person } from './people/messages.ts'
import { words as registerWords } from './register/messages.ts'
import { approval, issuerWords, opening } from './setup/messages.ts'
import { words as staffWords } from './staff/messages.ts'

const FIELD_LABELS: Record<string, unknown> = {
  ...{
    ...registerWords,
    ...statements.outcomes,
    ...issuerWords,
    ...termsWords,
    ...approval,
    ...opening,
    ...tools,
  },
  ...{ signedOn: person.signedOn, endedOn: closing.endedOn, endsOn: redistribution.endsOn, on: tools.date },
  ...{ totp: staffWords.totp, disabled: staffWords.disabled, twoPersonRule: staffWords.twoPersonRule },
  ...{ personId: tools.code, reason: general.reason },
  ...Object.fromEntries(Object.entries(COMMON_FIELDS).map(([name, { label }]) => [name, label])),
  ...words.fields,
}

// Only these fields hold one of the product's own codes. Any other text is shown as it was typed.
const CODED_FIELDS = /^(channel|kind|state|role|purpose|step|reason)$/
const CODE_LABELS: Record<string, Text> = {
  ...words.values,
  ...roles,
  ...reasons,
  ...queue.purposes,
  ...registerWords.steps,
}

function labelOf(field: string): string {
  const label = FIELD_LABELS[field.replace(/^issuer\./, '')]
  return 'vi' in Object(label) ? t(label as Text) : field
}

function shown(value: unknown, field = ''): string {
  if (CODED_FIELDS.test(field) && Object.hasOwn(CODE_LABELS, String(value)))
    return t(CODE_LABELS[String(value)] as Text)
  if (typeof value === 'number') return figure(value)
  if (typeof value === 'boolean') return t(value ? ruleWords.yes : ruleWords.no)
  if (typeof value === 'string') return isIsoDate(value) ? formatDate(value) : value
  if (Array.isArray(value)) return value.map((each) => shown(each)).join('; ')
  if ('vi' in Object(value)) return t(value as Text)
  return value
    ? `(${Object.entries(value)
        .filter(([, each]) => each !== null)
        .map(([name, each]) => `${labelOf(name)}: ${shown(each, name)}`)
        .join(', ')})`
    : ''
}

function Changes({ entry: { before, after, reason } }: { entry: AuditEntry }): VNode {
  return (
    <div class="small breakable">
      {reason && <p>“{reason}”</p>}
      {Object.keys({ ...before, ...after }).map((field) => {
        const [was, is] = [shown(before?.[field], field), shown(after?.[field], field)]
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
