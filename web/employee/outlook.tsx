import type { VNode } from 'preact'
import { splitIntoTranches } from '../../shared/core/portions.ts'
import { taxOnSale } from '../../shared/register/tax.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { dong, shares, t } from '../ui/language.ts'
import { Facts } from '../ui/page.tsx'
import { outlook as words } from './messages.ts'

/** When a quantity unlocks and, where HR has entered a market price, what it would be worth. */
export function Outlook({
  view: { programme },
  quantity,
  price,
}: {
  view: EmployeeView
  quantity: number
  price: number
}): VNode {
  const { unlocks, marketPrice: market, par } = programme
  const parts = splitIntoTranches(quantity, unlocks)
  const cost = quantity * price
  const net =
    market && quantity > 0
      ? taxOnSale({
          shares: quantity,
          price: market.price,
          par,
          bought: { shares: quantity, cost },
        }).net
      : 0
  return (
    <>
      <div class="tight">
        <h3>{t(words.unlocks)}</h3>
        <Facts
          facts={unlocks.map(
            ({ on }, index) => parts[index] !== 0 && [formatDate(on), shares(parts[index] ?? 0)],
          )}
        />
      </div>
      {market && (
        <div class="tight">
          <h3>{t(words.estimate)}</h3>
          <Facts
            facts={[
              [t(words.marketPrice({ date: formatDate(market.on) })), dong(market.price)],
              market.price > price && [
                t(words.discount),
                `${Math.floor((100 * (market.price - price)) / market.price)}%`,
              ],
              [t(words.afterTax), dong(net)],
              cost > 0 && [t(net >= cost ? words.gain : words.loss), dong(Math.abs(net - cost))],
            ]}
          />
          <p class="muted small">{t(words.caution)}</p>
        </div>
      )}
    </>
  )
}
