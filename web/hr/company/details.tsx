import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { companyApi } from '../../../shared/api/company.ts'
import { companyDetailsSchema } from '../../../shared/company/company.ts'
import { useAction } from '../../ui/action.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { bytesOf } from '../../ui/bytes-of.ts'
import { FileButton } from '../../ui/controls.tsx'
import { Button, ErrorSummary, Form, TextField } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Card } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import { useCompany, useWorkspace } from '../common/context.ts'
import { useFields } from '../common/fields.ts'
import { general } from '../common/messages.ts'
import { issuerWords } from '../programme/messages.ts'
import { words } from './messages.ts'

export function CompanyDetailsPage(): VNode {
  const { id, version, details, logoUrl } = useCompany()
  const { refresh } = useWorkspace()
  const { values, bind } = useFields(details)
  const [saved, setSaved] = useState<object>()
  const saving = useAction()
  const uploading = useAction()
  const putLogo = (file: Uint8Array): Promise<void> =>
    api(companyApi.putLogo, { id, file }).then(refresh)
  async function save(): Promise<void> {
    await api(companyApi.updateCompany, { id, ifMatch: version, body: values })
    setSaved(values)
    refresh()
  }
  return (
    <>
      <Card>
        <Form action={saving} onSubmit={save}>
          <p>{t(words.detailsLead)}</p>
          <div class="grid">
            {companyDetailsSchema.keyof().options.map((field) => (
              <TextField key={field} {...bind(field, issuerWords[field])} />
            ))}
          </div>
          <div class="row">
            <Button busy={saving.busy}>{t(general.save)}</Button>
            <span role="status">{saved === values && t(general.saved)}</span>
          </div>
        </Form>
      </Card>
      <Card>
        <div class="row">
          {logoUrl && <img class="logo" src={logoUrl} alt="Logo" />}
          <FileButton
            label={t(words.logo)}
            onFile={(file) => uploading.run(async () => putLogo(await bytesOf(file)))}
          />
          {logoUrl && (
            <ActionButton look="link" work={() => putLogo(new Uint8Array())}>
              {t(words.removeLogo)}
            </ActionButton>
          )}
        </div>
        <p class="muted small">{t(words.logoHint)}</p>
        <ErrorSummary findings={uploading.findings} />
      </Card>
    </>
  )
}
