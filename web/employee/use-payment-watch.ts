import { useEffect } from 'preact/hooks'
import type { EmployeeView } from '../../shared/subscription/view-schema.ts'
import { request } from './api.ts'

const EVERY_MS = 10_000

/** While money is due, looks for it now and then, and on coming back from the banking app. */
export function usePaymentWatch(
  { offer, payment }: EmployeeView,
  onPaid: (view: EmployeeView) => void,
): void {
  const isWaiting = !offer && Boolean(payment?.amountDue)
  // The account can change too.
  const shown = JSON.stringify(payment)
  useEffect(() => {
    if (!isWaiting) {
      return undefined
    }
    async function look(): Promise<void> {
      if (document.visibilityState !== 'visible') {
        return
      }
      // A failed look changes nothing on the page, and the next one follows.
      const view: EmployeeView | undefined = await request('GET', '').then(
        (response) => response.json(),
        () => undefined,
      )
      if (view && JSON.stringify(view.payment) !== shown) {
        onPaid(view)
      }
    }
    const timer = setInterval(look, EVERY_MS)
    document.addEventListener('visibilitychange', look)
    return () => {
      clearInterval(timer)
      document.removeEventListener('visibilitychange', look)
    }
  }, [isWaiting, shown])
}
