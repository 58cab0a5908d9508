import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { JsonResult } from '../../../shared/api/contract.ts'
import { type MovementView, paymentsApi } from '../../../shared/api/payments.ts'
import { sum } from '../../../shared/core/sum.ts'
import { OUTCOMES } from '../../../shared/payments/preview.ts'
import { STATEMENT_SHAPE } from '../../../shared/payments/statement-fields.ts'
import { type Layout, locateTable } from '../../../shared/tables/locate.ts'
import type { Mapping } from '../../../shared/tables/mapping.ts'
import { readFile } from '../../../shared/tables/read-file.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { useAction } from '../../ui/action.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { bytesOf } from '../../ui/bytes-of.ts'
import { Badge, FileButton, NumberField, Stats, type Tone } from '../../ui/controls.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { TextField, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { useLoad } from '../../ui/load.tsx'
import { Card, Loading } from '../../ui/page.tsx'
import type { TableColumn } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspace, useWorkspaceLoad } from '../common/context.ts'
import { NO_NUMBER, required } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { PersonPicker } from '../people/person-picker.tsx'
import { statements as words } from './messages.ts'
import { StatementMapping } from './statement-mapping.tsx'

type Preview = JsonResult<typeof paymentsApi.previewStatement>

const TONES: Record<(typeof OUTCOMES)[number], Tone> = {
  matched: 'good',
  review: 'warning',
  late: 'warning',
  duplicate: 'plain',
  ignored: 'plain',
}

/** Exceptions come first. */
function urgencyOf({ outcome, shortfall }: Preview['lines'][number]): number {
  return { review: 4, late: 4, matched: shortfall ? 3 : 1, ignored: 2, duplicate: 0 }[outcome]
}

export function lineColumns<
  Line extends Pick<MovementView, 'date' | 'time' | 'amount' | 'memo'>,
>(): TableColumn<Line>[] {
  return [
    {
      title: tools.date,
      sort: 'date',
      value: ({ date, time }) => `${date} ${time}`,
      exported: ({ date }) => ({ date }),
      cell: ({ date, time }) => `${formatDate(date)} ${time?.slice(0, 'HH:MM'.length) ?? ''}`,
    },
    { title: tools.amount, sort: 'amount', value: ({ amount }) => amount },
    {
      title: words.memo,
      sort: 'memo',
      value: ({ memo }) => memo,
      look: 'words',
      cell: ({ memo }) => <span class="small breakable">{memo}</span>,
    },
  ]
}

export function Statements(): VNode {
  const { id, status } = useProgramme()
  const [upload, setUpload] = useState<{ key: number; bytes: Uint8Array }>()
  const reading = useAction()
  const dates = useWorkspaceLoad(() =>
    api(paymentsApi.listStatements, { id }),
  ).data?.statements.map(({ to }) => to)
  const latest = dates?.sort().at(-1)
  return (
    <Card title={t(words.title)}>
      <p>
        {t(words.lead)} {latest && <strong>{t(words.booked({ date: formatDate(latest) }))}</strong>}
      </p>
      <div class="row">
        <FileButton
          label={t(words.choose)}
          primary={!upload}
          onFile={(file) =>
            reading.run(async () => setUpload({ key: Date.now(), bytes: await bytesOf(file) }))
          }
        />
        {status !== 'cancelled' && <RecordPayment />}
      </div>
      <Findings findings={reading.findings} />
      {upload && (
        <StatementPreview
          key={upload.key}
          file={upload.bytes}
          onBooked={() => setUpload(undefined)}
        />
      )}
    </Card>
  )
}

function StatementPreview({ file, onBooked }: { file: Uint8Array; onBooked(): void }): VNode {
  const { id } = useProgramme()
  const { refresh } = useWorkspace()
  const [mapping, setMapping] = useState<Mapping>({})
  const { data, findings = data?.findings } = useLoad(
    () =>
      api(paymentsApi.previewStatement, { id, file, query: { mapping: JSON.stringify(mapping) } }),
    [mapping],
  )
  // The columns are offered for mapping only once the file has been refused, and the readers load
  // only then.
  const needsMapping = (findings && !data) || Object.keys(mapping).length > 0
  const layout = useLoad(
    async (): Promise<Layout | null> =>
      needsMapping ? locateTable(await readFile(file), STATEMENT_SHAPE, mapping).layout : null,
    [needsMapping, mapping],
  ).data

  async function book(preview: Preview): Promise<void> {
    await api(paymentsApi.confirmStatement, { id, statementId: preview.id })
    onBooked()
    refresh()
  }
  if (!findings) {
    return <Loading />
  }
  return (
    <>
      <Findings findings={findings} />
      {layout && (
        <StatementMapping
          layout={layout}
          findings={findings}
          mapping={mapping}
          onChange={setMapping}
        />
      )}
      {data && (
        <>
          <Stats
            stats={[
              ...OUTCOMES.map(
                (outcome) => [words.outcomes[outcome], data.counts[outcome]] as const,
              ),
              [
                words.newCredits,
                sum(
                  data.lines.map(({ outcome, amount }) =>
                    outcome === 'duplicate' ? 0 : Math.max(0, amount),
                  ),
                ),
              ],
            ]}
          />
          <DataTable<Preview['lines'][number]>
            label={t(words.preview)}
            rows={data.lines.toSorted((one, other) => urgencyOf(other) - urgencyOf(one))}
            columns={[
              ...lineColumns(),
              {
                title: words.outcome,
                value: ({ outcome }) => t(words.outcomes[outcome]),
                cell: (line) => <OutcomeBadges {...line} />,
              },
              {
                title: general.person,
                look: 'words',
                value: ({ personId, personName }) => personId && `${personName} (${personId})`,
              },
              { title: general.reason, look: 'words', value: ({ reason }) => reason },
            ]}
          />
          <div>
            <ActionButton look="primary" work={() => book(data)}>
              {t(words.book)}
            </ActionButton>
          </div>
        </>
      )}
    </>
  )
}

function OutcomeBadges({ outcome, shortfall, otherProgramme }: Preview['lines'][number]): VNode {
  return (
    <>
      <Badge tone={TONES[outcome]}>{t(words.outcomes[outcome])}</Badge>{' '}
      {shortfall ? (
        <Badge tone="warning">
          {t(words[shortfall > 0 ? 'short' : 'over']({ amount: Math.abs(shortfall) }))}
        </Badge>
      ) : null}
      {otherProgramme && <p class="small">{t(words.otherProgramme({ name: otherProgramme }))}</p>}
    </>
  )
}

function RecordPayment(): VNode {
  const { id, today } = useProgramme()
  return (
    <FormButton
      route={paymentsApi.recordPayment}
      label={words.record}
      note={words.recordNote}
      initial={{ personId: '', amount: NO_NUMBER, paidOn: today, reference: '', additional: false }}
      submit={(values, idempotencyKey) =>
        api(paymentsApi.recordPayment, {
          id,
          idempotencyKey,
          body: { ...values, amount: required(values.amount) },
        })
      }
    >
      {({ bind, values }) => (
        <>
          <div class="grid">
            <PersonPicker {...bind('personId', general.person)} />
            <NumberField {...bind('amount', tools.amount)} />
            <DateField {...bind('paidOn', words.paidOn)} />
            <TextField {...bind('reference', words.reference)} optional />
          </div>
          <Tick {...bind('additional', words.additional)} checked={values.additional} />
        </>
      )}
    </FormButton>
  )
}
