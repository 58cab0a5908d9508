import type { VNode } from 'preact'
import { useRef, useState } from 'preact/hooks'
import type { ApiFinding } from '../../../shared/api/common.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { faults as companyFaults } from '../../../shared/company/messages.ts'
import { refuseErrors } from '../../../shared/core/findings.ts'
import { found } from '../../../shared/core/not-found.ts'
import { parseOrRefuse } from '../../../shared/core/validation.ts'
import { boardList } from '../../../shared/presets/board-list.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { useAction } from '../../ui/action.ts'
import { Fold } from '../../ui/controls.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { Button, Form, TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import type { List } from '../../ui/list/source.tsx'
import { ListSource } from '../../ui/list/source.tsx'
import { useCalculation } from '../../ui/list/use-calculation.ts'
import { Card, Notice } from '../../ui/page.tsx'
import { termControls } from '../../ui/terms/controls.tsx'
import { api } from '../common/api.ts'
import { programmeLink, useCompany, useWorkspace } from '../common/context.ts'
import { useFields } from '../common/fields.ts'
import { general } from '../common/messages.ts'
import { approval, list as listWords } from '../programme/messages.ts'
import { rosterUpload } from '../programme/roster.tsx'
import { past as words } from './messages.ts'

export function PastProgrammes(): VNode {
  const { programmes } = useCompany()
  const { refresh } = useWorkspace()
  const [entered, setEntered] = useState<Entered>()
  function finish(latest: Entered): void {
    setEntered(latest)
    refresh()
  }
  return (
    <>
      {entered && (
        <Notice>
          <p role="status">
            {t(words.entered(entered))}{' '}
            <a href={programmeLink(entered.id, 'invitations')}>{t(words.invite)}</a>
          </p>
        </Notice>
      )}
      <Findings findings={entered?.findings ?? []} />
      <Card>
        <PastProgrammeForm key={entered?.id} onEntered={finish} />
      </Card>
      <Card title={t(general.programmes)}>
        <DataTable
          label={t(general.programmes)}
          rows={programmes.filter(({ endedOn }) => endedOn)}
          columns={[
            {
              title: general.programme,
              cell: ({ id, name }) => <a href={programmeLink(id)}>{name}</a>,
            },
            { title: words.endedOn, cell: ({ endedOn }) => endedOn && formatDate(endedOn) },
            { title: words.issued, value: ({ issued }) => issued },
          ]}
        />
      </Card>
    </>
  )
}

interface Entered {
  id: string
  name: string
  findings: ApiFinding[]
}

function PastProgrammeForm({ onEntered }: { onEntered(entered: Entered): void }): VNode {
  const { id: companyId, today } = useCompany()
  const { values, bind } = useFields({
    name: '',
    endedOn: '',
    resolutionNumber: '',
    resolutionDate: '',
  })
  const [terms, setTerms] = useState(boardList.terms)
  const [list, setList] = useState<List>()
  const calculation = useCalculation(list, boardList.rules, 'total')
  const result =
    calculation.job?.list === list && calculation.result?.complete ? calculation.result : undefined
  const controls = termControls(terms, setTerms)
  const action = useAction()
  // Trying again after a fault goes on with the same draft.
  const draftId = useRef<string>(undefined)

  async function enter(): Promise<void> {
    const { name, endedOn, ...resolution } = values
    const body = parseOrRefuse(programmeApi.completeInPast.body, {
      endedOn,
      ...(resolution.resolutionNumber && resolution),
    })
    refuseErrors(endedOn > today ? [companyFaults.notPast({}, { field: 'endedOn' })] : [])
    const { price, lockUp, leavers, tiers, bonusSharesLocked, publicCompany } = terms
    const settings = {
      name,
      terms: { price, lockUp, leavers, tiers, bonusSharesLocked, publicCompany },
    }
    const { id } = await (draftId.current
      ? api(programmeApi.updateProgramme, { id: draftId.current, body: settings })
      : api(programmeApi.createProgramme, {
          body: { ...settings, companyId, preset: boardList.id },
        }))
    draftId.current = id
    await api(programmeApi.putRoster, { id, ...rosterUpload(found(list)) })
    const { findings } = await api(programmeApi.completeInPast, { id, body })
    onEntered({ id, name, findings })
  }
  return (
    <>
      <p>{t(words.lead)}</p>
      <ListSource rules={boardList.rules} {...{ list, calculation }} onList={setList} />
      {result && (
        <Form action={action} onSubmit={enter}>
          <div class="grid">
            <TextField {...bind('name', listWords.name)} />
            <DateField {...bind('endedOn', words.endedOn)} />
            {controls.price}
            <TextField {...bind('resolutionNumber', approval.resolutionNumber)} optional />
            {values.resolutionNumber && (
              <DateField {...bind('resolutionDate', approval.resolutionDate)} />
            )}
          </div>
          {controls.publicCompany}
          <Fold title={t(TERM_LABELS.lockUp)} open>
            {controls.lockUp}
            {controls.bonusSharesLocked}
          </Fold>
          <Fold title={t(TERM_LABELS.tiers)}>{controls.tiers}</Fold>
          <Fold title={t(TERM_LABELS.leavers)} open>
            {controls.leavers}
          </Fold>
          <div>
            <Button busy={action.busy}>
              {t(
                words.enter({
                  people: result.outcomes.filter(({ shares }) => shares > 0).length,
                  shares: result.allocated,
                }),
              )}
            </Button>
          </div>
        </Form>
      )}
    </>
  )
}
