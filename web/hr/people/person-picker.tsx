import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { peopleApi } from '../../../shared/api/people.ts'
import { type Choice, Select } from '../../ui/controls.tsx'
import { TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { tools } from '../../ui/tool-messages.ts'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { general } from '../common/messages.ts'

/** The API refuses a longer one. */
export const LONGEST_SEARCH = 100

/** One person of a roster that may be too long for a list, which the search narrows. */
export function PersonPicker({
  value,
  onChange,
  programmeId,
}: {
  /** By default, the one that is open. */
  programmeId?: string
  value: string
  onChange(personId: string): void
}): VNode {
  const { id: ownId } = useProgramme()
  const id = programmeId ?? ownId
  const [text, setText] = useState('')
  const search = useWorkspaceLoad(
    () => api(peopleApi.searchPeople, { id, body: { text: text.slice(0, LONGEST_SEARCH) } }),
    [text, id],
  )
  const people = search.data?.people ?? []
  const failure = search.findings?.[0]
  const choices = people.map((person): Choice => [person.id, `${person.name} (${person.id})`])
  if (value && !people.some((person) => person.id === value)) {
    choices.unshift([value, value])
  }
  return (
    <>
      <TextField
        type="search"
        label={t(general.findPerson)}
        value={text}
        onInput={setText}
        error={failure && t(failure.message)}
      />
      <Select
        name="personId"
        label={t(general.person)}
        value={value}
        blank={t(tools.choose)}
        choices={choices}
        onChange={onChange}
      />
    </>
  )
}
