import { spawn, spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { request as plainRequest } from 'node:http'
import { request as secureRequest } from 'node:https'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { programmeApi } from '../../shared/api/programme.ts'
import { AN, emptyProgramme, openProgramme } from '../e2e/support/programmes.ts'
import { ADMIN_KEY, scratchFolder, startProduct } from '../support/server.ts'
import { TLS } from '../support/smtp.ts'
import { esopVn } from './command.ts'

/** Below the ports that the system hands out, or another socket could get it before it is used. */
async function freePort() {
  const port = randomInt(20_000, 30_000)
  const server = createServer().listen(port, '127.0.0.1')
  try {
    await once(server, 'listening')
  } catch (error) {
    if (error.code === 'EADDRINUSE') {
      return freePort()
    }
    throw error
  }
  await once(server.close(), 'close')
  return port
}

async function send(url, { body, ...options } = {}) {
  const request = url.startsWith('https') ? secureRequest : plainRequest
  const sent = request(url, {
    method: body ? 'POST' : 'GET',
    ca: readFileSync(TLS.certificate),
    ...options,
  })
  const [response] = await once(sent.end(JSON.stringify(body)), 'response')
  return { status: response.statusCode, headers: response.headers, body: await text(response) }
}

/** Asks until it is refused, claiming to be someone else each time. */
async function exhaust(origin) {
  for (let count = 0; count < 250; count += 1) {
    const claimed = `198.51.100.${count}`
    const headers = { 'X-Forwarded-For': claimed, 'CF-Connecting-IP': claimed }
    if ((await send(`${origin}/api/v1/health`, { headers })).status === 429) {
      return true
    }
  }
  return false
}

/** With the manual's own configuration, in which only the ports and the certificate are changed. */
function startNginx(port, product) {
  const folder = scratchFolder()
  const site = readFileSync('docs/server/nginx.conf', 'utf8')
    .replace('443', `127.0.0.1:${port}`)
    .replace('http://127.0.0.1:8787', product.origin)
    .replace('/etc/ssl/esop/certificate.pem', TLS.certificate)
    .replace('/etc/ssl/esop/key.pem', TLS.key)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder};`,
  )
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid ${folder}/pid; error_log stderr; events {} http { access_log off; ${temporary.join(' ')} ${site} }`,
  )
  const nginx = spawn('nginx', ['-c', join(folder, 'nginx.conf')], { stdio: 'ignore' })
  onTestFinished(() => nginx.kill())
}

test.skipIf(spawnSync('nginx', ['-v']).error)(
  'behind nginx, links, cookies and limits follow the public address',
  async () => {
    const port = await freePort()
    const site = `https://127.0.0.1:${port}`
    await using product = await startProduct({
      environment: { ESOP_PUBLIC_URL: site, ESOP_TRUSTED_PROXY: '127.0.0.1' },
    })
    startNginx(port, product)
    await expect.poll(async () => (await send(`${site}/employee/`)).status).toBe(200)

    const programme = await openProgramme(product)
    const { invitations } = await programme.call(invitationsApi.invite, {
      body: { personIds: [AN.id] },
    })
    const [page, token] = invitations[0].url.split('#')
    expect(page).toBe(`${site}/employee/`)
    // As Safari before 16.4 sends it, without Sec-Fetch-Site.
    const enterFrom = (Origin) =>
      send(`${site}/api/v1/me/session`, { body: { token, check: AN.check }, headers: { Origin } })
    expect((await enterFrom(site)).headers['set-cookie'].join()).toContain('Secure')
    expect((await enterFrom('https://other.example')).status).toBe(403)
    expect((await enterFrom(product.origin)).status).toBe(403)
    expect(JSON.parse((await send(`${site}/api/openapi.json`)).body).servers).toEqual([
      { url: site },
    ])

    expect(await exhaust(site)).toBe(true)
    expect((await send(`${site}/api/v1/health`, { localAddress: '127.0.0.2' })).status).toBe(200)
    expect((await enterFrom(site)).status).toBe(200)
    expect(product.output()).not.toContain('ESOP_TRUSTED_PROXY')
  },
)

test('with no proxy named, nothing that a visitor claims is believed', async () => {
  await using product = await startProduct()
  const { origin } = product
  const headers = { 'MF-Original-URL': 'https://other.example/api/openapi.json' }
  expect(JSON.parse((await send(`${origin}/api/openapi.json`, { headers })).body).servers).toEqual([
    { url: origin },
  ])
  expect(await send(origin, { path: '/x/../cdn-cgi/handler/scheduled' })).toMatchObject({
    status: 404,
    body: '',
  })
  expect(await exhaust(origin)).toBe(true)
  expect(product.output().match(/127.0.0.1 sent X-Forwarded-For/g)).toHaveLength(1)
})

test('a data folder takes one server at a time, and is free again after a crash', async () => {
  await using first = await startProduct()
  const { dataDirectory } = first
  await expect(startProduct({ dataDirectory })).rejects.toThrow('is using the data folder')
  await first.stop('SIGKILL')
  await using next = await startProduct({ dataDirectory })
  expect((await send(`${next.origin}/api/v1/health`)).status).toBe(200)
})

