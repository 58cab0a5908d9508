import type { Text } from '../../shared/core/language.ts'
import { hostingWords } from '../../shared/subscription/messages.ts'

/** Where this deployment holds its data, as the consent says it. */
export function hostingOf({ ESOP_OWN_SERVER, ESOP_DATA_LOCATION: place }: Env): Text {
  if (!ESOP_OWN_SERVER) {
    return hostingWords.cloudflare
  }
  return place ? hostingWords.named({ place }) : hostingWords.own
}
