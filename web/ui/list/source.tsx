import type { VNode } from 'preact'
import { useEffect, useMemo, useState } from 'preact/hooks'
import { type Text, text } from '../../../shared/core/language.ts'
import { samplePeople } from '../../../shared/presets/samples.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import { headerFaults } from '../../../shared/tables/messages.ts'
import type { Remembered } from '../../../shared/tables/remembered.ts'
import { useAction } from '../action.ts'
import { bytesOf } from '../bytes-of.ts'
import { FileButton, TextArea } from '../controls.tsx'
import { Dialog } from '../dialog.tsx'
import { Findings } from '../findings.tsx'
import { Button, ErrorSummary } from '../form.tsx'
import { language, t } from '../language.ts'
import { saveFile } from '../save.ts'
import type { JobProgress, ListInput } from './jobs.ts'
import { source as words } from './messages.ts'
import { ListReading } from './reading.tsx'
import { rememberedHere, rememberHere } from './remembered.ts'
import { runJob } from './run-job.ts'
import type { Calculation } from './use-calculation.ts'

export interface List extends ListInput {
  name: Text
  /** Its mapping began as an earlier file's. */
  isRecalled?: boolean
}

let listsMade = 0

export function listOf(name: Text, content: List['content'], mapping: List['mapping'] = {}): List {
  listsMade += 1
  return { key: String(listsMade), name, content, mapping }
}

export function sampleList(presetId: string): List {
  return listOf(words.sampleName, samplePeople(presetId))
}

interface ListSourceProps {
  rules: Rules
  /** The preset whose invented list can be tried. */
  sampleOf?: string | null
  list: List | undefined
  /** Findings that the page around it deals with. */
  hiddenCodes?: readonly string[]
  /** How the programme's last list was read. */
  remembered?: Remembered | null
  calculation: Calculation
  onList(list: List): void
}

/** Takes a list from a file, the clipboard or a sample, and settles what the reader could not. */
export function ListSource({
  rules,
  sampleOf,
  list,
  hiddenCodes = [],
  remembered,
  calculation,
  onList,
}: ListSourceProps): VNode {
  const [over, setOver] = useState(false)
  const [pasted, setPasted] = useState<string>()
  const action = useAction()
  const { result, findings, progress } = calculation
  // A mended file spells its titles as the last one did, though its columns may have moved.
  const { values, options } = list?.mapping ?? {}
  const kept = findings.some(({ code }) => code === 'unknown-mapping')
    ? {}
    : { ...(values && { values }), ...(options && { options }) }
  useEffect(() => {
    if (result?.complete && result.remembered) {
      rememberHere(result.remembered)
    }
  }, [result])

  async function take(name: Text, content: Uint8Array): Promise<void> {
    const taken = listOf(name, content, kept)
    const earlier = [...(remembered ? [remembered] : []), ...rememberedHere()]
    // The calculation reports a file that cannot be read.
    const mapping =
      earlier.length > 0 &&
      (await runJob('recall', { list: taken, rules, remembered: earlier }).catch(() => undefined))
    onList(mapping ? { ...taken, mapping, isRecalled: true } : taken)
  }
  const takeFile = (file: File): Promise<void> =>
    action.run(async () => take(text(file.name), await bytesOf(file)))

  const shown = useMemo(
    () => findings.filter(({ code }) => !hiddenCodes.includes(code)),
    [findings],
  )
  const isRefused = !result && findings.length > 0

  function drag(event: DragEvent): void {
    event.preventDefault()
    setOver(event.type === 'dragover')
    const file = event.type === 'drop' && event.dataTransfer?.files[0]
    if (file) {
      takeFile(file)
    }
  }
  function takePasted(): void {
    action.run(() => take(words.pasted, new TextEncoder().encode(pasted)))
    setPasted(undefined)
  }
  const saveTemplate = async (): Promise<void> =>
    saveFile(await runJob('template', { rules, language: language() }), 'mau-danh-sach.xlsx')

  return (
    <>
      <section
        class={`drop stack ${over ? 'over' : ''}`}
        aria-label={t(words.chooseFile)}
        onDragOver={drag}
        onDragLeave={drag}
        onDrop={drag}
      >
        <p>{t(list ? (isRefused ? words.refused : words.current)(list) : words.drop)}</p>
        <div class="row">
          <FileButton label={t(words.chooseFile)} primary={!list} onFile={takeFile} />
          <Button onClick={() => setPasted('')}>{t(words.paste)}</Button>
          {sampleOf && (
            <Button onClick={() => onList(sampleList(sampleOf))}>{t(words.sample)}</Button>
          )}
        </div>
        <Button look="link" onClick={() => action.run(saveTemplate)}>
          {t(words.template)}
        </Button>
      </section>
      <ErrorSummary findings={action.findings} />
      {(progress || action.busy) && (
        <ProgressBar progress={progress ?? { stage: 'reading', done: 0 }} />
      )}
      {list?.isRecalled && <p class="small muted">{t(headerFaults.recalled({}).message)}</p>}
      <Findings findings={shown} />
      {list && result && (
        <ListReading
          key={list.key}
          {...{ list, rules }}
          findings={shown}
          layout={result.layout}
          onChange={(mapping) => onList({ ...list, mapping })}
        />
      )}
      {list && isRefused && Object.keys(list.mapping).length > 0 && (
        <div>
          <Button onClick={() => onList({ ...list, mapping: {} })}>{t(words.forget)}</Button>
        </div>
      )}
      {pasted !== undefined && (
        <Dialog title={t(words.paste)} onClose={() => setPasted(undefined)}>
          <TextArea label={t(words.pasteLabel)} rows={10} value={pasted} onInput={setPasted} />
          <Button look="primary" onClick={takePasted}>
            {t(words.usePasted)}
          </Button>
        </Dialog>
      )}
    </>
  )
}

export function ProgressBar({ progress: { stage, done } }: { progress: JobProgress }): VNode {
  return (
    <div class="tight">
      <span class="muted small" role="status">
        {t(words.stages[stage])}
      </span>
      <progress value={done} aria-label={t(words.stages[stage])} />
    </div>
  )
}
