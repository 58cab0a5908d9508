import type { VNode } from 'preact'
import { basisPoints } from '../../../shared/core/portions.ts'
import { sum } from '../../../shared/core/sum.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import type { Tier, Tranche } from '../../../shared/programme/terms.ts'
import { LineItems, NumberField } from '../controls.tsx'
import { TextField, Tick } from '../form.tsx'
import { t } from '../language.ts'
import { controlName } from './findings.ts'
import { termsWords as words } from './messages.ts'

const MONTHS_BETWEEN_TRANCHES = 12

/** Equal parts that make 100%, with the odd hundredths in the last. */
function evenly(tranches: readonly Tranche[]): Tranche[] {
  const each = Math.floor(10_000 / tranches.length)
  const last = 10_000 - each * (tranches.length - 1)
  return tranches.map(({ months }, index) => ({
    months,
    percent: (index === tranches.length - 1 ? last : each) / 100,
  }))
}

export function LockUp({
  value: tranches,
  path,
  onChange,
}: {
  value: Tranche[]
  path: string
  onChange(tranches: Tranche[]): void
}): VNode {
  const lastMonths = tranches.at(-1)?.months ?? 0
  const unreleased = 10_000 - sum(tranches.map(({ percent }) => basisPoints(percent)))
  return (
    <LineItems
      items={tranches}
      onChange={(changed) =>
        onChange(changed.length > tranches.length && !(unreleased > 0) ? evenly(changed) : changed)
      }
      addLabel={t(words.addTranche)}
      newItem={() => ({ months: lastMonths + MONTHS_BETWEEN_TRANCHES, percent: unreleased / 100 })}
    >
      {(tranche, update, index) =>
        (['months', 'percent'] as const).map((name) => (
          <NumberField
            key={name}
            name={controlName(`${path}.${index}.${name}`)}
            label={t(TERM_LABELS.lockUp.parts[name])}
            value={tranche[name]}
            onChange={(value = Number.NaN) => update({ [name]: value })}
          />
        ))
      }
    </LineItems>
  )
}

export function Tiers({
  value: tiers,
  lockUp,
  onChange,
}: {
  value: Tier[]
  lockUp: Tranche[]
  onChange(tiers: Tier[]): void
}): VNode {
  const { parts } = TERM_LABELS.tiers
  return (
    <LineItems<Tier>
      items={tiers}
      onChange={onChange}
      addLabel={t(words.addTier)}
      newItem={() => ({ name: '' })}
    >
      {(tier, update, index) => (
        <div class="tight">
          <div class="grid">
            <TextField
              name={controlName(`tiers.${index}.name`)}
              label={t(parts.name)}
              hint={t(words.tierHint)}
              value={tier.name}
              onInput={(name) => update({ name })}
            />
            <NumberField
              name={controlName(`tiers.${index}.price`)}
              label={t(parts.price)}
              hint={t(words.issuePriceIfBlank)}
              value={tier.price}
              onChange={(price) => update({ price })}
            />
          </div>
          <Tick
            label={t(words.ownLockUp)}
            checked={Boolean(tier.lockUp)}
            onChange={(on) => update({ lockUp: on ? lockUp : undefined })}
          />
          {tier.lockUp && (
            <LockUp
              value={tier.lockUp}
              path={`tiers.${index}.lockUp`}
              onChange={(own) => update({ lockUp: own })}
            />
          )}
        </div>
      )}
    </LineItems>
  )
}
