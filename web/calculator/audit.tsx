import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { DataTable } from '../ui/data-table.tsx'
import { Button } from '../ui/form.tsx'
import { t } from '../ui/language.ts'
import { ExplanationDialog } from '../ui/list/explanation-dialog.tsx'
import type { Calculation } from '../ui/list/use-calculation.ts'
import { Card, Notice } from '../ui/page.tsx'
import { tools } from '../ui/tool-messages.ts'
import { audit as words } from './messages.ts'

export function AuditResult({ calculation }: { calculation: Calculation }): VNode | null {
  const [opened, setOpened] = useState<string>()
  const { result } = calculation
  if (!result?.complete) {
    return null
  }
  if (!result.audit) {
    return <Notice tone="warning">{t(words.noColumn)}</Notice>
  }
  const { differences, subtotalDifferences, subtotalsChecked: checked } = result.audit
  return (
    <Card>
      <Notice tone={differences.length + subtotalDifferences.length > 0 ? 'warning' : 'info'}>
        <h2>{t(words.matching(result.audit))}</h2>
        {checked > 0 && (
          <p>{t(words.subtotals({ right: checked - subtotalDifferences.length, checked }))}</p>
        )}
      </Notice>
      {differences.length > 0 && (
        <>
          <h3>{t(words.differences)}</h3>
          <DataTable
            label={t(words.differences)}
            rows={differences}
            columns={[
              { title: words.row, value: ({ row }) => String(row) },
              {
                title: tools.name,
                value: ({ name }) => name,
                cell: ({ id, name }) => (
                  <Button look="link" onClick={() => setOpened(id)}>
                    {name}
                  </Button>
                ),
              },
              { title: words.published, value: ({ published }) => published },
              { title: words.calculated, value: ({ calculated }) => calculated },
            ]}
          />
        </>
      )}
      {subtotalDifferences.length > 0 && (
        <>
          <h3>{t(words.subtotalDifferences)}</h3>
          <DataTable
            label={t(words.subtotalDifferences)}
            rows={subtotalDifferences}
            columns={[
              { title: words.row, value: ({ row }) => String(row) },
              { title: words.heading, value: ({ label }) => label },
              { title: words.published, value: ({ published }) => published },
              { title: words.sumOfRows, value: ({ sumOfRows }) => sumOfRows },
            ]}
          />
        </>
      )}
      <ExplanationDialog
        calculation={calculation}
        id={opened}
        onClose={() => setOpened(undefined)}
      />
    </Card>
  )
}
