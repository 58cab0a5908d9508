import { availableParallelism, cpus } from 'node:os'
import { build } from '../../bin/build.ts'
import { type Figure, printFigures } from './support/figures.ts'

// Loaded on demand, so that one measurement needs neither the other's browser nor its native code.
const MEASUREMENTS: Record<string, () => Promise<{ measure(): Promise<Figure[]> }>> = {
  engine: () => import('./engine.ts'),
  'whole-job': () => import('./whole-job.ts'),
  email: () => import('./email.ts'),
  scale: () => import('./scale.ts'),
  largest: () => import('./largest.ts'),
  register: () => import('./register.ts'),
  files: () => import('./files.ts'),
  submissions: () => import('./submissions.ts'),
  'first-page': () => import('./first-page.ts'),
}

const known = Object.keys(MEASUREMENTS)
const names = process.argv.length > 2 ? process.argv.slice(2) : known
if (names.some((name) => !known.includes(name))) {
  console.error(`Usage: npm run bench -- [${known.join(' | ')}]...`)
  process.exit(2)
}

if (names.some((name) => name !== 'engine' && name !== 'whole-job')) {
  await build()
}
console.log(`${availableParallelism()} × ${cpus()[0]?.model}, Node ${process.versions.node}`)
for (const [name, load] of Object.entries(MEASUREMENTS).filter(([name]) => names.includes(name))) {
  console.log(`\n${name}`)
  try {
    const figures = await (await load()).measure()
    printFigures(figures)
    if (figures.some(({ target }) => target && !target.met)) {
      process.exitCode = 1
    }
  } catch (thrown) {
    console.error(thrown)
    process.exitCode = 1
  }
}
