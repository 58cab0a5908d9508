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
import { Overview } from './overview/overview.tsx'
import { Payments } from './payments/payments.tsx'
import { Refunds } from './payments/refunds.tsx'
import { PersonDialog } from './people/person-dialog.tsx'
import { Progress } from './people/progress.tsx'
import { ApprovedTerms } from './programme/approved-terms.tsx'
import { Deadlines } from './programme/deadlines.tsx'
import { StatusBadge } from './programme/list.tsx'
import { OpeningStep } from './programme/opening.tsx'
import { AwaitingConfirmation } from './programme/pending-action.tsx'
import { Review } from './programme/review.tsx'
import { RosterStep } from './programme/roster.tsx'
import { RulesStep } from './programme/rules-step.tsx'
import { IssuerStep, TermsStep } from './programme/settings.tsx'
import { RegisterPage } from './register/register.tsx'

type Tab = Exclude<keyof typeof words, 'label' | 'step' | 'groups'>

const SCREENS: Record<Tab, [screen: ComponentType, needs?: Contract]> = {
  overview: [Overview],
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
  refunds: [Refunds, paymentsApi.listRefunds],
  closing: [Closing],
  register: [RegisterPage],
  legal: [Compliance],
  documents: [Documents, documentsApi.listDocuments],
  audit: [() => <AuditTrail programmeId={useProgramme().id} />],
}

const SET_UP: Tab[] = ['issuer', 'terms', 'rules', 'roster', 'review']
/** The order never changes. A tab is left out while it has no use. */
const GROUPS: [name: keyof typeof words.groups | undefined, tabs: Tab[]][] = [
  [undefined, ['overview']],
  [
    'setUp',
    ['issuer', 'terms', 'approvedTerms', 'rules', 'roster', 'review', 'allocation', 'opening'],
  ],
  ['running', ['invitations', 'people', 'payments', 'closing']],
  ['after', ['refunds', 'register']],
  ['records', ['documents', 'legal', 'audit']],
]

function usefulTabs({ status, opensOn, escrow, completion }: ProgrammeView): Record<Tab, unknown> {
  const isDraft = status === 'draft'
  const isRunHere = !completion?.past
  const isUndecided = isDraft || status === 'approved'
  return {
    overview: isRunHere,
    issuer: true,
    terms: isDraft,
    approvedTerms: !isDraft,
    rules: isDraft,
    roster: isDraft,
    review: isUndecided,
    allocation: !isUndecided && isRunHere,
    opening: status === 'approved',
    invitations: opensOn || completion,
    people: opensOn,
    payments: escrow,
    closing: opensOn,
    refunds: escrow,
    register: completion,
    documents: true,
    legal: isRunHere,
    audit: true,
  }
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
        const useful = usefulTabs(programme)
        const isShown = (name: Tab): boolean =>
          Boolean(useful[name]) && (!SCREENS[name][1] || can(SCREENS[name][1]))
        const current = [wanted as Tab, 'overview' as const].find(isShown) ?? 'register'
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
              tabs={GROUPS.flatMap(([group, names]) =>
                names.filter(isShown).map((name) => ({
                  group: group && t(words.groups[group]),
                  href: programmeLink(id, name),
                  label: label(name),
                  current: name === current,
                })),
              )}
            />
            <AwaitingConfirmation />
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
