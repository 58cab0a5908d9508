import type { VNode } from 'preact'
import { companyApi } from '../../../shared/api/company.ts'
import { DEPARTURE_LABELS } from '../../../shared/programme/departure-labels.ts'
import type { Holding } from '../../../shared/register/holder.ts'
import { holdingWords } from '../../../shared/register/messages.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { figure, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import type { Fact } from '../../ui/page.tsx'
import { Facts } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import { programmeLink, useCompany, useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { PrivacyActions } from '../people/privacy-actions.tsx'
import { DepartureButton } from './departures.tsx'
import { HoldingActions } from './holding-actions.tsx'
import { words as companyWords } from './messages.ts'
import { words } from './register-messages.ts'

export function HoldingNote({
  departure,
  heir,
}: {
  departure: Holding['departure']
  heir?: string | null
}): VNode {
  const notes = [
    departure && `${t(DEPARTURE_LABELS[departure.reason])} ${formatDate(departure.on)}`,
    heir && t(words.heirIs({ heir })),
  ]
  return <>{notes.filter(Boolean).join(', ')}</>
}

/** One employee in every programme. */
export function EmployeeDialog({
  employeeId,
  on,
  onClose,
}: {
  employeeId: string
  on?: string
  onClose(): void
}): VNode {
  const { id, today } = useCompany()
  const ids = { id, employeeId }
  const state = useWorkspaceLoad(() => api(companyApi.getEmployee, { ...ids, query: { on } }))
  return (
    <Dialog title={state.data?.name ?? ''} onClose={onClose}>
      <Loaded state={state}>
        {({ programmes }) => (
          <>
            <div class="row">
              <DepartureButton companyId={id} {...{ employeeId, today }} />
              <PrivacyActions companyId={id} employeeId={employeeId} />
            </div>
            {programmes.map(({ programmeId, programme, personId, name, holding }) => (
              <section key={programmeId} class="part tight padded" aria-label={programme}>
                <h3>
                  <a href={programmeLink(programmeId)}>{programme}</a>{' '}
                  <span class="muted small">
                    {personId} · {name}
                  </span>
                </h3>
                {holding && (
                  <Facts
                    facts={[
                      [t(holdingWords.free), figure(holding.free)],
                      holding.sharesToSellBack > 0 && [
                        t(holdingWords.owed),
                        figure(holding.sharesToSellBack),
                      ],
                      ...holding.releases.map(
                        (release): Fact => [
                          t(holdingWords.releasedOn({ date: formatDate(release.on) })),
                          figure(release.shares),
                        ],
                      ),
                      holding.departure && [t(words.note), <HoldingNote key="note" {...holding} />],
                      ...(holding.heirs ?? []).map(
                        (heir): Fact => [t(words.heirIs({ heir: heir.name })), figure(heir.shares)],
                      ),
                    ]}
                  />
                )}
                <div class="row">
                  {holding && <HoldingActions {...{ programmeId, today, holding }} />}
                  {programmes.length > 1 && (
                    <FormButton
                      route={companyApi.separateEmployee}
                      look="link"
                      label={companyWords.separate}
                      note={companyWords.separateNote}
                      about={programme}
                      showsFindings
                      initial={{ programmeId }}
                      submit={(body) => api(companyApi.separateEmployee, { ...ids, body })}
                    />
                  )}
                </div>
              </section>
            ))}
          </>
        )}
      </Loaded>
    </Dialog>
  )
}
