import type { VNode } from 'preact'
import { paymentsApi } from '../../../shared/api/payments.ts'
import { LIMITS } from '../../../shared/core/limits.ts'
import { sum } from '../../../shared/core/sum.ts'
import { accountInWords } from '../../../shared/payments/bank-account.ts'
import { REFUND_CAUSES, refundWords } from '../../../shared/payments/messages.ts'
import type { Refund } from '../../../shared/payments/refunds.ts'
import { goesElsewhere } from '../../../shared/payments/refunds.ts'
import { ENDED_STATUSES } from '../../../shared/programme/programme.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { Badge, Stats } from '../../ui/controls.tsx'
import { DataTable } from '../../ui/data-table.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { saveResponse } from '../../ui/save.ts'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { refunds as words } from './messages.ts'

function MarkPaid({ refunds, one }: { refunds: readonly Refund[]; one?: Refund }): VNode | null {
  const { id, status, today } = useProgramme()
  const owed = refunds.filter((refund) => refund.owed > 0)
  if (!ENDED_STATUSES.includes(status) || owed.length === 0) {
    return null
  }
  return (
    <FormButton
      route={paymentsApi.payRefunds}
      look={one && 'link'}
      label={one ? words.markPaid : words.markAllPaid}
      about={one?.name}
      note={words.marking({ people: owed.length, amount: sum(owed.map((refund) => refund.owed)) })}
      initial={{ paidOn: today, acceptDifference: '' }}
      submit={({ paidOn, acceptDifference }) =>
        api(paymentsApi.payRefunds, {
          id,
          body: {
            ids: owed.map((refund) => refund.id),
            paidOn,
            acceptDifference: acceptDifference.trim() || undefined,
          },
        })
      }
    >
      {({ bind }) => (
        <>
          <DateField {...bind('paidOn', refundWords.paidOn)} />
          <TextField {...bind('acceptDifference', words.acceptDifference)} />
        </>
      )}
    </FormButton>
  )
}

export function Refunds(): VNode {
  const { id, status } = useProgramme()
  const state = useWorkspaceLoad(() =>
    api(paymentsApi.listRefunds, { id, query: { limit: LIMITS.people } }),
  )
  return (
    <Card title={t(words.title)}>
      <Loaded state={state}>
        {({ refunds, owed }) => (
          <>
            {status === 'open' && refunds.length > 0 && <p class="small">{t(words.later)}</p>}
            <Stats
              stats={[
                [refundWords.owed, owed],
                [refundWords.refunded, sum(refunds.map(({ refunded }) => refunded))],
              ]}
            />
            {owed > 0 && (
              <div class="row">
                <ActionButton
                  work={() =>
                    api(paymentsApi.exportRefunds, { id, query: { forBank: true } }).then(
                      saveResponse,
                    )
                  }
                >
                  {t(words.forBank)}
                </ActionButton>
                <MarkPaid refunds={refunds} />
              </div>
            )}
            <DataTable
              label={t(words.title)}
              rows={refunds.toSorted((one, other) => Math.sign(other.owed) - Math.sign(one.owed))}
              empty={t(words.none)}
              columns={[
                { title: tools.code, value: ({ personId }) => personId },
                { title: refundWords.payee, look: 'words', value: ({ name }) => name },
                {
                  title: refundWords.cause,
                  look: 'words',
                  value: ({ cause }) => t(REFUND_CAUSES[cause]),
                },
                {
                  title: refundWords.paidFrom,
                  look: 'words',
                  value: ({ paidFrom }) =>
                    paidFrom.map(accountInWords).join('; ') || t(refundWords.noAccount),
                },
                {
                  title: refundWords.payTo,
                  look: 'words',
                  value: ({ payTo }) => (payTo ? accountInWords(payTo) : ''),
                  cell: (refund) =>
                    refund.payTo && (
                      <>
                        {accountInWords(refund.payTo)}{' '}
                        {goesElsewhere(refund) && (
                          <Badge tone="warning">{t(refundWords.elsewhere)}</Badge>
                        )}
                      </>
                    ),
                },
                { title: refundWords.owed, value: (refund) => refund.owed },
                { title: refundWords.refunded, value: ({ refunded }) => refunded },
                {
                  title: refundWords.paidOn,
                  exported: ({ paidOn }) => (paidOn ? { date: paidOn } : undefined),
                  cell: (refund) =>
                    refund.owed > 0 ? (
                      <MarkPaid refunds={[refund]} one={refund} />
                    ) : (
                      refund.paidOn && formatDate(refund.paidOn)
                    ),
                },
              ]}
            />
          </>
        )}
      </Loaded>
    </Card>
  )
}
