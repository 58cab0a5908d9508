// `npm run release-fixtures` writes this version's folder in test/fixtures/releases.
import { globSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { saveBackup } from '../../bin/commands/backup.ts'
import { readPackage } from '../../bin/paths.ts'
import { startProduct } from '../support/server.ts'
import { answersOf, fillDeployment, SECRET } from './sample-deployment.ts'

const folder = join('test/fixtures/releases', readPackage().version)
const product = await startProduct({ environment: { ESOP_SECRET: SECRET } })
try {
  const { paths, ...credentials } = await fillDeployment(product)
  const answers = await answersOf(product.origin, paths)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  writeFileSync(
    join(folder, 'expected.json'),
    `${JSON.stringify({ ...credentials, answers }, null, 1)}\n`,
  )
  await saveBackup(product.call, join(folder, 'backup.jsonl.gz'))
} finally {
  await product.stop()
}

// Under the names that Miniflare gave them, because a later Miniflare must find them there.
for (const name of globSync('d1/**/*.sqlite', { cwd: product.dataDirectory })) {
  const copy = join(folder, 'data', name)
  mkdirSync(dirname(copy), { recursive: true })
  using database = new DatabaseSync(join(product.dataDirectory, name), { timeout: 10_000 })
  database.prepare('VACUUM INTO ?').run(copy)
}
rmSync(product.dataDirectory, { recursive: true })
console.log(`Wrote ${folder}`)
