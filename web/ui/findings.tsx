import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { AnyFinding } from './action.ts'
import { t } from './language.ts'
import { Notice } from './page.tsx'
import { Pager } from './table.tsx'
import { tools } from './tool-messages.ts'

const PAGE_ITEMS = 25
const ROWS_NAMED = 12

/** Errors and warnings in full, and notes folded away. */
export function Findings({ findings }: { findings: readonly AnyFinding[] }): VNode {
  const errors = findings.filter(({ severity }) => severity === 'error')
  const warnings = findings.filter(({ severity }) => severity === 'warning')
  const notes = findings.filter(({ severity }) => severity === 'info')
  return (
    <>
      {errors.length > 0 && (
        <Notice tone="error">
          <strong role="alert">{t(tools.errors({ count: errors.length }))}</strong>
          <FindingItems findings={errors} />
        </Notice>
      )}
      {warnings.length > 0 && (
        <Notice tone="warning">
          <strong>{t(tools.warnings({ count: warnings.length }))}</strong>
          <FindingItems findings={warnings} />
        </Notice>
      )}
      {notes.length > 0 && (
        <details class="small">
          <summary>{t(tools.notes({ count: notes.length }))}</summary>
          <FindingItems findings={notes} />
        </details>
      )}
    </>
  )
}

function placeOf({
  sheet,
  cell,
  row,
  rows = row ? [row] : [],
  column,
  personId,
}: AnyFinding): string {
  const more =
    rows.length > ROWS_NAMED ? t(tools.moreRows({ count: rows.length - ROWS_NAMED })) : ''
  if (rows.length === 0) {
    return personId ?? ''
  }
  const where =
    cell && rows.length === 1
      ? tools.cell({ cell })
      : tools.row({ rows: rows.slice(0, ROWS_NAMED).join(', ') + more })
  return [sheet, t(where), column].filter(Boolean).join(' · ')
}

/** The names that a rule file or a mapping uses mean nothing on the screen. */
function withoutNames({ message, part }: AnyFinding): string {
  return t(message)
    .replace(` (${part}):`, ':')
    .replace(/ \(mapping\.\w+\)/, '')
}

function FindingItems({ findings }: { findings: readonly AnyFinding[] }): VNode {
  const [wanted, setOffset] = useState(0)
  const offset = wanted < findings.length ? wanted : 0
  return (
    <>
      <ul>
        {findings.slice(offset, offset + PAGE_ITEMS).map((finding, index) => (
          <li key={index}>
            {placeOf(finding) && <strong>{placeOf(finding)}: </strong>}
            {withoutNames(finding)}{' '}
            {finding.code !== 'unknown-value' &&
              Boolean(finding.suggestions?.length) &&
              t(tools.didYouMean({ suggestions: finding.suggestions?.join(', ') ?? '' }))}
          </li>
        ))}
      </ul>
      <Pager total={findings.length} offset={offset} limit={PAGE_ITEMS} onPage={setOffset} />
    </>
  )
}
