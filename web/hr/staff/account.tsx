import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { sessionApi } from '../../../shared/api/staff.ts'
import { useAction } from '../../ui/action.ts'
import { Copyable } from '../../ui/copyable.tsx'
import { Button, Form, TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Card, Facts, Notice, Title } from '../../ui/page.tsx'
import { qrImage } from '../../ui/qr.ts'
import { api } from '../common/api.ts'
import { useWorkspace } from '../common/context.ts'
import type { Fields } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { roles, words } from './messages.ts'
import { NewPassword } from './sign-in.tsx'

function currentPassword<Values extends { password: string }>({
  values,
  set,
}: Fields<Values>): VNode {
  return (
    <TextField
      name="password"
      label={t(words.password)}
      type="password"
      autoComplete="current-password"
      value={values.password}
      onInput={(password) => set({ password } as Partial<Values>)}
    />
  )
}

export function Account(): VNode {
  const { actor } = useWorkspace()
  return (
    <>
      <Title>{t(words.account)}</Title>
      {actor.needsTotp && <Notice tone="warning">{t(words.totpRequired)}</Notice>}
      <div class="columns">
        <Card title={actor.name}>
          <Facts
            facts={[
              [t(words.email), actor.email],
              [t(words.role), t(roles[actor.role])],
            ]}
          />
          <FormButton
            route={sessionApi.changePassword}
            label={words.changePassword}
            initial={{ password: '', newPassword: '' }}
            submit={(body) =>
              api(sessionApi.changePassword, { body }).then(() => (
                <p role="status">{t(general.saved)}</p>
              ))
            }
          >
            {(fields) => (
              <>
                {currentPassword(fields)}
                <NewPassword {...fields.bind('newPassword', words.newPassword)} />
              </>
            )}
          </FormButton>
        </Card>
        <Card title={t(words.totp)}>
          <p>{t(actor.hasTotp ? words.totpOn : words.totpOff)}</p>
          <FormButton
            key={actor.hasTotp}
            route={sessionApi.startTotp}
            label={actor.hasTotp ? words.turnOff : words.turnOn}
            initial={{ password: '' }}
            submit={(body) =>
              actor.hasTotp
                ? api(sessionApi.removeTotp, { body })
                : api(sessionApi.startTotp, { body }).then(({ uri }) => <ConfirmTotp uri={uri} />)
            }
          >
            {currentPassword}
          </FormButton>
        </Card>
      </div>
    </>
  )
}

function ConfirmTotp({ uri }: { uri: string }): VNode {
  const [code, setCode] = useState('')
  const { refresh } = useWorkspace()
  const action = useAction()
  return (
    <Form
      action={action}
      onSubmit={() => api(sessionApi.confirmTotp, { body: { code } }).then(refresh)}
    >
      <p>{t(words.scan)}</p>
      <img class="qr" src={qrImage(uri)} alt={t(words.totp)} />
      <Copyable label={t(words.secret)} value={new URL(uri).searchParams.get('secret') ?? ''} />
      <TextField
        name="code"
        label={t(words.code)}
        inputMode="numeric"
        autoComplete="one-time-code"
        value={code}
        onInput={setCode}
      />
      <Button busy={action.busy}>{t(words.confirm)}</Button>
    </Form>
  )
}
