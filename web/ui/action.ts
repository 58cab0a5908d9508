import { useRef, useState } from 'preact/hooks'
import { ApiError } from '../../shared/api/client.ts'
import { type Finding, Refusal } from '../../shared/core/findings.ts'
import type { Text } from '../../shared/core/language.ts'
import { t } from './language.ts'
import { common } from './messages.ts'

/** A finding from the API, which is already in one language, or from code that ran in the page. */
export type AnyFinding = Finding<Text | string>

export function findingsOf(thrown: unknown): AnyFinding[] {
  if (thrown instanceof ApiError) {
    return thrown.problem.findings
  }
  if (thrown instanceof Refusal) {
    return thrown.findings
  }
  console.warn(thrown)
  // Only `fetch` failing means no connection. A proxy's error page fails as JSON.
  const code =
    thrown instanceof TypeError && /fetch|network|load/i.test(thrown.message)
      ? 'offline'
      : 'unexpected'
  return [{ severity: 'error', code, message: common[code] }]
}

/**
 * Calls each field by its label on the page instead of its path in the API, and unlinks those that
 * are not on the page.
 */
export function withLabels(
  findings: readonly AnyFinding[],
  labelOf: (name: string) => string | undefined,
): AnyFinding[] {
  return findings.map((finding) => {
    const { field: path = '', message } = finding
    const name = path.split('.').reverse().find(labelOf)
    return {
      ...finding,
      field: name,
      message: name ? t(message).replace(`${path}:`, () => `${labelOf(name)}:`) : message,
    }
  })
}

export interface Action {
  busy: boolean
  findings: AnyFinding[]
  /** Does nothing while an earlier run is under way, so a double tap acts once. */
  run(work: () => Promise<unknown> | unknown): Promise<void>
}

export function useAction(): Action {
  const [state, setState] = useState({ busy: false, findings: [] as AnyFinding[] })
  const running = useRef(false)
  return {
    ...state,
    async run(work) {
      if (running.current) {
        return
      }
      running.current = true
      setState((earlier) => ({ ...earlier, busy: true }))
      let findings: AnyFinding[] = []
      try {
        await work()
      } catch (thrown) {
        findings = findingsOf(thrown)
      }
      running.current = false
      setState({ busy: false, findings })
    },
  }
}
