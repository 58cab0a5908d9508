import { Refusal } from '../../../shared/core/findings.ts'
import { parseOrRefuse } from '../../../shared/core/validation.ts'
import type { Rules } from '../../../shared/rules/schema.ts'
import { rulesSchema } from '../../../shared/rules/schema.ts'
import { bytesOf } from '../bytes-of.ts'
import { words } from './messages.ts'

export async function readRuleFile(file: File): Promise<Rules> {
  const content = new TextDecoder().decode(await bytesOf(file))
  let document: { rules?: unknown } | null
  try {
    document = JSON.parse(content)
  } catch {
    throw new Refusal({ severity: 'error', code: 'invalid-json', message: words.notRules })
  }
  return parseOrRefuse(rulesSchema, document?.rules ?? document)
}
