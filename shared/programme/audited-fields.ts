import type { Rules } from '../rules/schema.ts'
import type { Programme } from './programme.ts'

function prefixed(prefix: string, fields: object): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [`${prefix}.${name}`, value]),
  )
}

/** Flat, so that the audit trail shows the one term or part of the rules that changed. */
export function auditedFields({
  name,
  companyId,
  issuer,
  terms,
  milestones,
  marketPrice,
  rulesJson,
}: Programme): object {
  const { columns, steps, checks, exclusions, ...settings } = JSON.parse(rulesJson) as Rules
  const parts = [columns, steps, checks, exclusions].flatMap(
    (list): { name: string }[] => list ?? [],
  )
  return {
    name,
    companyId,
    ...terms,
    ...milestones,
    marketPrice,
    ...prefixed('issuer', issuer),
    ...prefixed('rules', settings),
    ...prefixed('rules', Object.fromEntries(parts.map((part) => [part.name, part]))),
  }
}
