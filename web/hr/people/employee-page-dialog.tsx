import type { VNode } from 'preact'
import { useLayoutEffect } from 'preact/hooks'
import type { EmployeeView } from '../../../shared/subscription/view-schema.ts'
import { type Downloads, Files } from '../../employee/files.tsx'
import { OfferPage } from '../../employee/offer.tsx'
import { ResultPage } from '../../employee/result.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { t } from '../../ui/language.ts'
import { person as words } from './messages.ts'

/** An employee's page as they see it. */
export function EmployeePageDialog({
  view,
  downloads,
  onClose,
}: {
  view: EmployeeView
  downloads: Downloads
  onClose(): void
}): VNode {
  // Their page names the document and scrolls it to the top, as if it were the only one.
  useLayoutEffect(() => {
    const { title } = document
    const top = scrollY
    return () => {
      document.title = title
      scrollTo(0, top)
    }
  }, [])
  return (
    <Dialog title={t(words.view)} onClose={onClose}>
      <Files.Provider value={{ downloads }}>
        <div class="phone stack">
          {view.offer ? <OfferPage view={view} offer={view.offer} /> : <ResultPage view={view} />}
        </div>
      </Files.Provider>
    </Dialog>
  )
}
