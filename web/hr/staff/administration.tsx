import type { VNode } from 'preact'
import { staffApi } from '../../../shared/api/staff.ts'
import { TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card, Title } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import { useWorkspace, useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { Feed } from './feed.tsx'
import { Keys } from './keys.tsx'
import { words } from './messages.ts'
import { SettingsForm } from './settings-form.tsx'
import { Users } from './users.tsx'

export function Administration(): VNode {
  const settings = useWorkspaceLoad(() => api(staffApi.getSettings, {}))
  const { actor } = useWorkspace()
  return (
    <>
      <Title>{t(general.staff)}</Title>
      <Users />
      <Keys />
      <Feed />
      <Card title={t(words.email)}>
        <div>
          <FormButton
            route={staffApi.sendTestEmail}
            label={words.testEmail}
            initial={{ to: actor.email ?? '' }}
            submit={(body) =>
              api(staffApi.sendTestEmail, { body }).then(() => (
                <p role="status">{t(words.testSent)}</p>
              ))
            }
          >
            {({ bind }) => <TextField {...bind('to', words.email)} type="email" />}
          </FormButton>
        </div>
      </Card>
      <Card title={t(words.settings)}>
        <Loaded state={settings}>{(loaded) => <SettingsForm {...loaded} />}</Loaded>
      </Card>
    </>
  )
}
