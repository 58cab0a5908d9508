import { useState } from 'preact/hooks'
import type { Load } from '../../ui/load.tsx'
import type { Order, Paging, Sorting } from '../../ui/table.tsx'
import { useWorkspaceLoad } from './context.ts'

const LIMIT = 50
const EXPORT_LIMIT = 1_000

type Page = Omit<Paging, 'onPage'>

/** A list that the server pages. A change of `filters` goes back to the first page. */
export function usePaged<Data extends Page>(
  load: (page: {
    offset: number
    limit: number
    sort?: string
    descending?: boolean
  }) => Promise<Data>,
  filters: readonly unknown[] = [],
): Load<Data & { paging: Paging & Sorting; everyPage(): Promise<Data[]> }> {
  const [order, onOrder] = useState<Order>()
  const key = JSON.stringify([filters, order])
  const [place, setPlace] = useState({ key, offset: 0 })
  const offset = place.key === key ? place.offset : 0
  const onPage = (to: number): void => setPlace({ key, offset: to })
  return useWorkspaceLoad(async () => {
    const data = await load({
      offset,
      limit: LIMIT,
      sort: order?.by,
      descending: order?.descending,
    })
    // The last page empties as its items are dealt with.
    if (offset > 0 && offset >= data.total) {
      onPage(0)
    }
    async function everyPage(): Promise<Data[]> {
      const pages: Data[] = []
      for (let from = 0; from < data.total; from += EXPORT_LIMIT) {
        pages.push(
          await load({
            offset: from,
            limit: EXPORT_LIMIT,
            sort: order?.by,
            descending: order?.descending,
          }),
        )
      }
      return pages
    }
    return {
      ...data,
      everyPage,
      paging: { total: data.total, offset, limit: LIMIT, onPage, order, onOrder },
    }
  }, [key, offset])
}
