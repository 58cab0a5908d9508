import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { type ActorView, sessionApi } from '../../shared/api/staff.ts'
import { useAction } from '../ui/action.ts'
import { Button, ErrorSummary } from '../ui/form.tsx'
import { t } from '../ui/language.ts'
import { Loaded, useLoad } from '../ui/load.tsx'
import { Notice, Page, Title } from '../ui/page.tsx'
import { tools } from '../ui/tool-messages.ts'
import { useHash } from '../ui/use-hash.ts'
import { AuditTrail } from './audit/audit-trail.tsx'
import { api, SIGNED_OUT, storeKey } from './common/api.ts'
import { WorkspaceContext } from './common/context.ts'
import { general } from './common/messages.ts'
import { Companies, CompanyPage } from './company/company-page.tsx'
import { Attention } from './overview/attention.tsx'
import { ProgrammeList } from './programme/list.tsx'
import { NewProgramme } from './programme/new-programme.tsx'
import { ProgrammePage } from './programme-page.tsx'
import { Account } from './staff/account.tsx'
import { Administration } from './staff/administration.tsx'
import { words } from './staff/messages.ts'
import { FirstAdmin, SetPassword, SignIn } from './staff/sign-in.tsx'

export function App(): VNode {
  const [, section = '', id = '', tab = ''] = useHash().split('/')
  const [revision, setRevision] = useState(0)
  const refresh = (): void => setRevision((count) => count + 1)
  const session = useLoad(() => api(sessionApi.getSession, {}), [revision])
  const signingOut = useAction()

  useEffect(() => {
    addEventListener(SIGNED_OUT, session.reload)
    return () => removeEventListener(SIGNED_OUT, session.reload)
  }, [])
  useEffect(() => {
    if (section !== 'key') {
      return
    }
    storeKey(decodeURIComponent(id))
    location.replace('#/')
    refresh()
  }, [section])

  async function signOut(): Promise<void> {
    storeKey(undefined)
    await api(sessionApi.signOut, {})
    refresh()
  }
  const actor = section === 'password' ? undefined : session.data?.actor
  const link = (to: string, label: string): VNode => (
    <a href={`#/${to}`} aria-current={section === to ? 'page' : undefined}>
      {label}
    </a>
  )
  const links = actor && (
    <>
      {link('', t(general.programmes))}
      {link('companies', t(general.register))}
      {actor.role === 'admin' && link('staff', t(general.staff))}
      {link('audit', t(general.audit))}
      <a href="/reference/">{t(tools.api)}</a>
      {actor.email && link('account', actor.name)}
      <Button look="link" onClick={() => signingOut.run(signOut)}>
        {t(general.signOut)}
      </Button>
    </>
  )
  return (
    <Page brand={<a href="/">esop-vn</a>} width={actor ? 'wide' : 'narrow'} links={links}>
      {actor && <ErrorSummary findings={signingOut.findings} />}
      <Loaded state={session}>
        {({ needsFirstAdmin, site }) => {
          if (section === 'password') {
            return <SetPassword token={id} onSignedIn={refresh} />
          }
          if (!actor) {
            return needsFirstAdmin ? (
              <FirstAdmin onSignedIn={refresh} />
            ) : (
              <SignIn onSignedIn={refresh} />
            )
          }
          return (
            <WorkspaceContext.Provider value={{ actor, revision, refresh }}>
              {site !== location.origin && (
                <Notice tone="warning">{t(words.otherSite({ site }))}</Notice>
              )}
              <Section key={section + id} {...{ actor, section, id, tab }} />
            </WorkspaceContext.Provider>
          )
        }}
      </Loaded>
    </Page>
  )
}

function Section({
  actor,
  section,
  id,
  tab,
}: {
  actor: ActorView
  section: string
  id: string
  tab: string
}): VNode {
  if (actor.needsTotp) {
    return <Account />
  }
  if (section === 'programmes') {
    return <ProgrammePage id={id} tab={tab} />
  }
  if (section === 'companies') {
    return id ? <CompanyPage id={id} tab={tab} /> : <Companies />
  }
  if (section === 'new') {
    return <NewProgramme />
  }
  if (section === 'staff' && actor.role === 'admin') {
    return <Administration />
  }
  if (section === 'account' && actor.email) {
    return <Account />
  }
  if (section !== 'audit') {
    return (
      <ProgrammeList>
        <Attention />
      </ProgrammeList>
    )
  }
  return (
    <>
      <Title>{t(general.audit)}</Title>
      <AuditTrail />
    </>
  )
}
