import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { complianceApi } from '../../../shared/api/compliance.ts'
import type { JsonResult } from '../../../shared/api/contract.ts'
import { documentsApi } from '../../../shared/api/documents.ts'
import { peopleApi } from '../../../shared/api/people.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { LIMITS } from '../../../shared/core/limits.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { TextField } from '../../ui/form.tsx'
import { figure, t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Results } from '../../ui/list/results.tsx'
import { Loaded } from '../../ui/load.tsx'
import { Card, Facts, Notice } from '../../ui/page.tsx'
import { saveResponse } from '../../ui/save.ts'
import { leaversInWords, lockUpInWords } from '../../ui/terms/in-words.ts'
import { api } from '../common/api.ts'
import {
  programmeLink,
  useCan,
  useOpenPerson,
  useProgramme,
  useWorkspaceLoad,
} from '../common/context.ts'
import { FormButton, ReasonButton } from '../common/form-button.tsx'
import { EditPerson } from '../people/person-editor.tsx'
import { CancelProgramme } from './cancel-programme.tsx'
import { ConfirmFigures } from './confirm-figures.tsx'
import { approval as words } from './messages.ts'

type Allocation = JsonResult<typeof programmeApi.getAllocation>

export function Review(): VNode {
  const { id, headcount } = useProgramme()
  const allocation = useWorkspaceLoad(() =>
    api(programmeApi.getAllocation, { id, query: { limit: LIMITS.people } }),
  )
  if (headcount > 0) {
    return (
      <Loaded state={allocation}>{(loaded) => <AllocationReview allocation={loaded} />}</Loaded>
    )
  }
  return (
    <Card>
      <p>
        {t(words.empty)} <a href={programmeLink(id, 'roster')}>{t(words.toRoster)}</a>
      </p>
      <div>
        <CancelProgramme />
      </div>
    </Card>
  )
}

function AllocationReview({ allocation }: { allocation: Allocation }): VNode {
  const { id, status } = useProgramme()
  const openPerson = useOpenPerson()
  const mayExport = useCan()(documentsApi.getDocument)
  const rows = useMemo(
    () =>
      allocation.people.map(({ formulaShares, ...person }) => ({
        ...person,
        formulaShares: person.adjustment ? formulaShares : undefined,
      })),
    [allocation],
  )
  return (
    <>
      <Card>
        <Decision allocation={allocation} />
      </Card>
      <Results rows={rows} pool={allocation.pool} onOpen={(row) => openPerson(row.id)}>
        {status === 'draft' && <EditPerson />}
        {mayExport && (
          <ActionButton
            work={() =>
              api(documentsApi.getDocument, {
                id,
                name: 'allocation.xlsx',
                query: { titled: true },
              }).then(saveResponse)
            }
          >
            {t(results.exportXlsx)}
          </ActionButton>
        )}
      </Results>
    </>
  )
}

function Decision({
  allocation: { fingerprint, findings, allocated },
}: {
  allocation: Allocation
}): VNode {
  const programme = useProgramme()
  const { id, status, approval, eligible, today } = programme
  const borrowed = programme.findings.filter(({ code }) => code === 'preset-unchanged')
  const compliance = useWorkspaceLoad(() => api(complianceApi.getCompliance, { id }))
  // A failure to load them is shown, since no findings would read as no breaches.
  const complianceFindings = compliance.data?.findings ?? compliance.findings ?? []
  const mayOpen = useCan()(programmeApi.open)
  return (
    <>
      {approval && (
        <div>
          <p>
            {t(
              words.approved({
                number: approval.resolutionNumber,
                date: formatDate(approval.resolutionDate),
              }),
            )}
          </p>
          <p class="muted small breakable">{t(words.fingerprintLine({ fingerprint }))}</p>
        </div>
      )}
      {status === 'draft' && <p>{t(words.lead)}</p>}
      <Findings
        findings={[...findings, ...borrowed, ...(status === 'draft' ? complianceFindings : [])]}
      />
      <ConfirmFigures />
      {(status === 'draft' || status === 'approved') && (
        <div class="row">
          {status === 'draft' && (
            <FormButton
              route={programmeApi.approve}
              look="primary"
              label={words.approve}
              note={words.approveNote({ allocated, eligible })}
              initial={{ resolutionNumber: '', resolutionDate: today, fingerprint }}
              submit={(body) => api(programmeApi.approve, { id, body })}
            >
              {({ bind }) => (
                <>
                  <ApprovalSummary />
                  <TextField {...bind('resolutionNumber', words.resolutionNumber)} />
                  <DateField {...bind('resolutionDate', words.resolutionDate)} />
                </>
              )}
            </FormButton>
          )}
          {status === 'approved' && mayOpen && (
            <a class="button primary" href={programmeLink(id, 'opening')}>
              {t(words.toOpening)}
            </a>
          )}
          {status === 'approved' && (
            <ReasonButton
              route={programmeApi.withdrawApproval}
              label={words.withdraw}
              note={words.withdrawNote}
              submit={(body) => api(programmeApi.withdrawApproval, { id, body })}
            />
          )}
          <CancelProgramme />
        </div>
      )}
    </>
  )
}

/** What is being approved, and whom it will be hard to reach. */
function ApprovalSummary(): VNode {
  const { id, terms } = useProgramme()
  const { withoutEmail = 0, withoutIdCheck = 0 } =
    useWorkspaceLoad(() => api(peopleApi.getProgress, { id })).data ?? {}
  return (
    <>
      <Facts
        facts={[
          [t(TERM_LABELS.pool), figure(terms.pool)],
          [t(TERM_LABELS.price), figure(terms.price)],
        ]}
      />
      <ul class="small">
        {[lockUpInWords(terms.lockUp), ...leaversInWords(terms.leavers, terms.price)].map(
          (line) => (
            <li key={line.en}>{t(line)}</li>
          ),
        )}
      </ul>
      {withoutEmail > 0 && (
        <Notice tone="warning">{t(words.withoutEmail({ people: withoutEmail }))}</Notice>
      )}
      {withoutIdCheck > 0 && (
        <Notice tone="warning">{t(words.withoutId({ people: withoutIdCheck }))}</Notice>
      )}
    </>
  )
}
