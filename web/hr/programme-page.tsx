import type { ComponentType, VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { Contract } from '../../shared/api/contract.ts'
import { documentsApi } from '../../shared/api/documents.ts'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { paymentsApi } from '../../shared/api/payments.ts'
import { type ProgrammeView, programmeApi } from '../../shared/api/programme.ts'
import { Tabs } from '../ui/controls.tsx'
import { t } from '../ui/language.ts'
import { Loaded } from '../ui/load.tsx'
import { Title } from '../ui/page.tsx'
import { AuditTrail } from './audit/audit-trail.tsx'
import { Closing } from './closing/closing.tsx'
import { api } from './common/api.ts'
import {
  OpenPersonContext,
  ProgrammeContext,
  programmeLink,
  useCan,
  useProgramme,
  useWorkspaceLoad,
} from './common/context.ts'
import { tabs as words } from './common/messages.ts'
import { DepartureButton } from './company/departures.tsx'
import { HoldingActions } from './company/holding-actions.tsx'
import { Compliance } from './compliance/compliance.tsx'
import { Documents } from './documents/documents.tsx'
import { Invitations } from './invitations/invitations.tsx'
import { Payments } from './payments/payments.tsx'
import { PersonDialog } from './people/person-dialog.tsx'
import { Progress } from './people/progress.tsx'
import { ApprovedTerms } from './programme/approved-terms.tsx'
import { Deadlines } from './programme/deadlines.tsx'
import { StatusBadge } from './programme/list.tsx'
import { OpeningStep } from './programme/opening.tsx'
import { Review } from './programme/review.tsx'
import { RosterStep } from './programme/roster.tsx'
import { RulesStep } from './programme/rules-step.tsx'
import { IssuerStep, TermsStep } from './programme/settings.tsx'
import { RegisterPage } from './register/register.tsx'

type Tab = Exclude<keyof typeof words, 'label' | 'step'>

const SCREENS: Record<Tab, [screen: ComponentType, needs?: Contract]> = {
  issuer: [IssuerStep, programmeApi.updateProgramme],
  terms: [TermsStep, programmeApi.updateProgramme],
  approvedTerms: [ApprovedTerms],
  rules: [RulesStep, programmeApi.updateProgramme],
  roster: [RosterStep, programmeApi.putRoster],
  review: [Review],
  allocation: [Review],
  opening: [OpeningStep, programmeApi.open],
  people: [
    () => (
      <Progress>
        <Deadlines />
      </Progress>
    ),
  ],
  invitations: [Invitations, invitationsApi.invite],
  payments: [Payments, paymentsApi.listMovements],
  closing: [Closing],
  register: [RegisterPage],
  legal: [Compliance],
  documents: [Documents, documentsApi.listDocuments],
  audit: [() => <AuditTrail programmeId={useProgramme().id} />],
}

const SET_UP: Tab[] = ['issuer', 'terms', 'rules', 'roster', 'review']
const ALWAYS: Tab[] = ['legal', 'documents', 'audit']

function tabsOf({ status, opensOn, escrow, completion }: ProgrammeView): Tab[] {
  if (completion?.past) {
    return ['register', 'invitations', 'approvedTerms', 'documents', 'audit']
  }
  if (status === 'draft') {
    return [...SET_UP, ...ALWAYS]
  }
  if (status === 'approved') {
    return ['issuer', 'approvedTerms', 'review', 'opening', ...ALWAYS]
  }
  if (!opensOn) {
    return ['allocation', 'approvedTerms', ...ALWAYS]
  }
  const running: Tab[] = [
    'people',
    'invitations',
    ...(escrow ? (['payments'] as const) : []),
    'closing',
    'allocation',
    'approvedTerms',
    'issuer',
    ...ALWAYS,
  ]
  return status === 'completed' ? ['register', ...running] : running
}

/** Where to carry on. */
function nextTab({ status, headcount, issuer }: ProgrammeView): Tab | undefined {
  if (status === 'approved') {
    return 'opening'
  }
  if (status !== 'draft') {
    return undefined
  }
  if (headcount > 0) {
    return 'review'
  }
  return issuer.name ? 'roster' : 'issuer'
}

export function ProgrammePage({ id, tab }: { id: string; tab: string }): VNode {
  const can = useCan()
  // The tab changes with the programme, so that a form is never filled from an older version.
  const state = useWorkspaceLoad(
    async () => ({ programme: await api(programmeApi.getProgramme, { id }), tab }),
    [tab],
  )
  return (
    <Loaded state={state}>
      {({ programme, tab: wanted }) => {
        const tabs = tabsOf(programme).filter((name) => !SCREENS[name][1] || can(SCREENS[name][1]))
        const current = [wanted, nextTab(programme), ...tabs].find((name): name is Tab =>
          tabs.includes(name as Tab),
        ) as Tab
        const numbered = programme.status === 'draft'
        const label = (name: Tab): string =>
          t(
            numbered && SET_UP.includes(name)
              ? words.step({ number: SET_UP.indexOf(name) + 1, name: words[name] })
              : words[name],
          )
        return (
          <ProgrammeContext.Provider value={programme}>
            <div class="row screen-only">
              <Title key={current}>{programme.name}</Title>
              <StatusBadge {...programme} />
            </div>
            <Tabs
              label={t(words.label)}
              tabs={tabs.map((name) => ({
                href: programmeLink(id, name),
                label: label(name),
                current: name === current,
              }))}
            />
            <TabScreen key={current} tab={current} />
          </ProgrammeContext.Provider>
        )
      }}
    </Loaded>
  )
}

function TabScreen({ tab }: { tab: Tab }): VNode {
  const [Screen] = SCREENS[tab]
  const { id, companyId, today } = useProgramme()
  const [personId, setPersonId] = useState<string>()
  return (
    <OpenPersonContext.Provider value={setPersonId}>
      <Screen />
      {personId && (
        <PersonDialog
          personId={personId}
          holderActions={(holding, employeeId) => (
            <>
              <DepartureButton {...{ companyId, employeeId, today }} />
              <HoldingActions programmeId={id} {...{ today, holding }} />
            </>
          )}
          onClose={() => setPersonId(undefined)}
        />
      )}
    </OpenPersonContext.Provider>
  )
}
