import { fill, press } from './browser.ts'
import { ESCROW } from './samples.ts'

export const dialog = (page) => page.getByRole('dialog').last()

const fileOf = (content) => ({
  name: 'tep',
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
})

export const upload = (page, label, content) =>
  page.locator('label', { hasText: label }).locator('input').setInputFiles(fileOf(content))

export function csvOf(records) {
  const titles = [...new Set(records.flatMap(Object.keys))]
  const rows = [titles, ...records.map((record) => titles.map((title) => record[title] ?? ''))]
  return rows.map((cells) => cells.map((cell) => `"${cell}"`).join()).join('\n')
}

export async function tab(page, name) {
  const tabs = page.getByRole('navigation', { name: /^Các mục của/ })
  const link = tabs.getByRole('link', { name: new RegExp(`^(\\d\\. )?${name}$`) })
  await link.click()
  await link.and(page.locator('[aria-current]')).waitFor()
}

/** Opens an action's dialog and fills it in. Gives the function that submits it. */
export async function begin(page, name, fields = {}) {
  const open = await page.getByRole('dialog').count()
  const scope = open > 0 ? dialog(page) : page
  await scope.getByRole('button', { name, exact: true }).first().click()
  const form = page.getByRole('dialog').nth(open)
  await fill(form, fields)
  return { form, submit: () => form.locator('form > button').last().click() }
}

/** Runs an action that closes its dialog when it succeeds. */
export async function act(page, name, fields) {
  const { form, submit } = await begin(page, name, fields)
  await submit()
  await form.waitFor({ state: 'detached' })
}

/** Runs an action that shows something in its dialog, and gives that. */
export async function reveal(page, name, fields) {
  const { form, submit } = await begin(page, name, fields)
  await submit()
  await form.locator('form').waitFor({ state: 'detached' })
  const shown = await form.innerText()
  await close(page)
  return shown
}

/** Runs an action that says first what it would do, and gives that. */
export async function previewed(page, name, fields, whileShown) {
  const { form, submit } = await begin(page, name, fields)
  await submit()
  const effect = form.locator('form > [role=status]')
  await effect.locator('> *').first().waitFor()
  const shown = await effect.innerText()
  await whileShown?.()
  await submit()
  await form.waitFor({ state: 'detached' })
  return shown
}

export async function close(page) {
  const open = await page.getByRole('dialog').count()
  await press(dialog(page), 'Đóng')
  await page
    .getByRole('dialog')
    .nth(open - 1)
    .waitFor({ state: 'detached' })
}

export async function openPerson(page, name) {
  await page.getByRole('button', { name, exact: true }).first().click()
  await dialog(page).getByText('Được mua', { exact: true }).waitFor()
}

export const urlIn = (words) => /http\S+/.exec(words)[0]

/** The figure beside a label, in a row of statistics or a list of facts. */
export const figureOf = (scope, label) =>
  scope.locator(`dt:text-is("${label}") + dd`).first().innerText()

/** The figures beside several labels, by label. */
export async function figuresOf(scope, labels) {
  const figures = {}
  for (const label of labels) {
    figures[label] = await figureOf(scope, label)
  }
  return figures
}

export const ESCROW_FIELDS = {
  'Ngân hàng': 'BIDV',
  'Số tài khoản phong tỏa': ESCROW.accountNumber,
  'Tên chủ tài khoản': ESCROW.accountName,
}
