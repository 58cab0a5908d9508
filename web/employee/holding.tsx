import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { LAW } from '../../shared/compliance/law.ts'
import { sum } from '../../shared/core/sum.ts'
import { taxOnSale } from '../../shared/register/tax.ts'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { formatDate } from '../../shared/vietnam/dates.ts'
import { readWholeNumber } from '../../shared/vietnam/numbers.ts'
import { ActionButton } from '../ui/action-button.tsx'
import { TextField } from '../ui/form.tsx'
import { dong, figure, shares, t } from '../ui/language.ts'
import { common } from '../ui/messages.ts'
import { Card, type Fact, Facts, Notice } from '../ui/page.tsx'
import { request } from './api.ts'
import { CalendarLink, FileLink, SavingHelp } from './files.tsx'
import { holding as words } from './result-messages.ts'

interface HoldingProps {
  holding: NonNullable<EmployeeView['holding']>
  par: number
  /** The programme, where there are several. */
  of?: string
}

function TaxEstimate({ holding, par, of }: HoldingProps): VNode {
  // Dividend shares are taxed under other rules, so the estimate stops at those that were bought.
  const most = Math.min(holding.shares, holding.bought.shares)
  const [typedShares, setShares] = useState(String(most))
  const [typedPrice, setPrice] = useState('')
  const count = readWholeNumber(typedShares) ?? 0
  const price = readWholeNumber(typedPrice) ?? 0
  const fits = count >= 1 && count <= most
  const tax = fits && price > 0 && taxOnSale({ shares: count, price, par, bought: holding.bought })
  return (
    <Card title={[t(words.tax), of].filter(Boolean).join(': ')}>
      <TextField
        label={t(words.sharesSold)}
        inputMode="numeric"
        value={typedShares}
        onInput={setShares}
        error={fits ? undefined : t(words.mostShares({ most }))}
      />
      <TextField
        label={t(words.salePrice)}
        inputMode="numeric"
        value={typedPrice}
        onInput={setPrice}
      />
      <div aria-live="polite">
        {tax && (
          <Facts
            facts={(['onSale', 'onBenefit', 'net'] as const).map((name) => [
              t(words[name]),
              dong(tax[name]),
            ])}
          />
        )}
      </div>
      <p class="muted small">{t(words.basis(LAW.tax))}</p>
    </Card>
  )
}

/** All that they hold in the company's programmes, and any other offer that awaits them. */
export function Portfolio({ view }: { view: EmployeeView }): VNode {
  const { holdings, otherOffers } = view
  const holding = view.holding ?? holdings[holdings.length - 1]
  return (
    <>
      {otherOffers.map((offer) => (
        <OtherOffer key={offer.programmeId} {...offer} />
      ))}
      {holdings.length > 0 && <Holdings view={view} />}
      {holding && holding.shares > 0 && !view.offer && (
        <TaxEstimate
          holding={holding}
          par={view.programme.par}
          of={
            holdings.length > 1
              ? holdings.find(({ endedOn }) => endedOn === holding.endedOn)?.programme
              : undefined
          }
        />
      )}
    </>
  )
}

function OtherOffer({
  programmeId,
  programme,
  shares: count,
  endsOn,
}: EmployeeView['otherOffers'][number]): VNode {
  async function open(): Promise<void> {
    const { url } = await (await request('POST', `/offers/${programmeId}/link`)).json()
    // Links differ only after the #, which alone loads nothing.
    location.assign(url)
    location.reload()
  }
  return (
    <Notice>
      <p>{t(words.otherOffer({ programme, shares: count, date: formatDate(endsOn) }))}</p>
      <ActionButton look="primary" work={open}>
        {t(words.openOffer)}
      </ActionButton>
    </Notice>
  )
}

function Holdings({ view: { holdings, holding } }: { view: EmployeeView }): VNode {
  const total = (figure: 'shares' | 'locked' | 'free' | 'sharesToSellBack'): number =>
    sum(holdings.map((each) => each[figure]))
  const releases = holdings
    .flatMap(({ programme, releases: own }) => own.map((release) => ({ ...release, programme })))
    .sort((one, other) => one.on.localeCompare(other.on))
  const isOne = holdings.length === 1 && holding !== null
  return (
    <Card title={t(words.title)}>
      <p class="headline">
        {figure(total('shares'))} <span>{t(common.sharesUnit)}</span>
      </p>
      {total('sharesToSellBack') > 0 && (
        <Notice tone="warning">
          {t(words.sharesToSellBack({ shares: total('sharesToSellBack') }))}
        </Notice>
      )}
      <Facts
        facts={[
          [t(words.free), shares(total('free'))],
          [t(words.locked), shares(total('locked'))],
        ]}
      />
      {!isOne && (
        <>
          <h3>{t(words.byProgramme)}</h3>
          <Facts facts={holdings.map((each): Fact => [each.programme, shares(each.shares)])} />
        </>
      )}
      {releases.length > 0 && <h3>{t(words.releases)}</h3>}
      <ol class="timeline" hidden={releases.length === 0}>
        {releases.map((release) => (
          <li key={release.on + release.programme}>
            <strong>{formatDate(release.on)}</strong>: {shares(release.shares)}
            {!isOne && <p class="muted small">{release.programme}</p>}
          </li>
        ))}
      </ol>
      <FileLink name={isOne ? 'holding.pdf' : 'statement.pdf'}>{t(words.download)}</FileLink>
      {releases.length > 0 && <CalendarLink />}
      <SavingHelp />
      <p class="muted small">{t(words.untracked)}</p>
    </Card>
  )
}
