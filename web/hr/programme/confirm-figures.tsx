import type { VNode } from 'preact'
import { programmeApi } from '../../../shared/api/programme.ts'
import { blankTerms, withOwnFigures } from '../../../shared/presets/borrowed.ts'
import { TERM_LABELS } from '../../../shared/programme/term-labels.ts'
import { figure, t } from '../../ui/language.ts'
import { Facts } from '../../ui/page.tsx'
import { termControls } from '../../ui/terms/controls.tsx'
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

/** For the figures that documents need, and that nobody entered before approval. */
export function FillBlanks(): VNode | null {
  const { id, version, terms, unconfirmed } = useProgramme()
  const blanks = blankTerms(terms, unconfirmed)
  if (blanks.length === 0) {
    return null
  }
  return (
    <div>
      <FormButton
        route={programmeApi.updateProgramme}
        label={words.fillBlanks}
        initial={withOwnFigures(terms, unconfirmed)}
        submit={(values) =>
          api(programmeApi.updateProgramme, {
            id,
            ifMatch: version,
            body: { terms: Object.fromEntries(blanks.map((name) => [name, values[name]])) },
          })
        }
      >
        {({ values, set }) => {
          const controls = termControls(values, set)
          return blanks.map((name) => (
            <div key={name} class="tight">
              {name === 'earlierIssuances' && <p>{t(TERM_LABELS.earlierIssuances)}</p>}
              {controls[name]}
            </div>
          ))
        }}
      </FormButton>
    </div>
  )
}
