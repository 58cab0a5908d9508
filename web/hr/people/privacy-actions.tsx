import type { VNode } from 'preact'
import { privacyApi } from '../../../shared/api/privacy.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { t } from '../../ui/language.ts'
import { saveResponse } from '../../ui/save.ts'
import { api } from '../common/api.ts'
import { useCan } from '../common/context.ts'
import { FormButton } from '../common/form-button.tsx'
import { person as words } from './messages.ts'

/** They cover all of an employee's programmes. */
export function PrivacyActions({
  companyId: id,
  employeeId,
  mayErase = true,
}: {
  companyId: string
  employeeId: string
  mayErase?: boolean
}): VNode | null {
  const ids = { id, employeeId }
  return useCan()(privacyApi.exportEmployee) ? (
    <>
      <ActionButton work={() => api(privacyApi.exportEmployee, ids).then(saveResponse)}>
        {t(words.exportData)}
      </ActionButton>
      {mayErase && (
        <FormButton
          route={privacyApi.eraseEmployee}
          look="destructive"
          label={words.erase}
          note={words.eraseNote}
          initial={{}}
          submit={() => api(privacyApi.eraseEmployee, ids)}
        />
      )}
    </>
  ) : null
}
