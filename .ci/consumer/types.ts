import { type AllocationReport, allocate, PRESETS, parseRules } from 'esop-vn'

const rules = parseRules(PRESETS[0].rules)
const report: AllocationReport = await allocate([{ 'Họ và tên': 'An' }], { rules, pool: 100 })
export const shares: number = report.people[0].shares

// These fail to fail if a declaration is missing, and a type has become `any`.
// @ts-expect-error
export const name: number = report.people[0].name
// @ts-expect-error
export const unit: string = rules.rounding.unit
// @ts-expect-error
await allocate([], { language: 'fr' })
