import type { VNode } from 'preact'
import type { Language, Text } from '../../../shared/core/language.ts'
import { ActionButton } from '../../ui/action-button.tsx'
import { t } from '../../ui/language.ts'
import { saveResponse } from '../../ui/save.ts'

/** A document in Vietnamese, with its English version beside it. */
export function BilingualDownload({
  label,
  about,
  hasEnglish = true,
  get,
}: {
  label: Text
  about?: string
  hasEnglish?: boolean
  get(language: Language): Promise<Response>
}): VNode {
  return (
    <span class="row">
      <ActionButton about={about} work={() => get('vi').then(saveResponse)}>
        {t(label)}
      </ActionButton>
      {hasEnglish && (
        <ActionButton
          look="link"
          about={`${t(label)} ${about ?? ''}`.trim()}
          work={() => get('en').then(saveResponse)}
        >
          EN
        </ActionButton>
      )}
    </span>
  )
}
