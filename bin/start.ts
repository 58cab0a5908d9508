import { build } from './build.ts'
import { serve } from './commands/serve.ts'

await build()
await serve(process.argv.slice(2))
