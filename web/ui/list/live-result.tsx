import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Outcome } from '../../../shared/allocation/allocate.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { Stats } from '../controls.tsx'
import { Findings } from '../findings.tsx'
import { Button, TextField } from '../form.tsx'
import { t } from '../language.ts'
import { Card } from '../page.tsx'
import { Table } from '../table.tsx'
import { tools } from '../tool-messages.ts'
import { ExplanationDialog } from './explanation-dialog.tsx'
import { results as words } from './messages.ts'
import { SharesCell } from './results.tsx'
import type { Calculation } from './use-calculation.ts'
import { useSearch } from './use-search.ts'

/** Everyone's shares, narrow enough to stand beside the rules as they are edited. */
export function LiveResult({
  calculation,
  unfinished = [],
}: {
  calculation: Calculation
  /** What the rules still lack. */
  unfinished?: readonly Finding[]
}): VNode {
  const { result, findings } = calculation
  const [search, setSearch] = useState('')
  const [opened, setOpened] = useState<string>()
  const rows = useMemo(
    () =>
      result?.people.map(({ id, name, details }, index) => ({
        id,
        name,
        title: details.title,
        ...(result.outcomes[index] as Outcome),
      })) ?? [],
    [result],
  )
  const shown = useSearch(rows, search)
  const lacking = (
    <Findings findings={unfinished.map((finding) => ({ ...finding, severity: 'warning' }))} />
  )
  if (!result?.complete) {
    return (
      <Card title={t(words.live)}>
        {lacking}
        <p class="muted">{t(findings.length > 0 ? words.liveNeedsMending : words.liveNeedsList)}</p>
      </Card>
    )
  }
  const left = result.basis.pool - result.allocated
  return (
    <Card title={t(unfinished.length > 0 ? words.provisional : words.live)}>
      {lacking}
      <Stats
        stats={[
          [words.allocated, result.allocated],
          [left < 0 ? words.over : words.unallocated, Math.abs(left), left < 0],
        ]}
      />
      <TextField type="search" label={t(tools.search)} value={search} onInput={setSearch} />
      <Table
        label={t(words.live)}
        rows={shown}
        empty={t(words.nobodyFound)}
        columns={[
          {
            title: tools.name,
            look: 'words',
            value: ({ name }) => name,
            cell: ({ id, name }) => (
              <Button look="link" onClick={() => setOpened(id)}>
                {name}
              </Button>
            ),
          },
          rows.some(({ title }) => title) && {
            title: tools.title,
            look: 'words',
            value: ({ title }) => title,
          },
          {
            title: tools.shares,
            value: ({ shares }) => shares,
            cell: (row) => <SharesCell row={row} />,
          },
        ]}
      />
      <ExplanationDialog
        calculation={calculation}
        id={opened}
        onClose={() => setOpened(undefined)}
      />
    </Card>
  )
}
