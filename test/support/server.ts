import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { createClient } from '../../shared/api/client.ts'

export const ADMIN_KEY = 'e2e-admin-key'
export const scratchFolder = () => mkdtempSync(join(process.env.TEST_SCRATCH ?? tmpdir(), 'data-'))

/** The product as `npm start` runs it, on a free port. */
export async function startProduct({
  dataDirectory = scratchFolder(),
  demo = false,
  environment = {},
  command = [process.execPath, 'bin/start.ts'],
  cwd,
} = {}) {
  const [program, ...parameters] = demo ? command : [...command, '--no-demo']
  const child = spawn(program, parameters, {
    cwd,
    detached: true,
    env: {
      ...process.env,
      PORT: '0',
      ESOP_DATA_DIR: dataDirectory,
      ESOP_ADMIN_KEY: ADMIN_KEY,
      ...environment,
    },
  })
  const exited = once(child, 'exit')
  let output = ''
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        if (output.includes('Data folder')) {
          resolve()
        }
      })
    }
    exited.then(() => reject(new Error(`The server stopped:\n${output}`)))
  })
  const printed = (label) => new RegExp(`^${label} +(\\S+)`, 'm').exec(output)?.[1]
  const origin = new URL(printed('Site')).origin
  const adminKey = (environment.ESOP_ADMIN_KEY ?? ADMIN_KEY) || printed('Admin key')

  async function stop(signal = 'SIGTERM') {
    // The whole group, so that workerd goes too.
    if (child.exitCode === null && !child.signalCode) {
      process.kill(-child.pid, signal)
    }
    await exited
  }
  return {
    origin,
    dataDirectory,
    printed,
    adminKey,
    pid: child.pid,
    exited,
    stop,
    output: () => output,
    [Symbol.asyncDispose]: () => stop(),
    call: createClient({ origin, key: adminKey }),
  }
}

/** The SQLite file behind a product's D1 database. */
export function openDatabase({ dataDirectory }, options = {}) {
  const names = readdirSync(dataDirectory, { recursive: true })
  const name = names.find((each) => /d1.*[0-9a-f]{64}\.sqlite$/.test(each))
  return new DatabaseSync(join(dataDirectory, name), options)
}
