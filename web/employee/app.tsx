import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { EmployeeView } from '../../shared/api/employee.ts'
import { type AnyFinding, findingsOf } from '../ui/action.ts'
import { Button } from '../ui/form.tsx'
import { language, t } from '../ui/language.ts'
import { common } from '../ui/messages.ts'
import { Loading, Page, Title } from '../ui/page.tsx'
import { saveResponse } from '../ui/save.ts'
import { enter, request } from './api.ts'
import { IdCheck } from './id-check.tsx'
import { door } from './messages.ts'
import { ResultPage } from './result.tsx'
import { forgetDraft, Subscribing } from './subscribing.tsx'

type State =
  | { screen: 'loading' | 'signedOut' }
  | { screen: 'refused'; findings: AnyFinding[] }
  | { screen: 'inside'; view: EmployeeView }

export function App(): VNode {
  const [state, setState] = useState<State>({ screen: 'loading' })
  const show = (view: EmployeeView): void => setState({ screen: 'inside', view })

  function load(): Promise<void> {
    return enter().then(show, (thrown: unknown) => {
      const findings = findingsOf(thrown)
      // A page that is already showing is better than an error about refreshing it.
      setState((earlier) =>
        earlier.screen === 'inside' && findings[0]?.code === 'offline'
          ? earlier
          : { screen: 'refused', findings },
      )
    })
  }
  useEffect(() => void load(), [language()])

  async function signOut(): Promise<void> {
    if (state.screen === 'inside') forgetDraft(state.view)
    await request('DELETE', '/session')
    setState({ screen: 'signedOut' })
  }

  const view = state.screen === 'inside' ? state.view : undefined
  return (
    <Page brand={view?.programme.issuerName ?? t(door.brand)} width="narrow">
      {state.screen === 'loading' && <Loading />}
      {state.screen === 'signedOut' && <Closed title={t(door.signedOut)} advice={t(door.signedOutAdvice)} />}
      {state.screen === 'refused' && <Refused findings={state.findings} onEnter={show} onRetry={load} />}
      {view?.offer && <Subscribing view={view} offer={view.offer} onAnswer={show} onOutdated={load} />}
      {view && !view.offer && (
        <ResultPage view={view} download={async (file) => saveResponse(await request('GET', `/${file}`))} />
      )}
      {view && (
        <div class="row spread small muted">
          <p>{view.programme.contact && t(door.contact({ contact: view.programme.contact }))}</p>
          <Button look="link" onClick={signOut}>
            {t(door.signOut)}
          </Button>
        </div>
      )}
    </Page>
  )
}

function Closed({ title, advice }: { title: string; advice: string }): VNode {
  return (
    <>
      <Title>{title}</Title>
      <p>{advice}</p>
    </>
  )
}

function Refused({
  findings,
  onEnter,
  onRetry,
}: {
  findings: AnyFinding[]
  onEnter(view: EmployeeView): void
  onRetry(): void
}): VNode {
  const [first, ...notices] = findings
  if (first?.code === 'check-required') return <IdCheck notices={notices} onEnter={onEnter} />
  return (
    <>
      <Closed title={t(door.cannotOpen)} advice={t(first?.message ?? common.offline)} />
      {!first?.code.startsWith('link-') && <Button onClick={onRetry}>{t(common.retry)}</Button>}
    </>
  )
}
