import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { formatDate, isIsoDate } from '../../../shared/vietnam/dates.ts'
import { Bars } from '../../ui/bars.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { t } from '../../ui/language.ts'
import { words } from './register-messages.ts'

/** The date of a register, and its field. A half-typed date leaves the figures as they were. */
export function useRegisterDate(initial: string): [on: string, field: VNode] {
  const [typed, setTyped] = useState(initial)
  const [on, setOn] = useState(initial)
  function type(date: string): void {
    setTyped(date)
    if (isIsoDate(date)) {
      setOn(date)
    }
  }
  return [
    on,
    <DateField key="on" label={t(words.on)} value={typed} onInput={type}>
      {typed !== on && <p class="muted small">{t(words.stillOn({ date: formatDate(on) }))}</p>}
    </DateField>,
  ]
}

export function ReleaseBars({
  releases,
}: {
  releases: readonly { on: string; shares: number; people: number }[]
}): VNode {
  return releases.length === 0 ? (
    <p class="muted">{t(words.noReleases)}</p>
  ) : (
    <Bars
      bars={releases.map((release) => [
        t(words.release({ ...release, date: formatDate(release.on) })),
        release.shares,
      ])}
    />
  )
}
