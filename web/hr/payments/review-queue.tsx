import type { VNode } from 'preact'
import { paymentsApi, type QueuedMovement } from '../../../shared/api/payments.ts'
import { text } from '../../../shared/core/language.ts'
import { type Part, stillCounted } from '../../../shared/payments/movement.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Badge, choicesFrom, LineItems, NumberField, Select } from '../../ui/controls.tsx'
import { dong, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { Pager } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspace } from '../common/context.ts'
import { required } from '../common/fields.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { usePaged } from '../common/paged.ts'
import { PersonPicker } from '../people/person-picker.tsx'
import { addressOf } from './address.ts'
import { DebitDecisions } from './debits.tsx'
import { Doubts, SameTransferButton } from './doubts.tsx'
import { queue as words } from './messages.ts'
import { ProgrammeSelect } from './programme-select.tsx'
import { SideBySide } from './side-by-side.tsx'

const MOST_SUGGESTIONS = 3

export function ReviewQueue(): VNode {
  const { id } = useProgramme()
  const page = usePaged((query) => api(paymentsApi.getReviewQueue, { id, query }))
  return (
    <Loaded state={page}>
      {({ movements, doubts, paging }) => (
        <>
          <Card title={t(words.title(paging))}>
            {movements.length === 0 && <p class="muted">{t(words.empty)}</p>}
            {movements.length > 0 && (
              <ul class="ruled">
                {movements.map((movement) => (
                  <Queued key={movement.id} movement={movement} />
                ))}
              </ul>
            )}
            <Pager {...paging} />
          </Card>
          {doubts.length > 0 && <Doubts doubts={doubts} />}
        </>
      )}
    </Loaded>
  )
}

function SplitOffer({
  split,
  choose,
}: {
  split: NonNullable<QueuedMovement['suggestedSplit']>
  choose(parts: Part[]): Promise<void>
}): VNode {
  const parts = split.map(
    ({ personId, amount }): Part => ({ purpose: 'subscription', personId, amount }),
  )
  const listed = split.map(({ name, personId, amount }) => `${name} (${personId}): ${dong(amount)}`)
  return (
    <div class="row">
      <ActionButton work={() => choose(parts)}>
        {t(words.split({ count: split.length }))}
      </ActionButton>
      <span class="muted small">{t(words.splitBecause({ parts: listed.join('; ') }))}</span>
    </div>
  )
}

function Queued({ movement }: { movement: QueuedMovement }): VNode {
  const { twin } = movement
  const amount = stillCounted(movement)
  // With its twin struck out, this is the only record of the transfer that is left.
  const mayRepeat =
    twin && Math.sign(twin.amount) === Math.sign(amount) && twin.reasonCode !== 'struck'
  return (
    <li class="tight">
      <div class="row">
        <strong>{dong(amount)}</strong> {formatDate(movement.date)}{' '}
        <Badge tone="warning">{movement.reason}</Badge>
      </div>
      {twin ? (
        <SideBySide movement={movement} twin={twin} />
      ) : (
        <p class="small breakable">{movement.memo}</p>
      )}
      {mayRepeat && (
        <>
          <div class="row">
            <SameTransferButton movement={movement} twin={twin} />
          </div>
          <p class="small muted">{t(words.anotherTransfer)}</p>
        </>
      )}
      <Decisions movement={movement} />
    </li>
  )
}

function Decisions({ movement }: { movement: QueuedMovement }): VNode {
  if (movement.amount < 0) {
    return <DebitDecisions debit={movement} twin={movement.twin} />
  }
  return movement.source === 'manual' ? (
    <AcceptClaim movement={movement} />
  ) : (
    <CreditDecisions movement={movement} />
  )
}

function AcceptClaim({ movement }: { movement: QueuedMovement }): VNode {
  const { refresh } = useWorkspace()
  const { personId, personName } = movement
  const accept = (): Promise<void> =>
    api(paymentsApi.decide, {
      ...addressOf(movement),
      body: { parts: [{ purpose: 'subscription', personId }] },
    }).then(refresh)
  return (
    <div class="row">
      <ActionButton work={accept}>{t(words.acceptFor({ name: personName ?? '' }))}</ActionButton>
    </div>
  )
}

