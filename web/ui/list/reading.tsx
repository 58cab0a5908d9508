import type { VNode } from 'preact'
import type { Rules } from '../../../shared/rules/schema.ts'
import { Button, Tick } from '../form.tsx'
import { t } from '../language.ts'
import { SheetGrid } from './grid.tsx'
import type { ListInput } from './jobs.ts'
import { isSheetUndecided, MappingEditor, type MappingProps } from './mapping.tsx'
import { mapping as words } from './messages.ts'
import { UnknownValues } from './unknown-values.tsx'

/** Everything that HR can say about a staff list, without going back to the file. */
export function ListReading({
  list,
  rules,
  ...rest
}: Omit<MappingProps, 'mapping'> & { list: ListInput; rules: Rules }): VNode {
  const props = { ...rest, mapping: list.mapping }
  return (
    <>
      <Leavers {...props} />
      <UnknownValues {...props} rules={rules} />
      <MappingEditor {...props}>
        {props.layout.sheets.length > 1 && <Sheets {...props} />}
        <SheetGrid {...props} list={list} rules={rules} />
      </MappingEditor>
    </>
  )
}

function Leavers({ findings, mapping, onChange }: MappingProps): VNode | null {
  const people = findings
    .filter(({ code }) => code === 'possible-leaver')
    .flatMap(({ row, rows = [row] }) => rows).length
  if (mapping.leavers) {
    return (
      <div class="row">
        <span>{t(words.leaversOut)}</span>
        <Button look="link" onClick={() => onChange({ ...mapping, leavers: undefined })}>
          {t(words.countLeavers)}
        </Button>
      </div>
    )
  }
  return people === 0 ? null : (
    <div>
      <Button onClick={() => onChange({ ...mapping, leavers: 'skip' })}>
        {t(words.leaveOut({ people }))}
      </Button>
    </div>
  )
}

function Sheets({ layout, findings, mapping, onChange }: MappingProps): VNode {
  const chosen = mapping.sheets ?? (isSheetUndecided(findings) ? [] : [layout.sheet])
  function toggle(name: string, isTicked: boolean): void {
    const sheets = layout.sheets.filter((each) =>
      each === name ? isTicked : chosen.includes(each),
    )
    const onChosen = <Answer,>(answers: Record<string, Answer> = {}): Record<string, Answer> =>
      Object.fromEntries(
        Object.entries(answers).filter(([place]) =>
          sheets.some((sheet) => place.startsWith(`${sheet}!`)),
        ),
      )
    onChange({
      ...mapping,
      sheets: sheets.length > 0 ? sheets : undefined,
      headerRow: undefined,
      rows: onChosen(mapping.rows),
      cells: onChosen(mapping.cells),
    })
  }
  return (
    <fieldset>
      <legend>{t(words.sheets)}</legend>
      <div class="picker">
        {layout.sheets.map((name) => (
          <Tick
            key={name}
            label={name}
            checked={chosen.includes(name)}
            onChange={(isTicked) => toggle(name, isTicked)}
          />
        ))}
      </div>
    </fieldset>
  )
}
