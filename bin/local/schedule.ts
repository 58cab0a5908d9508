const MINUTE_MS = 60_000

export interface Job {
  name: string
  everyMinutes: number
  run(): Promise<unknown>
}

/** Runs each job now and then, never twice at once. Gives the function that stops them. */
export function runOnSchedule(jobs: readonly Job[]): () => void {
  const timers = new Map<Job, NodeJS.Timeout>()
  let isStopped = false
  async function run(job: Job): Promise<void> {
    const started = Date.now()
    await job
      .run()
      .catch((thrown: Error) => isStopped || console.error(`${job.name} failed: ${thrown.message}`))
    if (!isStopped) {
      timers.set(
        job,
        setTimeout(run, Math.max(0, started + job.everyMinutes * MINUTE_MS - Date.now()), job),
      )
    }
  }
  jobs.forEach(run)
  return () => {
    isStopped = true
    timers.forEach(clearTimeout)
  }
}
