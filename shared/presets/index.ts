import { boardList } from './board-list.ts'
import { khangDien } from './khang-dien-2023.ts'
import { khanhHoa } from './khanh-hoa-2021.ts'
import { masan } from './masan-2026.ts'
import type { Preset } from './preset.ts'
import { songDa } from './song-da-2026.ts'

export const REGULATIONS: readonly [Preset, ...Preset[]] = [khangDien, songDa, masan, khanhHoa]
export const PRESETS: readonly [Preset, ...Preset[]] = [...REGULATIONS, boardList]

export function presetWithId(id: string | null | undefined): Preset | undefined {
  return PRESETS.find((preset) => preset.id === id)
}
