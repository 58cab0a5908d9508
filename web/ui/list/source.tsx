import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { type Text, text } from '../../../shared/core/language.ts'
import { samplePeople } from '../../../shared/presets/samples.ts'
import { rosterShape } from '../../../shared/roster/fields.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import { useAction } from '../action.ts'
import { bytesOf } from '../bytes-of.ts'
import { FileButton, TextArea } from '../controls.tsx'
import { Dialog } from '../dialog.tsx'
import { Findings } from '../findings.tsx'
import { Button, ErrorSummary } from '../form.tsx'
import { language, t } from '../language.ts'
import { saveFile } from '../save.ts'
import type { JobProgress, ListInput } from './jobs.ts'
import { MappingEditor } from './mapping.tsx'
import { source as words } from './messages.ts'
import { runJob } from './run-job.ts'
import type { Calculation } from './use-calculation.ts'

export interface List extends ListInput {
  name: Text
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
  calculation: Calculation
  onList(list: List): void
}

/** Takes a list from a file, the clipboard or a sample, and settles what the reader could not. */
export function ListSource({
  rules,
  sampleOf,
  list,
  hiddenCodes = [],
  calculation,
  onList,
}: ListSourceProps): VNode {
  const [over, setOver] = useState(false)
  const [pasted, setPasted] = useState<string>()
  const action = useAction()
  const { result, findings, progress } = calculation
  // A mended file spells its titles as the last one did, though its columns may have moved.
  const kept = findings.some(({ code }) => code === 'unknown-mapping')
    ? {}
    : { values: list?.mapping.values }
  const takeFile = (file: File): Promise<void> =>
    action.run(async () => onList(listOf(text(file.name), await bytesOf(file), kept)))

  function drag(event: DragEvent): void {
    event.preventDefault()
    setOver(event.type === 'dragover')
    const file = event.type === 'drop' && event.dataTransfer?.files[0]
    if (file) {
      takeFile(file)
    }
  }
  function takePasted(): void {
    onList(listOf(words.pasted, new TextEncoder().encode(pasted), kept))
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
        <p>{t(list ? words.current(list) : words.drop)}</p>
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
      {progress && <ProgressBar progress={progress} />}
      <Findings findings={findings.filter(({ code }) => !hiddenCodes.includes(code))} />
      {list && result && (
        <MappingEditor
          fields={rosterShape(rules).fields}
          rules={rules}
          layout={result.layout}
          findings={findings}
          mapping={list.mapping}
          onChange={(mapping) => onList({ ...list, mapping })}
        />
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
