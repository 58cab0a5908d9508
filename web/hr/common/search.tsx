import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { tools } from '../../ui/tool-messages.ts'

const PAUSE_MS = 250

/** A search box, and its text once the typing has paused. */
export function useSearchBox(label = tools.search): [search: string | undefined, box: VNode] {
  const [typed, setTyped] = useState('')
  const [search, setSearch] = useState('')
  useEffect(() => {
    const timer = setTimeout(() => setSearch(typed.trim()), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [typed])
  return [
    search || undefined,
    <TextField key="search" type="search" label={t(label)} value={typed} onInput={setTyped} />,
  ]
}
