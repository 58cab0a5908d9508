import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { companyApi } from '../../../shared/api/company.ts'
import { companyDetailsSchema } from '../../../shared/company/company.ts'
import { withOwnFigures } from '../../../shared/presets/borrowed.ts'
import { BOARD_LIST } from '../../../shared/programme/list-total.ts'
import { Select } from '../../ui/controls.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Findings } from '../../ui/findings.tsx'
import { TextField, Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { TermsEditor } from '../../ui/terms/terms-editor.tsx'
import { api } from '../common/api.ts'
import { useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { useFields } from '../common/fields.ts'
import { issuerWords, list, termsWords } from './messages.ts'
import { Step } from './step.tsx'

export function IssuerStep(): VNode {
  const programme = useProgramme()
  const [name, setName] = useState(programme.name)
  const { values, bind, set } = useFields(programme.issuer)
  const [companyId, setCompanyId] = useState(programme.companyId)
  const others =
    useWorkspaceLoad(() => api(companyApi.listCompanies, {})).data?.companies.filter(
      (company) => company.name || company.id === programme.companyId,
    ) ?? []
  function join(id: string): void {
    const company = others.find((each) => each.id === id)
    setCompanyId(id)
    set({ name: company?.name ?? '', registrationNumber: company?.registrationNumber ?? '' })
  }
  return (
    <Step
      changes={{ name, issuer: values, ...(companyId !== programme.companyId && { companyId }) }}
      next="terms"
    >
      <p>{t(issuerWords.lead)}</p>
      <div class="grid">
        {others.length > 1 && (
          <Select
            label={t(issuerWords.company)}
            value={companyId}
            choices={others.map((company) => [
              company.id,
              company.name ?? t(issuerWords.newCompany),
            ])}
            onChange={join}
          />
        )}
        {companyDetailsSchema.keyof().options.map((field) => (
          <TextField key={field} {...bind(field, issuerWords[field])} />
        ))}
        <TextField label={t(list.name)} value={name} onInput={setName} />
      </div>
      <h2>{t(issuerWords.forDocuments)}</h2>
      <div class="columns">
        {(
          [
            'purpose',
            'englishPurpose',
            'useOfProceeds',
            'englishUseOfProceeds',
            'englishSourceOfFunds',
            'meetingResolutionNumber',
          ] as const
        ).map((field) => (
          <TextField key={field} {...bind(field, issuerWords[field])} />
        ))}
        <DateField {...bind('meetingResolutionDate', issuerWords.meetingResolutionDate)} />
      </div>
    </Step>
  )
}

export function TermsStep(): VNode {
  const programme = useProgramme()
  const carried = programme.findings.filter(({ code }) => code === 'figure-carried')
  const [terms, setTerms] = useState(() =>
    withOwnFigures(
      programme.terms,
      programme.unconfirmed.filter(
        (term) => !carried.some(({ field }) => field === `terms.${term}`),
      ),
    ),
  )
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
      <Findings findings={carried} />
      <TermsEditor terms={terms} onChange={setTerms} open hidesPool={followsList} />
    </Step>
  )
}
