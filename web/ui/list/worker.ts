import '../prepare-browser.ts'
import { Refusal } from '../../../shared/core/findings.ts'
import { type JobProgress, jobs } from './jobs.ts'

interface JobRequest {
  name: keyof typeof jobs
  input: never
}

addEventListener(
  'message',
  async ({ data: { name, input }, ports: [port] }: MessageEvent<JobRequest>) => {
    try {
      port?.postMessage({
        result: await jobs[name](input, (progress: JobProgress) => port.postMessage({ progress })),
      })
    } catch (thrown) {
      port?.postMessage(
        thrown instanceof Refusal ? { findings: thrown.findings } : { failure: String(thrown) },
      )
    }
  },
)