function Suggestion({
  movement,
  suggestion,
  elsewhere,
}: {
  movement: QueuedMovement
  suggestion: QueuedMovement['suggestions'][number]
  elsewhere?: { id: string; name: string }
}): VNode {
  const { refresh } = useWorkspace()
  const assign = (): Promise<void> =>
    api(paymentsApi.decide, {
      ...addressOf(movement),
      body: {
        parts: [{ purpose: 'subscription', personId: suggestion.personId }],
        programmeId: elsewhere?.id,
      },
    }).then(refresh)
  const label = elsewhere
    ? words.assignElsewhere({ ...suggestion, programme: elsewhere.name })
    : words.assign(suggestion)
  return (
    <div class="row">
      <ActionButton work={assign}>{t(label)}</ActionButton>
      <span class="muted small">
        {t(words.because({ ...suggestion, evidence: suggestion.evidence.join(', ') }))}
      </span>
    </div>
  )
}

function CreditDecisions({ movement }: { movement: QueuedMovement }): VNode {
  const { status } = useProgramme()
  const { refresh } = useWorkspace()
  const { personId, personName, suggestedSplit } = movement
  const amount = stillCounted(movement)
  const decide = (parts: Part[], programmeId?: string): Promise<object> =>
    api(paymentsApi.decide, { ...addressOf(movement), body: { parts, programmeId } })
  const decideWhole = (purpose: Part['purpose'], person: string | null) => (): Promise<void> =>
    decide([{ purpose, personId: person, amount }]).then(refresh)
  const newPart = (): Part => ({ purpose: 'subscription', personId: null, amount })
  const late = movement.state === 'late'
  const suggestions =
    late || status !== 'open' ? [] : movement.suggestions.slice(0, MOST_SUGGESTIONS)
  return (
    <>
      {suggestedSplit && (
        <SplitOffer split={suggestedSplit} choose={(parts) => decide(parts).then(refresh)} />
      )}
      {suggestions.map((suggestion) => (
        <Suggestion key={suggestion.personId} movement={movement} suggestion={suggestion} />
      ))}
      {movement.otherProgrammes.flatMap((other) =>
        other.suggestions
          .slice(0, MOST_SUGGESTIONS)
          .map((suggestion) => (
            <Suggestion
              key={`${other.id} ${suggestion.personId}`}
              movement={movement}
              suggestion={suggestion}
              elsewhere={other}
            />
          )),
      )}
      <div class="row">
        {late && status === 'open' && (
          <ActionButton work={decideWhole('subscription', personId)}>
            {t(words.acceptFor({ name: personName ?? '' }))}
          </ActionButton>
        )}
        <ActionButton work={late ? decideWhole('refund', personId) : decideWhole('other', null)}>
          {t(late ? words.refuseLate : words.notSubscription)}
        </ActionButton>
        <FormButton
          route={paymentsApi.decide}
          look="link"
          label={words.other}
          submitLabel={general.save}
          about={dong(amount)}
          note={text(movement.memo)}
          initial={{ parts: [newPart()], programmeId: movement.programmeId }}
          submit={({ parts, programmeId }) => decide(parts, programmeId)}
        >
          {({ values, set }) => (
            <>
              {suggestedSplit && (
                <SplitOffer split={suggestedSplit} choose={async (parts) => set({ parts })} />
              )}
              <ProgrammeSelect
                value={values.programmeId}
                onChange={(programmeId) => set({ programmeId, parts: [newPart()] })}
              />
              <LineItems
                items={values.parts}
                onChange={(parts) => set({ parts })}
                addLabel={t(words.addPart)}
                newItem={() => ({ ...newPart(), amount: 0 })}
              >
                {(part, update) => (
                  <>
                    <Select
                      label={t(words.purpose)}
                      value={part.purpose}
                      choices={choicesFrom(words.purposes)}
                      onChange={(purpose) => update({ purpose })}
                    />
                    {part.purpose !== 'other' && (
                      <PersonPicker
                        programmeId={values.programmeId}
                        value={part.personId ?? ''}
                        onChange={(chosen) => update({ personId: chosen || null })}
                      />
                    )}
                    <NumberField
                      name="amount"
                      label={t(tools.amount)}
                      value={part.amount}
                      onChange={(typed) => update({ amount: required(typed) })}
                    />
                  </>
                )}
              </LineItems>
            </>
          )}
        </FormButton>
      </div>
    </>
  )
}
