import type { VNode } from 'preact'
import { type MovementView, paymentsApi } from '../../../shared/api/payments.ts'
import { canUndo } from '../../../shared/payments/corrections.ts'
import { paidForIssuedShares } from '../../../shared/payments/movement.ts'
import { DataTable } from '../../ui/data-table.tsx'
import { figure, t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme } from '../common/context.ts'
import { ReasonButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { usePaged } from '../common/paged.ts'
import { useSearchBox } from '../common/search.tsx'
import { addressOf } from './address.ts'
import { DebitForm } from './debits.tsx'
import { debits, queue, statements } from './messages.ts'
import { ReviewQueue } from './review-queue.tsx'
import { lineColumns, Statements } from './statements.tsx'

export function Payments(): VNode {
  return (
    <>
      <Statements />
      <ReviewQueue />
      <Movements />
    </>
  )
}

function partsOf({ parts, personName }: MovementView): string {
  return parts
    .map(({ purpose, personId, amount }) =>
      [
        purpose !== 'subscription' && t(queue.purposes[purpose]),
        personName ?? personId,
        parts.length > 1 && figure(amount),
      ]
        .filter(Boolean)
        .join(' · '),
    )
    .join('; ')
}

function Reason({ reason, source, state, amount, setOff }: MovementView): VNode {
  const isClaim = source === 'manual' && state === 'decided'
  return (
    <>
      {reason}
      {isClaim && (
        <p class="small muted">
          {t(setOff > 0 ? statements.confirmed({ setOff, amount }) : statements.unconfirmed)}
        </p>
      )}
      {source !== 'manual' && state !== 'void' && setOff > 0 && (
        <p class="small muted">{t(statements.wentBack({ setOff }))}</p>
      )}
    </>
  )
}

function Corrections({ movement }: { movement: MovementView }): VNode {
  const { status } = useProgramme()
  const { amount, state, reasonCode } = movement
  const isReversal = reasonCode === 'reversal'
  return (
    <div class="row">
      {canUndo(movement) && !paidForIssuedShares(movement, { status }) && (
        <ReasonButton
          route={paymentsApi.undo}
          look="link"
          label={statements.undo}
          about={figure(amount)}
          note={isReversal ? statements.undoReversalNote : statements.undoNote}
          submit={(body) => api(paymentsApi.undo, { ...addressOf(movement), body })}
        />
      )}
      {amount < 0 && state === 'ignored' && !isReversal && (
        <DebitForm debit={movement} label={debits.change} />
      )}
      {state !== 'void' && !isReversal && (
        <ReasonButton
          route={paymentsApi.strike}
          look="link"
          label={statements.strike}
          about={figure(amount)}
          note={statements.strikeNote}
          submit={(body) => api(paymentsApi.strike, { ...addressOf(movement), body })}
        />
      )}
    </div>
  )
}

function Movements(): VNode {
  const { id } = useProgramme()
  const [search, searchBox] = useSearchBox(tools.searchTable)
  const page = usePaged(
    (query) => api(paymentsApi.listMovements, { id, query: { ...query, search } }),
    [search],
  )
  return (
    <Card title={t(statements.movements)}>
      <Loaded state={page}>
        {({ movements, paging, everyPage }) => (
          <DataTable<MovementView>
            allRows={async () => (await everyPage()).flatMap((each) => each.movements)}
            label={t(statements.movements)}
            rows={movements}
            paging={paging}
            empty={t(statements.noMovements)}
            rowClass={({ state }) => (state === 'void' ? 'muted' : undefined)}
            columns={[
              ...lineColumns(),
              { title: general.person, look: 'words', value: partsOf },
              {
                title: general.reason,
                look: 'words',
                value: ({ reason }) => reason,
                cell: (movement) => <Reason {...movement} />,
              },
              { title: general.actions, cell: (movement) => <Corrections movement={movement} /> },
            ]}
          >
            {searchBox}
          </DataTable>
        )}
      </Loaded>
    </Card>
  )
}
