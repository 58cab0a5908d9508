import type { VNode } from 'preact'
import type { Role } from '../../../shared/api/contract.ts'
import { type Settings, staffApi, type User } from '../../../shared/api/staff.ts'
import { Refusal } from '../../../shared/findings.ts'
import { formatDate, readTypedDate } from '../../../shared/vietnam/dates.ts'
import { useAction } from '../../ui/action.ts'
import { Badge, choicesFrom, Select, TextArea } from '../../ui/controls.tsx'
import { Copyable } from '../../ui/copyable.tsx'
import { Button, Form, TextField, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card, Title } from '../../ui/page.tsx'
import { Table } from '../../ui/table.tsx'
import { api } from '../api.ts'
import { Ask } from '../ask.tsx'
import { useFresh } from '../context.ts'
import { useFields } from '../fields.ts'
import { general, roles } from '../messages.ts'
import { words } from './messages.ts'

export function Administration(): VNode {
  const settings = useFresh(() => api(staffApi.getSettings, {}))
  return (
    <>
      <Title>{t(general.staff)}</Title>
      <Users />
      <Keys />
      <Card title={t(words.settings)}>
        <Loaded state={settings}>{(loaded) => <SettingsForm {...loaded} />}</Loaded>
      </Card>
    </>
  )
}

function showLink({ url }: { url: string }): VNode {
  return <Copyable label={t(words.link)} value={url} />
}

function standingOf({ disabled, hasPassword }: User): VNode {
  if (disabled) return <Badge tone="error">{t(words.disabled)}</Badge>
  return (
    <Badge tone={hasPassword ? 'good' : 'warning'}>{t(hasPassword ? words.active : words.invited)}</Badge>
  )
}

function Users(): VNode {
  const users = useFresh(() => api(staffApi.listUsers, {}))
  const actions = ({ id, name, role, disabled }: User): VNode => (
    <div class="row">
      <Ask
        route={staffApi.updateUser}
        look="link"
        label={words.edit}
        about={name}
        initial={{ role, disabled }}
        submit={(body) => api(staffApi.updateUser, { id, body })}
      >
        {({ bind, values }) => (
          <>
            <Select {...bind('role', words.role)} choices={choicesFrom(roles)} />
            <Tick {...bind('disabled', words.disabled)} checked={values.disabled} />
          </>
        )}
      </Ask>
      <Ask
        route={staffApi.resetUser}
        look="link"
        label={words.reset}
        about={name}
        note={words.resetNote}
        initial={{}}
        submit={() => api(staffApi.resetUser, { id }).then(showLink)}
      />
    </div>
  )
  return (
    <Card title={t(words.users)}>
      <Loaded state={users}>
        {(loaded) => (
          <Table
            label={t(words.users)}
            rows={loaded.users}
            columns={[
              { title: words.name, look: 'words', value: ({ name }) => name },
              { title: words.email, value: ({ email }) => email },
              { title: words.role, value: ({ role }) => t(roles[role]) },
              { title: general.status, cell: standingOf },
              { title: general.actions, cell: actions },
            ]}
          />
        )}
      </Loaded>
      <div>
        <Ask
          route={staffApi.inviteUser}
          label={words.invite}
          initial={{ name: '', email: '', role: 'hr' as Role }}
          submit={(body, idempotencyKey) => api(staffApi.inviteUser, { body, idempotencyKey }).then(showLink)}
        >
          {({ bind }) => (
            <>
              <TextField {...bind('name', words.name)} />
              <TextField {...bind('email', words.email)} type="email" />
              <Select {...bind('role', words.role)} hint={t(words.rolesHint)} choices={choicesFrom(roles)} />
            </>
          )}
        </Ask>
      </div>
    </Card>
  )
}

function Keys(): VNode {
  const keys = useFresh(() => api(staffApi.listKeys, {}))
  return (
    <Card title={t(words.keys)}>
      <Loaded state={keys}>
        {(loaded) => (
          <Table
            label={t(words.keys)}
            rows={loaded.keys}
            empty={t(words.noKeys)}
            columns={[
              { title: words.keyName, value: ({ name }) => name },
              { title: words.role, value: ({ role }) => t(roles[role]) },
              {
                title: general.actions,
                cell: ({ id, name, revokedAt }) =>
                  revokedAt ? (
                    <Badge>{t(words.revoked)}</Badge>
                  ) : (
                    <Ask
                      route={staffApi.revokeKey}
                      look="link"
                      label={words.revoke}
                      about={name}
                      note={words.revokeNote}
                      initial={{}}
                      submit={() => api(staffApi.revokeKey, { id })}
                    />
                  ),
              },
            ]}
          />
        )}
      </Loaded>
      <div>
        <Ask
          route={staffApi.createKey}
          label={words.createKey}
          initial={{ name: '', role: 'viewer' as Role }}
          submit={(body, idempotencyKey) =>
            api(staffApi.createKey, { body, idempotencyKey }).then(({ key }) => (
              <Copyable label={t(words.keyOnce)} value={key} />
            ))
          }
        >
          {({ bind }) => (
            <>
              <TextField {...bind('name', words.keyName)} />
              <Select {...bind('role', words.role)} choices={choicesFrom(roles)} />
            </>
          )}
        </Ask>
      </div>
    </Card>
  )
}

function readDates(typed: string, field: string): string[] {
  const lines = typed.split('\n').filter((line) => line.trim())
  return lines
    .map((line) => {
      const date = readTypedDate(line)
      if (!date)
        throw new Refusal({
          severity: 'error',
          code: 'invalid-date',
          message: words.badDate({ line }),
          field,
        })
      return date
    })
    .sort()
}

function SettingsForm({ twoPersonRule, holidays, version }: Settings & { version: number }): VNode {
  const listed = (dates: string[]): string => dates.map(formatDate).join('\n')
  const { values, bind, set } = useFields({
    twoPersonRule,
    version,
    daysOff: listed(holidays.daysOff),
    workedWeekends: listed(holidays.workedWeekends),
    savedAs: '',
  })
  const action = useAction()
  const typed = JSON.stringify([values.twoPersonRule, values.daysOff, values.workedWeekends])
  async function save(): Promise<void> {
    const table = {
      daysOff: readDates(values.daysOff, 'daysOff'),
      workedWeekends: readDates(values.workedWeekends, 'workedWeekends'),
    }
    const saved = await api(staffApi.updateSettings, {
      ifMatch: values.version,
      body: { twoPersonRule: values.twoPersonRule, holidays: table },
    })
    set({ version: saved.version, savedAs: typed })
  }
  return (
    <Form action={action} onSubmit={save}>
      <Tick {...bind('twoPersonRule', words.twoPersonRule)} checked={values.twoPersonRule} />
      <div class="grid">
        <TextArea {...bind('daysOff', words.daysOff)} hint={t(words.datesHint)} rows={6} />
        <TextArea {...bind('workedWeekends', words.workedWeekends)} hint={t(words.datesHint)} rows={6} />
      </div>
      <div class="row">
        <Button busy={action.busy}>{t(general.save)}</Button>
        <span role="status">{values.savedAs === typed && t(general.saved)}</span>
      </div>
    </Form>
  )
}
