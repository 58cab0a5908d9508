import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { JsonResult } from '../../../shared/api/contract.ts'
import { documentsApi } from '../../../shared/api/documents.ts'
import { text } from '../../../shared/core/language.ts'
import { Badge } from '../../ui/controls.tsx'
import { Tick } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Loaded } from '../../ui/load.tsx'
import { Card } from '../../ui/page.tsx'
import { api } from '../common/api.ts'
import { programmeLink, useProgramme, useWorkspaceLoad } from '../common/context.ts'
import { BilingualDownload } from '../common/downloads.tsx'
import { tabs } from '../common/messages.ts'
import { ForEmployees } from './for-employees.tsx'
import { words } from './messages.ts'

type Listed = JsonResult<typeof documentsApi.listDocuments>['documents'][number]

const FORMATS: Record<string, string> = { docx: 'Word', xlsx: 'Excel', pdf: 'PDF', csv: 'CSV' }

export function Documents(): VNode {
  const { id, status } = useProgramme()
  const available = useWorkspaceLoad(() => api(documentsApi.listDocuments, { id }))
  const [toSign, setToSign] = useState(false)
  return (
    <>
      {status !== 'draft' && <ForEmployees />}
      <Card>
        <p>{t(words.lead)}</p>
        {status === 'draft' && (
          <Tick label={t(words.toSign)} checked={toSign} onChange={setToSign} />
        )}
        <Loaded state={available}>
          {({ documents }) => (
            <ul class="ruled">
              {[...Map.groupBy(documents, ({ title }) => title)].map(([title, formats]) => (
                <li key={title} class="tight">
                  <div class="row spread">
                    <strong>{title}</strong>
                    <div class="row">
                      {formats.map((document) => (
                        <Downloads key={document.name} {...{ document, toSign }} />
                      ))}
                    </div>
                  </div>
                  <Missing facts={formats.flatMap(({ missing }) => missing)} />
                </li>
              ))}
            </ul>
          )}
        </Loaded>
      </Card>
    </>
  )
}

function Missing({ facts }: { facts: Listed['missing'] }): VNode | null {
  const { id, status } = useProgramme()
  if (facts.length === 0) {
    return null
  }
  return (
    <p class="row small">
      <Badge tone="warning">{t(words.missing)}</Badge>
      {[...Map.groupBy(facts, ({ tab }) => tab)].map(([tab, alike]) => (
        <span key={tab}>
          {alike.map(({ label }) => label).join(', ')} ›{' '}
          <a
            href={programmeLink(id, tab === 'terms' && status !== 'draft' ? 'approvedTerms' : tab)}
          >
            {t(tabs[tab as 'issuer'])}
          </a>
        </span>
      ))}
    </p>
  )
}

function Downloads({
  document: { name, title, parts, languages, missing },
  toSign,
}: {
  document: Listed
  toSign: boolean
}): VNode {
  const { id } = useProgramme()
  const format = FORMATS[name.replace(/.*\./, '')] ?? name
  const draft = toSign && missing.length === 0 ? false : undefined
  const titled = name === 'allocation.xlsx' || undefined
  return (
    <>
      {Array.from({ length: parts }, (_, index) => {
        const label = parts > 1 ? words.part({ format, part: index + 1 }) : text(format, format)
        return (
          <BilingualDownload
            key={index}
            label={label}
            about={title}
            hasEnglish={languages.includes('en')}
            get={(language) =>
              api(documentsApi.getDocument, {
                id,
                name,
                query: { part: index + 1, language, draft, titled },
              })
            }
          />
        )
      })}
    </>
  )
}
