import { createContext, type VNode } from 'preact'
import { useContext } from 'preact/hooks'
import { ActionButton } from '../ui/action-button.tsx'
import { t } from '../ui/language.ts'
import { files as words } from './messages.ts'

export type FileName =
  | 'subscription.pdf'
  | 'holding.pdf'
  | 'statement.pdf'
  | 'regulation.pdf'
  | 'calendar.ics'
  | 'qr.png'
type Query = Record<string, string>
export type Downloads = Partial<Record<FileName, (query?: Query) => Promise<void>>>

/** An employee's page has a URL for each file. The console, which shows the same page, fetches them. */
export const Files = createContext<{
  urlOf?(name: FileName, query?: Query): string
  downloads?: Downloads
}>({})

interface FileLinkProps {
  name: FileName
  query?: Query
  look?: 'primary' | 'link'
  children: string
}

export function FileLink({ name, query, look, children }: FileLinkProps): VNode | null {
  const { urlOf, downloads } = useContext(Files)
  const download = downloads?.[name]
  if (urlOf) {
    return (
      <a
        class={look === 'link' ? undefined : `button ${look ?? 'secondary'}`}
        href={urlOf(name, query)}
      >
        {children}
      </a>
    )
  }
  return download ? (
    <ActionButton look={look} work={() => download(query)}>
      {children}
    </ActionButton>
  ) : null
}

export function RegulationLink({
  version,
  look,
}: {
  version: string | undefined
  look?: 'link'
}): VNode {
  return (
    <FileLink name="regulation.pdf" query={version ? { version } : undefined} look={look}>
      {t(words.regulation)}
    </FileLink>
  )
}

export function SavingHelp(): VNode {
  return (
    <details class="small">
      <summary>{t(words.cannotSave)}</summary>
      <p>{t(words.cannotSaveAdvice)}</p>
    </details>
  )
}

export function CalendarLink(): VNode {
  return <FileLink name="calendar.ics">{t(words.calendar)}</FileLink>
}
