import type { VNode } from 'preact'
import type { Language, Text } from '../../../shared/core/language.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { t } from '../../ui/language.ts'
import { saveResponse } from '../../ui/save.ts'

/** A document in Vietnamese, with its English version beside it. */
export function BilingualDownload({
  label,
  get,
}: {
  label: Text
  get(language: Language): Promise<Response>
}): VNode {
  return (
    <span class="row">
      <ActionButton work={() => get('vi').then(saveResponse)}>{t(label)}</ActionButton>
      <ActionButton look="link" about={t(label)} work={() => get('en').then(saveResponse)}>
        EN
      </ActionButton>
    </span>
  )
}
