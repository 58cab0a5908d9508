import type { VNode } from 'preact'
import { type Settings, staffApi } from '../../../shared/api/staff.ts'
import { Refusal } from '../../../shared/core/findings.ts'
import { formatDate, readTypedDate } from '../../../shared/vietnam/dates.ts'
import { useAction } from '../../ui/action.ts'
import { TextArea } from '../../ui/controls.tsx'
import { Button, Form, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { api } from '../common/api.ts'
import { useWorkspace } from '../common/context.ts'
import { useFields } from '../common/fields.ts'
import { general } from '../common/messages.ts'
import { words } from './messages.ts'

const GUARDS = ['twoPersonRule', 'secondPerson', 'requireAuthenticator'] as const

function readDates(typed: string, field: string): string[] {
  const lines = typed.split('\n').filter((line) => line.trim())
  return lines
    .map((line) => {
      const date = readTypedDate(line)
      if (!date) {
        throw new Refusal({
          severity: 'error',
          code: 'invalid-date',
          message: words.badDate({ line }),
          field,
        })
      }
      return date
    })
    .sort()
}

export function SettingsForm({ holidays, ...settings }: Settings & { version: number }): VNode {
  const listed = (dates: string[]): string => dates.map(formatDate).join('\n')
  const { values, bind, set } = useFields({
    ...settings,
    daysOff: listed(holidays.daysOff),
    workedWeekends: listed(holidays.workedWeekends),
    savedAs: '',
  })
  const action = useAction()
  const { refresh } = useWorkspace()
  const guards = Object.fromEntries(GUARDS.map((name) => [name, values[name]]))
  const typed = JSON.stringify([guards, values.daysOff, values.workedWeekends])
  async function save(): Promise<void> {
    const table = {
      daysOff: readDates(values.daysOff, 'daysOff'),
      workedWeekends: readDates(values.workedWeekends, 'workedWeekends'),
    }
    const saved = await api(staffApi.updateSettings, {
      ifMatch: values.version,
      body: { ...guards, holidays: table },
    })
    set({ version: saved.version, savedAs: typed })
    if (saved.requireAuthenticator) {
      refresh()
    }
  }
  return (
    <Form action={action} onSubmit={save}>
      {GUARDS.map((name) => (
        <Tick key={name} {...bind(name, words[name])} checked={values[name]} />
      ))}
      <div class="grid">
        <TextArea {...bind('daysOff', words.daysOff)} hint={t(words.datesHint)} rows={6} />
        <TextArea
          {...bind('workedWeekends', words.workedWeekends)}
          hint={t(words.datesHint)}
          rows={6}
        />
      </div>
      <div class="row">
        <Button busy={action.busy}>{t(general.save)}</Button>
        <span role="status">{values.savedAs === typed && t(general.saved)}</span>
      </div>
    </Form>
  )
}
