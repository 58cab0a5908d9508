import type { VNode } from 'preact'
import { STATEMENT_SHAPE } from '../../../shared/payments/statement-fields.ts'
import { Select } from '../../ui/controls.tsx'
import { t } from '../../ui/language.ts'
import {
  ColumnMeaning,
  isSheetUndecided,
  MappingEditor,
  type MappingProps,
} from '../../ui/list/mapping.tsx'
import { mapping as words } from '../../ui/list/messages.ts'
import { tools } from '../../ui/tool-messages.ts'

export function StatementMapping(props: MappingProps): VNode {
  const { layout, findings, onChange } = props
  return (
    <MappingEditor {...props}>
      <div class="grid">
        {layout.sheets.length > 1 && (
          <Select
            label={t(words.sheet)}
            value={isSheetUndecided(findings) ? '' : layout.sheet}
            blank={t(tools.choose)}
            choices={layout.sheets.map((name) => [name, name])}
            onChange={(sheet) => onChange({ sheet: sheet || undefined })}
          />
        )}
        {layout.columns.map((column) => (
          <ColumnMeaning
            key={column.letter}
            {...props}
            column={column}
            fields={STATEMENT_SHAPE.fields}
          />
        ))}
      </div>
    </MappingEditor>
  )
}
