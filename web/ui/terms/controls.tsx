import type { VNode } from 'preact'
import type { Text } from '../../../shared/core/language.ts'
import { policyFor } from '../../../shared/programme/leavers.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import {
  DEPARTURE_REASONS,
  type LeaverPolicy,
  type Terms,
} from '../../../shared/programme/terms.ts'
import { pricesOf } from '../../../shared/programme/tiers.ts'
import { choicesFrom, LineItems, NumberField, Select } from '../controls.tsx'
import { DateField } from '../date-field.tsx'
import { TextField, Tick } from '../form.tsx'
import { t } from '../language.ts'
import { controlName } from './findings.ts'
import { LockUp, Tiers } from './lock-up.tsx'
import { termsWords as words } from './messages.ts'

/** One for each field, so that a new term or part fails to compile until it can be edited. */
type Controls<Fields> = Record<keyof Fields, VNode | false>

/** The memo is chosen when the programme is opened. */
type TermControls = Controls<Omit<Terms, 'memoTemplate' | 'redistribution'>> & {
  redistribution: Controls<Terms['redistribution']>
}

type TermHolding<Value> = {
  [Name in keyof Terms]: Terms[Name] extends Value ? Name : never
}[keyof Terms]

interface TermProps<Name extends keyof Terms> {
  value: Terms[Name]
  onChange(value: Terms[Name]): void
}

export function termControls(terms: Terms, onChange: (terms: Terms) => void): TermControls {
  function bind<Name extends keyof Terms>(name: Name): TermProps<Name> {
    return { value: terms[name], onChange: (value) => onChange({ ...terms, [name]: value }) }
  }
  function number<Name extends TermHolding<number | null>>(
    name: Name,
    ifBlank: Terms[Name],
  ): VNode {
    return (
      <NumberField
        name={name}
        label={t(TERM_LABELS[name])}
        value={terms[name]}
        onChange={(value) => onChange({ ...terms, [name]: value ?? ifBlank })}
      />
    )
  }
  function tick(name: TermHolding<boolean>): VNode {
    return (
      <Tick label={t(TERM_LABELS[name])} checked={terms[name]} onChange={bind(name).onChange} />
    )
  }
  return {
    pool: number('pool', Number.NaN),
    price: number('price', Number.NaN),
    par: number('par', Number.NaN),
    subscriptionMode: choice(TERM_LABELS.subscriptionMode, bind('subscriptionMode')),
    lockUp: <LockUp {...bind('lockUp')} path="lockUp" />,
    tiers: <Tiers {...bind('tiers')} lockUp={terms.lockUp} />,
    acceptance:
      (terms.price === 0 || terms.acceptance !== 'form') &&
      choice(TERM_LABELS.acceptance, bind('acceptance')),
    fromTreasury: (terms.treasuryShares > 0 || terms.fromTreasury > 0) && number('fromTreasury', 0),
    sourceOfFunds: pricesOf(terms).some((price) => price < terms.par) && (
      <TextField
        name="sourceOfFunds"
        label={t(terms.price === 0 ? words.awardFunds : TERM_LABELS.sourceOfFunds)}
        hint={t(words.fundsHint)}
        value={terms.sourceOfFunds}
        onInput={bind('sourceOfFunds').onChange}
      />
    ),
    domesticUnlessStated: tick('domesticUnlessStated'),
    leavers: <Leavers {...bind('leavers')} />,
    transferCeiling: number('transferCeiling', Number.NaN),
    shortPayment: choice(TERM_LABELS.shortPayment, bind('shortPayment')),
    redistribution: redistributionControls(bind('redistribution')),
    bonusSharesLocked: tick('bonusSharesLocked'),
    publicCompany: tick('publicCompany'),
    outstandingShares: number('outstandingShares', null),
    treasuryShares: number('treasuryShares', 0),
    shareholderCapPercent: number('shareholderCapPercent', null),
    foreignCapPercent: number('foreignCapPercent', null),
    foreignOwnedShares: number('foreignOwnedShares', null),
    equity: number('equity', null),
    nonControllingInterests: number('nonControllingInterests', 0),
    earlierIssuances: <EarlierIssuances {...bind('earlierIssuances')} />,
  }
}

function choice<Value extends string>(
  label: Text & { options: Record<Value, Text> },
  binding: { value: Value; onChange(value: Value): void },
): VNode {
  return <Select {...binding} label={t(label)} choices={choicesFrom(label.options)} />
}

/** Draws the controls in the order in which they are written. */
function inOrder<Fields>(controls: Controls<Fields>): (VNode | false)[] {
  return Object.values(controls)
}

function redistributionControls({
  value,
  onChange,
}: TermProps<'redistribution'>): TermControls['redistribution'] {
  const { parts } = TERM_LABELS.redistribution
  const tick = (name: 'originalListOnly' | 'domesticOnly'): VNode => (
    <Tick
      label={t(parts[name])}
      checked={value[name]}
      onChange={(ticked) => onChange({ ...value, [name]: ticked })}
    />
  )
  return {
    originalListOnly: tick('originalListOnly'),
    domesticOnly: tick('domesticOnly'),
    price: choice(parts.price, {
      value: value.price,
      onChange: (price) => onChange({ ...value, price }),
    }),
  }
}

function Leavers({ value: leavers, onChange }: TermProps<'leavers'>): VNode {
  return (
    <div class="tight line-items">
      {DEPARTURE_REASONS.map((reason) => {
        const policy = policyFor(leavers, reason)
        const label = TERM_LABELS.leavers.parts[reason]
        const update = (changes: Partial<LeaverPolicy>): void =>
          onChange({ ...leavers, [reason]: { ...policy, ...changes } })
        return (
          <div class="row" key={reason}>
            {inOrder<LeaverPolicy>({
              action: (
                <Select
                  label={t(label)}
                  value={policy.action}
                  choices={choicesFrom(label.parts.action.options)}
                  onChange={(action) => update({ action })}
                />
              ),
              price: policy.action !== 'keep' && (
                <NumberField
                  name={controlName(`leavers.${reason}.price`)}
                  label={t(label.parts.price)}
                  hint={t(words.issuePriceIfBlank)}
                  value={policy.price}
                  onChange={(price) => update({ price })}
                />
              ),
            })}
          </div>
        )
      })}
    </div>
  )
}

function EarlierIssuances({ value: issuances, onChange }: TermProps<'earlierIssuances'>): VNode {
  const { parts } = TERM_LABELS.earlierIssuances
  return (
    <LineItems
      items={issuances}
      onChange={onChange}
      addLabel={t(words.addEarlier)}
      newItem={() => ({ endedOn: '', shares: 0 })}
    >
      {(issuance, update, index) =>
        inOrder<typeof issuance>({
          endedOn: (
            <DateField
              name={controlName(`earlierIssuances.${index}.endedOn`)}
              label={t(parts.endedOn)}
              value={issuance.endedOn}
              onInput={(endedOn) => update({ endedOn })}
            />
          ),
          shares: (
            <NumberField
              name={controlName(`earlierIssuances.${index}.shares`)}
              label={t(parts.shares)}
              value={issuance.shares}
              onChange={(shares = 0) => update({ shares })}
            />
          ),
        })
      }
    </LineItems>
  )
}
