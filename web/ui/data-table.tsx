import type { ComponentChildren, VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import { writeTable } from '../../shared/tables/output.ts'
import { searchKey, searchTerms } from '../../shared/vietnam/search.ts'
import { fold } from '../../shared/vietnam/text.ts'
import { ActionButton } from './action-button.tsx'
import { TextField } from './form.tsx'
import { t } from './language.ts'
import { saveFile } from './save.ts'
import { Table, type TableColumn, type TableProps } from './table.tsx'
import { tools } from './tool-messages.ts'

interface DataTableProps<Row> extends TableProps<Row> {
  /** Where the server pages: every row that the present filters give. */
  allRows?(): Promise<readonly Row[]>
  /** Where the server pages: the filters, in place of the search box. */
  children?: ComponentChildren
}

const FEWEST_TO_SEARCH = 6

function exportRows<Row>(
  label: string,
  shown: readonly TableColumn<Row>[],
  rows: readonly Row[],
): Promise<void> {
  const columns = shown.filter(({ value, exported }) => value ?? exported)
  const output = {
    name: t(tools.sheetName),
    columns: columns.map(({ title, look }) => ({
      title: t(title),
      width: look === 'words' ? 34 : 18,
    })),
    rows: rows.map((row) => ({
      cells: columns.map(({ value, exported = value }) => exported?.(row) ?? undefined),
    })),
  }
  return writeTable(output, 'xlsx').then((file) =>
    saveFile(file, `${fold(label).replaceAll(' ', '-')}.xlsx`),
  )
}

/** A table of people or money, which can be searched, sorted and exported. */
export function DataTable<Row>({ allRows, children, ...table }: DataTableProps<Row>): VNode {
  const { label, paging } = table
  const [typed, setTyped] = useState('')
  const columns = table.columns.filter((column) => column !== false)
  const terms = searchTerms(typed)
  const keys = useMemo(
    () =>
      terms.length > 0
        ? table.rows.map((row) =>
            searchKey(...columns.map(({ value }) => String(value?.(row) ?? ''))),
          )
        : [],
    [table.rows, terms.length > 0],
  )
  const rows = useMemo(
    () =>
      terms.length > 0
        ? table.rows.filter((_, index) => terms.every((term) => keys[index]?.includes(term)))
        : table.rows,
    [table.rows, typed],
  )
  const isSearched = !paging && (typed !== '' || table.rows.length >= FEWEST_TO_SEARCH)
  return (
    <>
      {(table.rows.length > 0 || children) && (
        <div class="row bottom table-tools">
          {children}
          {isSearched && (
            <TextField
              type="search"
              label={t(tools.searchTable)}
              value={typed}
              onInput={setTyped}
            />
          )}
          {rows.length > 0 && (
            <ActionButton
              look="link"
              about={label}
              work={async () => exportRows(label, columns, (await allRows?.()) ?? rows)}
            >
              {t(tools.exportTable)}
            </ActionButton>
          )}
        </div>
      )}
      <Table {...table} rows={rows} empty={typed ? undefined : table.empty} />
    </>
  )
}
