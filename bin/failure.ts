import { ApiError } from '../shared/api/client.ts'
import { type Finding, isError, localiseFinding, Refusal } from '../shared/core/findings.ts'
import type { Language } from '../shared/core/language.ts'

/** Something that the user can put right, so it is shown without a stack. */
export class CommandError extends Error {}

/** The command line itself is wrong. */
export class UsageError extends CommandError {}

export function describeFinding(finding: Finding<string>): string {
  const { severity, code, sheet, cell, row, rows = row ? [row] : [], column, message } = finding
  const numbers = rows.length > 1 ? `rows ${rows.join(', ')}` : row && `row ${row}`
  const place = [
    sheet && `sheet “${sheet}”`,
    numbers,
    row && column,
    rows.length === 1 && cell && `cell ${cell}`,
  ]
    .filter(Boolean)
    .join(', ')
  return `${severity}: ${place && `${place}: `}${message} [${code}]`
}

export function describeRefusal({ findings }: Refusal, language: Language): string {
  return findings
    .filter(isError)
    .map((finding) => describeFinding(localiseFinding(finding, language)))
    .join('\n')
}

/**
 * Runs a command. Exits with 2 for a wrong command line, and with 1 for anything else that fails.
 */
export async function runCommand(command: () => Promise<void>): Promise<void> {
  try {
    await command()
  } catch (thrown) {
    const { code, syscall, message } = thrown as NodeJS.ErrnoException
    const isUsage = thrown instanceof UsageError || String(code).startsWith('ERR_PARSE_ARGS')
    if (isUsage) {
      console.error(`${message}\nSee “esop-vn --help”.`)
    } else if (thrown instanceof Refusal) {
      console.error(describeRefusal(thrown, 'en'))
    } else if (thrown instanceof CommandError || thrown instanceof ApiError || syscall) {
      console.error(message)
    } else {
      console.error(thrown)
    }
    process.exitCode = isUsage ? 2 : 1
  }
}
