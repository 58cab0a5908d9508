import type { ComponentChildren, VNode } from 'preact'
import { useEffect, useMemo, useRef, useState } from 'preact/hooks'
import type * as z from 'zod'
import { programmeApi } from '../../../shared/api/programme.ts'
import type { Finding } from '../../../shared/core/findings.ts'
import { refuseErrors } from '../../../shared/core/findings.ts'
import { useAction } from '../../ui/action.ts'
import { Button, Form } from '../../ui/form.tsx'
import { language, t } from '../../ui/language.ts'
import { Card } from '../../ui/page.tsx'
import { withTermLabels } from '../../ui/terms/findings.ts'
import { guardHash } from '../../ui/use-hash.ts'
import { api } from '../common/api.ts'
import { goTo, programmeLink, useProgramme, useWorkspace } from '../common/context.ts'
import { general } from '../common/messages.ts'

type Changes = z.input<typeof programmeApi.updateProgramme.body>

/** Asks before a link, the Back button or a closed tab throws typing away. */
function useLeaveGuard(unsaved: boolean): () => void {
  const isUnsaved = useRef(unsaved)
  isUnsaved.current = unsaved
  useEffect(() => {
    if (!unsaved) {
      return undefined
    }
    const onUnload = (event: Event): void => event.preventDefault()
    addEventListener('beforeunload', onUnload)
    guardHash(() => !isUnsaved.current || confirm(t(general.unsaved)))
    return () => {
      removeEventListener('beforeunload', onUnload)
      guardHash(undefined)
    }
  }, [unsaved])
  return () => {
    isUnsaved.current = false
  }
}

/** One step of the set-up. It saves against the version that its fields were filled from. */
export function Step({
  changes,
  next,
  unfinished = [],
  afterSave,
  children,
}: {
  changes: Changes
  next: string
  /** What must be filled in before it can be saved. */
  unfinished?: Finding[]
  afterSave?(version: number): Promise<unknown>
  children: ComponentChildren
}): VNode {
  const { id, status, version } = useProgramme()
  const { refresh } = useWorkspace()
  const typed = JSON.stringify(changes)
  const [saved, setSaved] = useState({ typed, version, justNow: false })
  const action = useAction()
  // A new list of findings would take the focus back to the summary on every keystroke.
  const findings = useMemo(() => withTermLabels(action.findings), [action.findings, language()])
  const allowLeaving = useLeaveGuard(typed !== saved.typed)

  async function save(): Promise<void> {
    refuseErrors(unfinished)
    const programme = await api(programmeApi.updateProgramme, {
      id,
      ifMatch: saved.version,
      body: changes,
    })
    setSaved({ typed, version: programme.version, justNow: true })
    await afterSave?.(programme.version)
    if (status === 'draft') {
      allowLeaving()
      goTo(programmeLink(id, next))
    } else {
      refresh()
    }
  }
  return (
    <Card>
      <Form action={{ ...action, findings }} onSubmit={save}>
        {children}
        <div class="row">
          <Button busy={action.busy}>
            {t(status === 'draft' ? general.saveAndContinue : general.save)}
          </Button>
          <span role="status">{saved.justNow && typed === saved.typed && t(general.saved)}</span>
        </div>
      </Form>
    </Card>
  )
}
