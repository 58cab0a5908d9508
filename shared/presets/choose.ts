import { Refusal } from '../findings.ts'
import { faults } from '../programme/messages.ts'
import { excerpt } from '../vietnam/text.ts'
import { PRESETS, presetWithId } from './index.ts'
import type { Preset } from './preset.ts'

export function requirePreset(id: string): Preset {
  const preset = presetWithId(id)
  if (preset) return preset
  const ids = PRESETS.map((each) => each.id)
  throw new Refusal(
    faults.unknownPreset({ id: excerpt(id), known: ids.join(', ') }, { field: 'preset', suggestions: ids }),
  )
}
