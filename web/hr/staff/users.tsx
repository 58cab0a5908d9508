import type { VNode } from 'preact'
import type { Role } from '../../../shared/api/contract.ts'
import { staffApi, type User } from '../../../shared/api/staff.ts'
import { Badge, choicesFrom, Select } from '../../ui/controls.tsx'
import { Copyable } from '../../ui/copyable.tsx'
import { TextField, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card, Notice } from '../../ui/page.tsx'
import { Table } from '../../ui/table.tsx'
import { api } from '../common/api.ts'
import { useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { roles, words } from './messages.ts'

function showLink({ url }: { url: string }): VNode {
  return <Copyable label={t(words.link)} value={url} />
}

function statusOf({ disabled, hasPassword }: User): VNode {
  if (disabled) {
    return <Badge tone="error">{t(words.disabled)}</Badge>
  }
  return (
    <Badge tone={hasPassword ? 'good' : 'warning'}>
      {t(hasPassword ? words.active : words.invited)}
    </Badge>
  )
}

export function Users(): VNode {
  const users = useWorkspaceLoad(() => api(staffApi.listUsers, {}))
  const actions = ({ id, name, role, disabled, keys }: User): VNode => (
    <div class="row">
      <FormButton
        route={staffApi.updateUser}
        look="link"
        label={words.edit}
        submitLabel={general.save}
        about={name}
        initial={{ role, disabled }}
        submit={(body) => api(staffApi.updateUser, { id, body })}
      >
        {({ bind, values }) => (
          <>
            <Select {...bind('role', words.role)} choices={choicesFrom(roles)} />
            <Tick {...bind('disabled', words.disabled)} checked={values.disabled} />
            {(values.disabled || values.role !== 'admin') && keys.length > 0 && (
              <Notice tone="warning">
                {t(
                  words[values.disabled ? 'keysStop' : 'strongerKeysStop']({
                    keys: keys.join(', '),
                  }),
                )}
              </Notice>
            )}
          </>
        )}
      </FormButton>
      <FormButton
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
              { title: general.status, cell: statusOf },
              { title: general.actions, cell: actions },
            ]}
          />
        )}
      </Loaded>
      <div>
        <FormButton
          route={staffApi.inviteUser}
          label={words.invite}
          initial={{ name: '', email: '', role: 'hr' as Role }}
          submit={(body, idempotencyKey) =>
            api(staffApi.inviteUser, { body, idempotencyKey }).then(showLink)
          }
        >
          {({ bind }) => (
            <>
              <TextField {...bind('name', words.name)} />
              <TextField {...bind('email', words.email)} type="email" />
              <Select
                {...bind('role', words.role)}
                hint={t(words.rolesHint)}
                choices={choicesFrom(roles)}
              />
            </>
          )}
        </FormButton>
      </div>
    </Card>
  )
}
