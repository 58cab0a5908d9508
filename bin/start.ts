import { build } from './build.ts'
import { serve } from './commands/serve.ts'
import { runCommand } from './failure.ts'
import { HELP } from './help.ts'

await runCommand(async () => {
  if (process.argv.includes('--help')) {
    return console.log(HELP)
  }
  await build()
  await serve(process.argv.slice(2))
})
