import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { withOwnFigures } from '../../../shared/presets/borrowed.ts'
import { BOARD_LIST } from '../../../shared/programme/list-total.ts'
import { issuerSchema } from '../../../shared/programme/programme.ts'
import { TextField, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { TermsEditor } from '../../ui/terms/terms-editor.tsx'
import { useProgramme } from '../common/context.ts'
import { useFields } from '../common/fields.ts'
import { issuerWords, list, termsWords } from './messages.ts'
import { Step } from './step.tsx'

export function IssuerStep(): VNode {
  const programme = useProgramme()
  const [name, setName] = useState(programme.name)
  const { values, bind } = useFields(programme.issuer)
  return (
    <Step changes={{ name, issuer: values }} next="terms">
      <p>{t(issuerWords.lead)}</p>
      <div class="grid">
        {issuerSchema.keyof().options.map((field) => (
          <TextField key={field} {...bind(field, issuerWords[field])} />
        ))}
        <TextField label={t(list.name)} value={name} onInput={setName} />
      </div>
    </Step>
  )
}

export function TermsStep(): VNode {
  const programme = useProgramme()
  const [terms, setTerms] = useState(() => withOwnFigures(programme.terms, programme.unconfirmed))
  const [followsList, setFollowsList] = useState(programme.poolFollowsList)
  const { pool, ...others } = terms
  return (
    <Step
      changes={{ terms: followsList ? others : terms }}
      next={programme.preset === BOARD_LIST ? 'roster' : 'rules'}
    >
      {programme.poolFollowsList && (
        <Tick label={t(termsWords.followsList)} checked={followsList} onChange={setFollowsList} />
      )}
      <TermsEditor terms={terms} onChange={setTerms} open hidesPool={followsList} />
    </Step>
  )
}
