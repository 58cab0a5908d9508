import type { ComponentType, VNode } from 'preact'
import { companyApi } from '../../../shared/api/company.ts'
import { companyRegisterApi } from '../../../shared/api/company-register.ts'
import type { Contract } from '../../../shared/api/contract.ts'
import { programmeApi } from '../../../shared/api/programme.ts'
import { Tabs } from '../../ui/controls.tsx'
import { TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card, Title } from '../../ui/page.tsx'
import { Table } from '../../ui/table.tsx'
import { api } from '../common/api.ts'
import { CompanyContext, companyLink, goTo, useCan, useWorkspaceLoad } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { issuerWords } from '../programme/messages.ts'
import { BuyBacks } from './buy-backs.tsx'
import { CompanyDetailsPage } from './details.tsx'
import { words } from './messages.ts'
import { DoubtfulPairs } from './pairs.tsx'
import { PastProgrammes } from './past-programme.tsx'
import { CompanyRecords } from './records.tsx'
import { CompanyRegisterPage } from './register.tsx'

type Tab = keyof typeof words.tabs

const SCREENS: Record<Tab, [screen: ComponentType, needs: Contract]> = {
  register: [CompanyRegisterPage, companyRegisterApi.getCompanyRegister],
  buyBacks: [BuyBacks, companyRegisterApi.listBuyBacks],
  records: [CompanyRecords, companyRegisterApi.listCompanyRecords],
  pairs: [DoubtfulPairs, companyApi.listDoubtfulPairs],
  past: [PastProgrammes, programmeApi.completeInPast],
  details: [CompanyDetailsPage, companyApi.updateCompany],
}

export function CompanyPage({ id, tab }: { id: string; tab: string }): VNode {
  const can = useCan()
  const state = useWorkspaceLoad(() => api(companyApi.getCompany, { id }))
  const tabs = (Object.keys(SCREENS) as Tab[]).filter((name) => can(SCREENS[name][1]))
  const current = tabs.find((name) => name === tab) ?? 'register'
  const [Screen] = SCREENS[current]
  return (
    <Loaded state={state}>
      {(company) => (
        <CompanyContext.Provider value={company}>
          <div class="row spread">
            <Title key={current}>{company.name ?? t(words.unnamed)}</Title>
            <AddCompany look="link" />
          </div>
          <Tabs
            label={t(words.tabsLabel)}
            tabs={tabs.map((name) => ({
              href: companyLink(id, name),
              label: t(words.tabs[name]),
              current: name === current,
            }))}
          />
          <Screen />
        </CompanyContext.Provider>
      )}
    </Loaded>
  )
}

function AddCompany({ look }: { look: 'link' | 'primary' }): VNode {
  async function create(
    body: { name: string; registrationNumber: string },
    idempotencyKey: string,
  ): Promise<object> {
    const company = await api(companyApi.createCompany, { body, idempotencyKey })
    goTo(companyLink(company.id, 'details'))
    return company
  }
  return (
    <FormButton
      route={companyApi.createCompany}
      look={look}
      label={words.add}
      initial={{ name: '', registrationNumber: '' }}
      submit={create}
    >
      {({ bind }) => (
        <>
          <TextField {...bind('name', issuerWords.name)} />
          <TextField {...bind('registrationNumber', issuerWords.registrationNumber)} />
        </>
      )}
    </FormButton>
  )
}

/** Most sites have one company, which is shown at once. */
export function Companies(): VNode {
  const state = useWorkspaceLoad(() => api(companyApi.listCompanies, {}))
  const [only, second] = state.data?.companies ?? []
  if (only && !second) {
    return <CompanyPage id={only.id} tab="" />
  }
  return (
    <>
      <div class="row spread">
        <Title>{t(words.companies)}</Title>
        <AddCompany look="primary" />
      </div>
      <Card>
        <Loaded state={state}>
          {({ companies }) => (
            <Table
              label={t(words.companies)}
              rows={companies}
              empty={t(words.none)}
              columns={[
                {
                  title: issuerWords.name,
                  cell: ({ id, name }) => <a href={companyLink(id)}>{name ?? t(words.unnamed)}</a>,
                },
                {
                  title: issuerWords.registrationNumber,
                  value: ({ registrationNumber }) => registrationNumber,
                },
              ]}
            />
          )}
        </Loaded>
      </Card>
    </>
  )
}
