import type { VNode } from 'preact'
import { programmeApi } from '../../../shared/api/programme.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { figure, t } from '../../ui/language.ts'
import { Facts } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import { useProgramme } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { termsWords as words } from './messages.ts'

/** Documents leave a preset's figures blank until staff say that they are their own too. */
export function ConfirmFigures(): VNode | null {
  const { id, version, terms, unconfirmed } = useProgramme()
  if (unconfirmed.length === 0) {
    return null
  }
  const body = { terms: Object.fromEntries(unconfirmed.map((name) => [name, terms[name]])) }
  const shown = (value: unknown): string =>
    typeof value === 'number' ? figure(value) : t(words.asInTerms)
  return (
    <div>
      <FormButton
        route={programmeApi.updateProgramme}
        look="link"
        label={words.confirm}
        initial={{}}
        submit={() => api(programmeApi.updateProgramme, { id, ifMatch: version, body })}
      >
        {() => (
          <Facts facts={unconfirmed.map((name) => [t(TERM_LABELS[name]), shown(terms[name])])} />
        )}
      </FormButton>
    </div>
  )
}