test('a secret that is forgotten stops the start, and another one is warned of', async () => {
  const dataDirectory = scratchFolder()
  async function outputWith(ESOP_SECRET) {
    await using product = await startProduct({ dataDirectory, environment: { ESOP_SECRET } })
    return product.output()
  }
  expect(await outputWith('s'.repeat(32))).not.toContain('ESOP_SECRET')
  await expect(outputWith('')).rejects.toThrow('ESOP_SECRET, which is not set now')
  const output = await outputWith('short')
  expect(output).toContain('ESOP_SECRET is not the one')
  expect(output).toContain('ESOP_SECRET may be guessed')
})

test('its files are private, and its log has no secret', async () => {
  const dataDirectory = join(scratchFolder(), 'data')
  mkdirSync(dataDirectory, { mode: 0o755 })
  await using product = await startProduct({ dataDirectory })
  await emptyProgramme(product)
  const open = ['', ...readdirSync(dataDirectory, { recursive: true })].filter(
    (name) => statSync(join(dataDirectory, name)).mode & 0o077,
  )
  expect(open).toEqual([])
  expect(product.output()).not.toContain(ADMIN_KEY)
})

test('the first answer on the port is from a migrated database', async () => {
  const port = await freePort()
  const starting = startProduct({ environment: { PORT: String(port) } })
  let answer
  while (!answer) {
    answer = await send(`http://127.0.0.1:${port}/api/v1/health`).catch(() => undefined)
  }
  await using _product = await starting
  expect(answer.status).toBe(200)
})

test('a stop lets a request under way finish', async () => {
  await using product = await startProduct()
  const headers = { Authorization: `Bearer ${ADMIN_KEY}`, Expect: '100-continue' }
  const slow = plainRequest(`${product.origin}/api/v1/companies`, { method: 'POST', headers })
  await once(slow, 'continue')
  process.kill(product.pid, 'SIGTERM')
  await expect
    .poll(() => send(product.origin, { agent: false }).catch(({ code }) => code))
    .toBe('ECONNREFUSED')
  const [response] = await once(slow.end('{"name": "Công ty Mẫu"}'), 'response')
  expect(JSON.parse(await text(response))).toMatchObject({ details: { name: 'Công ty Mẫu' } })
  expect(await product.exited).toEqual([0, null])
})

test.for([
  ['ESOP_PUBLIC_URL', 'esop.example.com'],
  ['ESOP_TRUSTED_PROXY', 'nginx'],
  ['ESOP_MAIL_FROM', 'nhansu'],
  ['ESOP_SMTP_URL', 'smtp://user:se#cret@mail.example.com'],
])('a wrong %s stops the start, and is named', async ([name, value]) => {
  const { message } = await startProduct({ environment: { [name]: value } }).catch(
    (thrown) => thrown,
  )
  expect(message).toContain(name)
  expect(message).not.toContain('cret')
})

test('a misspelt setting is named, with the one that was meant', async () => {
  await using product = await startProduct({
    environment: { ESOP_BACKUP_PASSPHASE: 'secret', ESOP_PORT: '1', ESOP_DATA_LOCATION: 'Huế' },
  })
  await expect
    .poll(() => product.output().match(/^warning: .* not a setting.*/gm))
    .toEqual([
      expect.stringMatching(/ESOP_BACKUP_PASSPHASE is not .* ESOP_BACKUP_PASSPHRASE\.$/),
      expect.stringMatching(/ESOP_PORT is not .* PORT\.$/),
    ])
})

describe('the daily backup', () => {
  test('is encrypted, takes the place of the oldest, and restores only with its passphrase', async () => {
    const folder = scratchFolder()
    const old = Array.from(
      { length: 30 },
      (_, day) => `esop-vn-2020-01-${String(day + 1).padStart(2, '0')}.jsonl.gz`,
    )
    for (const name of [...old, 'mine.txt']) {
      writeFileSync(join(folder, name), '')
    }
    const locked = { ESOP_BACKUP_PASSPHRASE: 'bốn chữ khó đoán' }
    await using product = await startProduct({
      demo: true,
      environment: { ESOP_BACKUP_DIR: folder, ...locked },
    })
    await expect.poll(product.output).toMatch(/Backed up to .*, encrypted/)
    const made = readdirSync(folder).find((name) => name.endsWith('.age'))
    expect(readdirSync(folder).sort()).toEqual([...old.slice(1), made, 'mine.txt'])

    await using copy = await startProduct()
    const restore = (environment) =>
      esopVn(['restore', join(folder, made), '--url', copy.origin], environment)
    expect(await restore({ ESOP_BACKUP_PASSPHRASE: 'khác' })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is encrypted'),
    })
    const cut = join(scratchFolder(), 'cut.age')
    writeFileSync(cut, readFileSync(join(folder, made)).subarray(0, 100))
    expect((await esopVn(['restore', cut, '--url', copy.origin], locked)).stderr).toContain(
      'cut short',
    )
    expect((await restore(locked)).code).toBe(0)
    expect((await copy.call(programmeApi.listProgrammes, {})).total).toBe(1)
  })
})
