import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { JsonResult } from '../../../shared/api/contract.ts'
import { invitationsApi } from '../../../shared/api/invitations.ts'
import { peopleApi } from '../../../shared/api/people.ts'
import type { Text } from '../../../shared/core/language.ts'
import { answerDeadline } from '../../../shared/programme/deadlines.ts'
import { COMMON_FIELDS } from '../../../shared/roster/fields.ts'
import { writeTable } from '../../../shared/tables/output.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Stats } from '../../ui/controls.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { Button, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded, useLoad } from '../../ui/load.tsx'
import { Card, Notice } from '../../ui/page.tsx'
import { qrImage } from '../../ui/qr.ts'
import { saveFile } from '../../ui/save.ts'
import { Pager } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { chatMessage } from '../common/chat-message.ts'
import { useProgramme, useWorkspace, useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { timetableOf } from '../common/timetable.ts'
import { invitations as words } from './messages.ts'

type Invitation = JsonResult<typeof invitationsApi.invite>['invitations'][number]

const SLIPS_PER_PAGE = 120
const SLIP_PIXELS_PER_MODULE = 4

export function Invitations(): VNode {
  const programme = useProgramme()
  const { id } = programme
  const { refresh } = useWorkspace()
  const withoutIdCheck =
    useWorkspaceLoad(() => api(peopleApi.getProgress, { id })).data?.withoutIdCheck ?? 0
  const [onlyWithoutEmail, setOnlyWithoutEmail] = useState(false)
  const [slips, setSlips] = useState<Invitation[]>()

  async function invite(): Promise<Invitation[]> {
    const { invitations } = await api(invitationsApi.invite, { id, body: {} })
    refresh()
    return invitations
  }
  async function exportLinks(): Promise<void> {
    const columns = [
      tools.code,
      tools.name,
      tools.department,
      COMMON_FIELDS.email.label,
      words.link,
      words.message,
    ].map((title) => ({ title: t(title), width: 28 }))
    const rows = (await invite()).map(({ personId, name, department, email, url }) => ({
      cells: [
        personId,
        name,
        department ?? '',
        email ?? '',
        url,
        chatMessage(programme, { name, url }),
      ],
    }))
    saveFile(await writeTable({ name: t(words.link), columns, rows }, 'xlsx'), 'lien-ket.xlsx')
  }
  return (
    <>
      <div class="stack screen-only">
        <p>{t(words.lead)}</p>
        {withoutIdCheck > 0 && (
          <Notice tone="warning">{t(words.withoutIdCheck({ count: withoutIdCheck }))}</Notice>
        )}
        <div class="columns">
          <Card title={t(words.listTitle)}>
            <p>{t(words.listLead)}</p>
            <ActionButton work={exportLinks}>{t(words.exportList)}</ActionButton>
          </Card>
          <Card title={t(words.slipsTitle)}>
            <p>{t(words.slipsLead)}</p>
            <Tick
              label={t(words.onlyWithoutEmail)}
              checked={onlyWithoutEmail}
              onChange={setOnlyWithoutEmail}
            />
            <ActionButton work={async () => setSlips(await invite())}>
              {t(words.makeSlips)}
            </ActionButton>
          </Card>
          <Emails />
        </div>
      </div>
      {slips && (
        <Slips
          key={onlyWithoutEmail}
          invitations={slips.filter(({ email }) => !onlyWithoutEmail || !email)}
        />
      )}
    </>
  )
}

function Slips({ invitations }: { invitations: Invitation[] }): VNode {
  const programme = useProgramme()
  const [offset, setOffset] = useState(0)
  const deadline = answerDeadline(timetableOf(programme))
  return (
    <>
      <div class="row spread screen-only">
        <Button look="primary" onClick={() => print()}>
          {t(words.print)}
        </Button>
        <Pager
          total={invitations.length}
          offset={offset}
          limit={SLIPS_PER_PAGE}
          onPage={setOffset}
        />
      </div>
      <div class="slips">
        {invitations
          .slice(offset, offset + SLIPS_PER_PAGE)
          .map(({ personId, name, department, url }) => (
            <div class="slip" key={personId}>
              <img src={qrImage(url, SLIP_PIXELS_PER_MODULE)} alt={t(words.slipCode({ name }))} />
              <div class="small breakable">
                <strong>{name}</strong>
                <p>{[personId, department].filter(Boolean).join(' · ')}</p>
                <p>{programme.name}</p>
                {deadline && (
                  <p class="muted">{t(words.slipText({ date: formatDate(deadline) }))}</p>
                )}
              </div>
            </div>
          ))}
      </div>
    </>
  )
}

function Emails(): VNode {
  const { id, status, completion } = useProgramme()
  const { refresh } = useWorkspace()
  const [queued, setQueued] = useState<JsonResult<typeof invitationsApi.sendEmails>>()
  const state = useWorkspaceLoad(() => api(invitationsApi.listEmails, { id }))
  const send = (kind: 'invitation' | 'reminder' | 'retry'): Promise<void> =>
    api(invitationsApi.sendEmails, { id, body: { kind } }).then(setQueued).then(refresh)
  const sendButton = (kind: 'invitation' | 'reminder', label: Text): VNode => (
    <FormButton
      route={invitationsApi.sendEmails}
      label={label}
      initial={{}}
      submit={() => send(kind).then(() => ({}))}
    >
      {() => <EmailPreview kind={kind} />}
    </FormButton>
  )
  return (
    <Card title={t(words.emailTitle)}>
      <Loaded state={state}>
        {(emails) =>
          emails.available ? (
            <>
              <p>{t(words.emailLead)}</p>
              <Stats
                stats={[
                  [words.sent, emails.sent],
                  [words.queued, emails.queued],
                  [words.failed, emails.failed, emails.failed > 0],
                ]}
              />
              {(status === 'open' || completion?.past) && sendButton('invitation', words.send)}
              {status === 'open' && emails.sent > 0 && sendButton('reminder', words.remind)}
              <p role="status">{queued && t(words.queuedNow(queued))}</p>
              {emails.delay && (
                <Notice tone="warning">{t(words.delayed({ reason: emails.delay }))}</Notice>
              )}
              {emails.failed > 0 && (
                <>
                  <DataTable
                    label={t(words.failed)}
                    rows={emails.failures}
                    columns={[
                      { title: tools.name, value: ({ name }) => name },
                      { title: words.failed, value: ({ error }) => error },
                    ]}
                  />
                  <ActionButton work={() => send('retry')}>{t(words.retry)}</ActionButton>
                </>
              )}
            </>
          ) : (
            <p>{t(words.noEmail)}</p>
          )
        }
      </Loaded>
    </Card>
  )
}

function EmailPreview({ kind }: { kind: 'invitation' | 'reminder' }): VNode {
  const { id } = useProgramme()
  return (
    <Loaded
      state={useLoad(
        () => api(invitationsApi.sendEmails, { id, body: { kind }, query: { preview: true } }),
        [],
      )}
    >
      {({ sample, ...counts }) => (
        <>
          <p>{t(words.willSend(counts))}</p>
          {sample && (
            <p class="letter small">
              <strong>{sample.subject}</strong>
              {`\n\n${sample.text}`}
            </p>
          )}
        </>
      )}
    </Loaded>
  )
}
