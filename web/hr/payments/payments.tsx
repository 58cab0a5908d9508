import type { VNode } from 'preact'
import { type MovementView, paymentsApi } from '../../../shared/api/payments.ts'
import { canUndo } from '../../../shared/payments/corrections.ts'
import { refundWords } from '../../../shared/payments/messages.ts'
import { paidForIssuedShares } from '../../../shared/payments/movement.ts'
import type { Refund } from '../../../shared/payments/refunds.ts'
import { ENDED_STATUSES } from '../../../shared/programme/programme.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { TextField } from '../../ui/form.tsx'
import { figure, t } from '../../ui/language.ts'
import { results } from '../../ui/list/messages.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { saveResponse } from '../../ui/save.ts'
import { Table } from '../../ui/table.tsx'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme } from '../common/context.ts'
import { FormButton, ReasonButton } from '../common/form-button.tsx'
import { general } from '../common/messages.ts'
import { usePaged } from '../common/paged.ts'
import { addressOf } from './address.ts'
import { DebitForm } from './debits.tsx'
import { debits, queue, refunds, statements } from './messages.ts'
import { ReviewQueue } from './review-queue.tsx'
import { lineColumns, Statements } from './statements.tsx'

export function Payments(): VNode {
  return (
    <>
      <Statements />
      <ReviewQueue />
      <Refunds />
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
  const page = usePaged((query) => api(paymentsApi.listMovements, { id, query }))
  return (
    <Card title={t(statements.movements)}>
      <Loaded state={page}>
        {({ movements, paging }) => (
          <Table<MovementView>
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
                cell: (movement) => <Reason {...movement} />,
              },
              { title: general.actions, cell: (movement) => <Corrections movement={movement} /> },
            ]}
          />
        )}
      </Loaded>
    </Card>
  )
}

function Refunds(): VNode {
  const { id, status, today } = useProgramme()
  const page = usePaged((query) => api(paymentsApi.listRefunds, { id, query }))
  function markPaid(all: readonly Refund[], one?: Refund): VNode | false {
    const ids = all.filter(({ owed }) => owed > 0).map((refund) => refund.id)
    return (
      ENDED_STATUSES.includes(status) &&
      ids.length > 0 && (
        <FormButton
          route={paymentsApi.payRefunds}
          look={one && 'link'}
          label={one ? refunds.markPaid : refunds.markPagePaid}
          about={one?.name}
          initial={{ paidOn: today, acceptDifference: '' }}
          submit={({ paidOn, acceptDifference }) =>
            api(paymentsApi.payRefunds, {
              id,
              body: { ids, paidOn, acceptDifference: acceptDifference.trim() || undefined },
            })
          }
        >
          {({ bind }) => (
            <>
              <DateField {...bind('paidOn', refundWords.paidOn)} />
              <TextField {...bind('acceptDifference', refunds.acceptDifference)} />
            </>
          )}
        </FormButton>
      )
    )
  }
  return (
    <Card title={t(refunds.title)}>
      <Loaded state={page}>
        {(loaded) => (
          <>
            {status === 'open' && loaded.total > 0 && <p class="small">{t(refunds.later)}</p>}
            <Table
              label={t(refunds.title)}
              rows={loaded.refunds}
              paging={loaded.paging}
              empty={t(refunds.none)}
              columns={[
                { title: tools.code, value: ({ personId }) => personId },
                { title: refundWords.payee, look: 'words', value: ({ name }) => name },
                { title: refundWords.owed, value: ({ owed }) => owed },
                { title: refundWords.refunded, value: ({ refunded }) => refunded },
                {
                  title: refundWords.paidOn,
                  cell: (refund) =>
                    markPaid([refund], refund) || (refund.paidOn && formatDate(refund.paidOn)),
                },
              ]}
            />
            {loaded.total > 0 && (
              <div class="row">
                <ActionButton
                  work={() => api(paymentsApi.exportRefunds, { id }).then(saveResponse)}
                >
                  {t(results.exportXlsx)}
                </ActionButton>
                {markPaid(loaded.refunds)}
              </div>
            )}
          </>
        )}
      </Loaded>
    </Card>
  )
}
