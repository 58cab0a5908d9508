import { useEffect, useRef, useState } from 'preact/hooks'
import { type AnyFinding, findingsOf } from '../action.ts'
import type { Job, JobProgress, ListResult } from './jobs.ts'
import { runJob } from './run-job.ts'

export interface Calculation {
  /** What the result is for. It lags behind the job that was asked for while that is under way. */
  job?: Job
  result?: ListResult
  findings: AnyFinding[]
  progress?: JobProgress
}

const PAUSE_MS = 150

/**
 * Keeps a list calculated as its rules and pool are edited. Edits made meanwhile are taken
 * together.
 */
export function useCalculation(
  list: Job['list'] | undefined,
  rules: Job['rules'] | undefined,
  pool: Job['pool'] | undefined,
): Calculation {
  const [calculation, setCalculation] = useState<Calculation>({ findings: [] })
  const queue = useRef<Promise<unknown>>(Promise.resolve())

  useEffect(() => {
    if (!list) {
      setCalculation({ findings: [] })
    }
    if (!list || !rules || !pool) {
      return undefined
    }
    const job = { list, rules, pool }
    let wanted = true
    function show(progress: JobProgress): void {
      if (wanted) {
        setCalculation((earlier) => ({ ...earlier, progress }))
      }
    }
    async function calculate(): Promise<void> {
      if (!wanted) {
        return
      }
      const next = await runJob('calculate', job, show).then(
        (result) => ({ job: { ...job, rules: result.rules }, result, findings: result.findings }),
        (thrown: unknown) => ({ findings: findingsOf(thrown) }),
      )
      if (wanted) {
        setCalculation(next)
      }
    }
    setCalculation((earlier) => ({
      ...(earlier.job?.list.key === list.key ? earlier : { findings: [] }),
      progress: { stage: 'calculating', done: 0 },
    }))
    const timer = setTimeout(() => {
      queue.current = queue.current.then(calculate)
    }, PAUSE_MS)
    return () => {
      wanted = false
      clearTimeout(timer)
      setCalculation(({ progress, ...rest }) => rest)
    }
  }, [list, rules, pool])
  return calculation
}
