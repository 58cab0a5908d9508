// Apart from the other labels of terms, which an employee's phone need not load.
import { type Text, text } from '../core/language.ts'
import type { DepartureReason } from './terms.ts'

export const DEPARTURE_LABELS: Record<DepartureReason, Text> = {
  resigned: text('Nghỉ việc', 'Resignation'),
  dismissed: text('Bị sa thải', 'Dismissal'),
  disciplined: text('Bị kỷ luật', 'Discipline'),
  retired: text('Nghỉ hưu', 'Retirement'),
  died: text('Qua đời', 'Death'),
  transferred: text('Điều chuyển trong tập đoàn', 'Transfer within the group'),
  contractEnded: text('Hết hạn hợp đồng', 'End of contract'),
  illness: text('Ốm đau dài ngày', 'Long-term illness'),
}
