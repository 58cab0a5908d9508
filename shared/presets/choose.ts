import { Refusal } from '../core/findings.ts'
import { BOARD_LIST, listTotal } from '../programme/list-total.ts'
import { faults } from '../programme/messages.ts'
import type { Roster } from '../roster/read-roster.ts'
import { type CompiledRules, compileRules } from '../rules/compile.ts'
import { excerpt } from '../vietnam/text.ts'
import { PRESETS, presetWithId } from './index.ts'
import type { Preset } from './preset.ts'

export function requirePreset(id: string): Preset {
  const preset = presetWithId(id)
  if (preset) {
    return preset
  }
  const ids = PRESETS.map((each) => each.id)
  throw new Refusal(
    faults.unknownPreset(
      { id: excerpt(id), known: ids.join(', ') },
      { field: 'preset', suggestions: ids },
    ),
  )
}

/** The rules and the pool to calculate with: those given, or else the preset's. */
export function chooseRules(given: { preset?: string; rules?: unknown; pool?: number }): {
  compiled: CompiledRules
  poolFor(roster: Roster): number
  preset?: Preset
} {
  const preset = given.preset === undefined ? undefined : requirePreset(given.preset)
  const rules = given.rules ?? preset?.rules
  if (!rules) {
    throw new Refusal(faults.noRules({}, { field: 'preset' }))
  }
  const compiled = compileRules(rules)
  const pool = given.pool ?? preset?.terms.pool
  if (!pool) {
    throw new Refusal(faults.noPool({}, { field: 'pool' }))
  }
  const isListTotal = preset?.id === BOARD_LIST && given.pool === undefined
  return { compiled, preset, poolFor: ({ people }) => (isListTotal ? listTotal(people) : pool) }
}
