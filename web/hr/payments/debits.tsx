import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { type MovementView, paymentsApi } from '../../../shared/api/payments.ts'
import { Refusal } from '../../../shared/core/findings.ts'
import type { Text } from '../../../shared/core/language.ts'
import { canReverse } from '../../../shared/payments/corrections.ts'
import { DEBIT_KINDS, type DebitKind } from '../../../shared/payments/debits.ts'
import { faults } from '../../../shared/payments/messages.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { type Choice, choicesFrom, NumberField, Select } from '../../ui/controls.tsx'
import { dong, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useWorkspace, useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { addressOf } from './address.ts'
import { debits as words } from './messages.ts'
import { ProgrammeSelect } from './programme-select.tsx'

const LARGEST_PAGE = 1_000

async function loadCredits(
  debit: MovementView,
  programmeId: string,
  amount: number,
): Promise<MovementView[]> {
  const credits: MovementView[] = []
  for (let offset = 0; ; offset += LARGEST_PAGE) {
    const { movements, total } = await api(paymentsApi.listMovements, {
      id: programmeId,
      query: { offset, limit: LARGEST_PAGE, amount },
    })
    credits.push(...movements.filter((credit) => canReverse(debit, credit)))
    if (offset + LARGEST_PAGE >= total) {
      return credits.reverse()
    }
  }
}

function choiceOf(credit: MovementView, debit: MovementView): Choice {
  const { id, date, time, personName, reference, memo } = credit
  // Another layout can date a credit after its own reversal, so a later one is only marked.
  const later = date > debit.date && t(words.later)
  return [
    id,
    [later, formatDate(date), time, personName, reference, memo].filter(Boolean).join(' · '),
  ]
}

function CreditPicker({
  debit,
  ...select
}: {
  debit: MovementView
  name: string
  label: string
  value: string
  onChange(creditId: string): void
}): VNode {
  const [programmeId, setProgrammeId] = useState(debit.programmeId)
  const [amount, setAmount] = useState(-debit.amount)
  const found = useWorkspaceLoad(
    () => loadCredits(debit, programmeId, amount),
    [programmeId, amount],
  )
  function lookIn(id: string): void {
    setProgrammeId(id)
    select.onChange('')
  }
  function lookFor(typed: number | undefined): void {
    setAmount(typed && typed > 0 ? typed : -debit.amount)
    select.onChange('')
  }
  return (
    <>
      <ProgrammeSelect value={programmeId} onChange={lookIn} />
      <NumberField
        label={t(words.creditAmount)}
        hint={t(words.creditAmountHint)}
        value={amount}
        onChange={lookFor}
      />
      <Loaded state={found}>
        {(credits) =>
          credits.length > 0 ? (
            <Select
              {...select}
              blank={t(tools.choose)}
              choices={credits.map((credit) => choiceOf(credit, debit))}
            />
          ) : (
            <p>{t(words.noCredit)}</p>
          )
        }
      </Loaded>
    </>
  )
}

/** Says what a debit is and, for a reversal, which credit it takes back. */
export function DebitForm({ debit, label }: { debit: MovementView; label: Text }): VNode {
  async function submit(values: { debit: DebitKind; creditId: string }): Promise<object> {
    const isReversal = values.debit === 'reversal'
    // With no credit named, the API would take the twin.
    if (isReversal && !values.creditId) {
      throw new Refusal(faults.noCreditToReverse({ amount: -debit.amount }, { field: 'creditId' }))
    }
    return await api(paymentsApi.decide, {
      ...addressOf(debit),
      body: isReversal ? values : { debit: values.debit },
    })
  }
  const present = DEBIT_KINDS.find((kind) => kind === debit.reasonCode)
  return (
    <FormButton
      route={paymentsApi.decide}
      look="link"
      label={label}
      submitLabel={general.save}
      about={dong(debit.amount)}
      initial={{ debit: present ?? 'reversal', creditId: '' }}
      submit={submit}
    >
      {({ values, bind }) => (
        <>
          <p class="breakable">{debit.memo}</p>
          <Select {...bind('debit', words.kind)} choices={choicesFrom(words.kinds)} />
          {values.debit === 'reversal' && (
            <CreditPicker {...bind('creditId', words.credit)} debit={debit} />
          )}
        </>
      )}
    </FormButton>
  )
}

export function ReversalButton({
  debit,
  credit,
}: {
  debit: MovementView
  credit: MovementView
}): VNode {
  const { refresh } = useWorkspace()
  const body = { debit: 'reversal', creditId: credit.id } as const
  return (
    <ActionButton work={() => api(paymentsApi.decide, { ...addressOf(debit), body }).then(refresh)}>
      {t(words.reversesTwin)}
    </ActionButton>
  )
}

export function DebitDecisions({
  debit,
  twin,
}: {
  debit: MovementView
  twin: MovementView | null
}): VNode {
  const { refresh } = useWorkspace()
  const settle = (kind: DebitKind): Promise<void> =>
    api(paymentsApi.decide, { ...addressOf(debit), body: { debit: kind } }).then(refresh)
  const credit = twin && canReverse(debit, twin) && twin
  return (
    <div class="row">
      {credit && <ReversalButton debit={debit} credit={credit} />}
      {DEBIT_KINDS.filter((kind) => kind !== 'reversal').map((kind) => (
        <ActionButton key={kind} work={() => settle(kind)}>
          {t(words.kinds[kind])}
        </ActionButton>
      ))}
      <DebitForm debit={debit} label={credit ? words.reversesAnother : words.reversesOne} />
    </div>
  )
}
