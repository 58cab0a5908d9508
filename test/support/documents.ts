import { strFromU8, unzipSync } from 'fflate'
import { readFile } from '../../shared/tables/read-file.ts'
import { rowText } from '../../shared/tables/sheet.ts'
import { ok } from './api.ts'

/** What a programme's Word file or workbook says, a paragraph or row to a line. */
export async function textOf(admin, path, name, language) {
  const file = await ok(
    admin.get(`${path}/documents/${name}${language ? `?language=${language}` : ''}`),
  )
  if (name.endsWith('.docx')) {
    const xml = strFromU8(unzipSync(file)['word/document.xml'])
    return xml.replaceAll('</w:p>', '\n').replace(/<[^>]+>/g, '')
  }
  const [{ rows }] = await readFile(file)
  return rows.map(rowText).join('\n')
}

export async function footerOf(admin, path, name) {
  const file = await ok(admin.get(`${path}/documents/${name}`))
  return strFromU8(unzipSync(file)['word/footer1.xml']).replace(/<[^>]+>/g, '')
}
