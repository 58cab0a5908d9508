import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { Text } from '../../shared/core/language.ts'
import type { IdCard } from '../../shared/vietnam/id-card.ts'
import { fold } from '../../shared/vietnam/text.ts'
import { Button } from '../ui/form.tsx'
import { t } from '../ui/language.ts'
import { Notice } from '../ui/page.tsx'
import { card as words } from './messages.ts'

/** Reads an ID card's QR code. `name` is the person as the roster has them. */
export function CardScanner({ name, onCard }: { name: string; onCard(card: IdCard): void }): VNode {
  const [status, setStatus] = useState<{ said: Text; tone?: 'warning'; doubted?: IdCard }>()
  const doubted = status?.doubted
  function take(card: IdCard): void {
    onCard(card)
    setStatus({ said: words.filled })
  }
  async function read(input: HTMLInputElement): Promise<void> {
    const picture = input.files?.[0]
    input.value = ''
    if (!picture) {
      return
    }
    setStatus({ said: words.reading })
    try {
      const card = await (await import('./read-card.ts')).readCard(picture)
      if (!card) {
        return setStatus({ said: words.unread, tone: 'warning' })
      }
      if (fold(card.name) === fold(name)) {
        return take(card)
      }
      setStatus({
        said: words.otherName({ onCard: card.name, name }),
        tone: 'warning',
        doubted: card,
      })
    } catch {
      setStatus({ said: words.unavailable, tone: 'warning' })
    }
  }
  const chooser = (label: Text, capture?: 'environment'): VNode => (
    <label class="button">
      {t(label)}
      <input
        type="file"
        accept="image/*"
        capture={capture}
        class="unseen"
        onChange={(event) => read(event.currentTarget)}
      />
    </label>
  )
  return (
    <div class="tight">
      <p class="small">{t(words.lead)}</p>
      <div class="row">
        {chooser(words.camera, 'environment')}
        {chooser(words.photo)}
      </div>
      <div role="status">{status && <Notice tone={status.tone}>{t(status.said)}</Notice>}</div>
      {doubted && <Button onClick={() => take(doubted)}>{t(words.useAnyway)}</Button>}
    </div>
  )
}
