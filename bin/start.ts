import { build } from './build.ts'
import { serve } from './commands/serve.ts'
import { runCommand } from './failure.ts'

await runCommand(async () => {
  await build()
  await serve(process.argv.slice(2))
})
