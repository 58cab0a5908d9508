import { useEffect, useState } from 'preact/hooks'
import { request } from './api.ts'

/** Half of a ticket's life. */
const RENEW_AFTER_MS = 5 * 60_000
const LOOK_EVERY_MS = 10_000

/** Keeps a fresh ticket for the URLs of files, also when a phone wakes up. */
export function useTicket(): string | undefined {
  const [ticket, setTicket] = useState<string>()
  useEffect(() => {
    let renewedAt = 0
    async function renew(): Promise<void> {
      if (document.visibilityState !== 'visible' || Date.now() - renewedAt < RENEW_AFTER_MS) {
        return
      }
      try {
        setTicket((await (await request('POST', '/tickets')).json()).ticket)
        renewedAt = Date.now()
      } catch {
        // The next look tries again.
      }
    }
    void renew()
    const timer = setInterval(renew, LOOK_EVERY_MS)
    document.addEventListener('visibilitychange', renew)
    return () => {
      clearInterval(timer)
      document.removeEventListener('visibilitychange', renew)
    }
  }, [])
  return ticket
}
