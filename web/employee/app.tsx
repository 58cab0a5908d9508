import type { VNode } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { type AnyFinding, findingsOf } from '../ui/action.ts'
import { Button } from '../ui/form.tsx'
import { language, t } from '../ui/language.ts'
import { useLoad } from '../ui/load.tsx'
import { common } from '../ui/messages.ts'
import { Loading, Page, Title } from '../ui/page.tsx'
import { readStored, writeStored } from '../ui/storage.ts'
import { linkToken, loadCompany, signIn } from './api.ts'
import { IdCheck } from './id-check.tsx'
import { access } from './messages.ts'
import { SignedIn } from './signed-in.tsx'

type State =
  | { screen: 'loading' | 'signedOut' }
  | { screen: 'check'; notices: AnyFinding[] }
  | { screen: 'refused'; finding: AnyFinding | undefined }
  | { screen: 'signedIn'; view: EmployeeView }

const HAS_ENTERED = 'esop-has-entered'

/**
 * Nearly every first visit ends at the ID check, so it is shown without waiting a round trip to be
 * told.
 */
function firstState(): State {
  return linkToken() && !readStored(HAS_ENTERED)
    ? { screen: 'check', notices: [] }
    : { screen: 'loading' }
}

export function App(): VNode {
  const [state, setState] = useState(firstState)
  const signIns = useRef(0)

  function show(view: EmployeeView): void {
    signIns.current += 1
    writeStored(HAS_ENTERED, true)
    setState({ screen: 'signedIn', view })
  }
  function load(): Promise<void> {
    const signInsBefore = signIns.current
    return signIn().then(show, (thrown: unknown) => {
      if (signIns.current > signInsBefore) {
        return
      }
      const [finding, ...notices] = findingsOf(thrown)
      setState((earlier): State => {
        if (finding?.code === 'check-required') {
          return { screen: 'check', notices }
        }
        // A page that is already showing is better than an error about refreshing it.
        return earlier.screen === 'signedIn' && finding?.code === 'offline'
          ? earlier
          : { screen: 'refused', finding }
      })
    })
  }
  useEffect(() => void load(), [language()])

  const company = useLoad(loadCompany, []).data
  const view = state.screen === 'signedIn' ? state.view : undefined
  return (
    <Page
      brand={
        (language() === 'en' ? view?.programme.issuerEnglishName : null) ??
        view?.programme.issuerName ??
        company?.name ??
        t(access.brand)
      }
      width="narrow"
    >
      {company?.logoUrl && <img class="logo" src={company.logoUrl} alt="" />}
      {state.screen === 'loading' && <Loading />}
      {state.screen === 'check' && (
        <IdCheck company={company} notices={state.notices} onSignedIn={show} />
      )}
      {state.screen === 'signedOut' && (
        <Message title={t(access.signedOut)} advice={t(access.signedOutAdvice)} />
      )}
      {state.screen === 'refused' && <Refused finding={state.finding} onRetry={load} />}
      {view && (
        <SignedIn
          view={view}
          onAnswer={show}
          onOutdated={load}
          onSignedOut={() => setState({ screen: 'signedOut' })}
        />
      )}
    </Page>
  )
}

function Message({ title, advice }: { title: string; advice: string }): VNode {
  return (
    <>
      <Title>{title}</Title>
      <p>{advice}</p>
    </>
  )
}

function Refused({
  finding,
  onRetry,
}: {
  finding: AnyFinding | undefined
  onRetry(): void
}): VNode {
  return (
    <>
      <Message title={t(access.cannotOpen)} advice={t(finding?.message ?? common.offline)} />
      {!finding?.code.startsWith('link-') && <Button onClick={onRetry}>{t(common.retry)}</Button>}
    </>
  )
}
