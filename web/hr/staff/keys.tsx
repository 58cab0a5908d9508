import type { VNode } from 'preact'
import type { Role } from '../../../shared/api/contract.ts'
import { staffApi } from '../../../shared/api/staff.ts'
import { Badge, choicesFrom, Select } from '../../ui/controls.tsx'
import { Copyable } from '../../ui/copyable.tsx'
import { TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { Table } from '../../ui/table.tsx'
import { api } from '../common/api.ts'
import { useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { roles, words } from './messages.ts'

export function Keys(): VNode {
  const keys = useWorkspaceLoad(() => api(staffApi.listKeys, {}))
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
                title: words.createdBy,
                look: 'words',
                value: ({ createdBy, isStopped }) =>
                  isStopped ? t(words.stopped({ name: createdBy })) : createdBy,
              },
              {
                title: general.actions,
                cell: ({ id, name, revokedAt }) =>
                  revokedAt ? (
                    <Badge>{t(words.revoked)}</Badge>
                  ) : (
                    <FormButton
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
        <FormButton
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
        </FormButton>
      </div>
    </Card>
  )
}
