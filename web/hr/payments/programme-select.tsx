import type { VNode } from 'preact'
import { programmeApi } from '../../../shared/api/programme.ts'
import { type Choice, Select } from '../../ui/controls.tsx'
import { t } from '../../ui/language.ts'
import { api } from '../common/api.ts'
import { useWorkspaceLoad } from '../common/context.ts'
import { debits as words } from './messages.ts'

const MOST_PROGRAMMES = 100

/** Programmes can share an account, so a line may belong to another. Nothing shows if there is none. */
export function ProgrammeSelect(select: {
  value: string
  onChange(id: string): void
}): VNode | null {
  const listed = useWorkspaceLoad(() =>
    api(programmeApi.listProgrammes, { query: { limit: MOST_PROGRAMMES } }),
  )
  const choices = (listed.data?.programmes ?? [])
    .filter(({ status }) => status !== 'draft')
    .map(({ id, name }): Choice => [id, name])
  return choices.length > 1 ? (
    <Select {...select} name="programmeId" label={t(words.programme)} choices={choices} />
  ) : null
}
