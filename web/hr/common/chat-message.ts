import type { ProgrammeView } from '../../../shared/api/programme.ts'
import { message } from '../../../shared/core/language.ts'
import { answerDeadline } from '../../../shared/programme/deadlines.ts'
import { formatDate } from '../../../shared/vietnam/dates.ts'
import { t } from '../../ui/language.ts'
import { timetableOf } from './timetable.ts'

const words = {
  body: message(
    'Chào {name}, {company} gửi bạn liên kết riêng của chương trình “{programme}”. {deadline}Xin đừng chuyển liên kết cho người khác: {url}',
    'Dear {name}, this is your own link for “{programme}” at {company}. {deadline}Please do not pass it on: {url}',
  ),
  deadline: message('Hạn trả lời: {date}. ', 'Answer by {date}. '),
}

/** For HR to paste into Zalo or a text. */
export function chatMessage(
  programme: ProgrammeView,
  { name, url }: { name: string; url: string },
): string {
  const date = answerDeadline(timetableOf(programme))
  const isOpen = programme.status === 'open' && date !== undefined && date >= programme.today
  return t(
    words.body({
      name,
      url,
      company: programme.issuer.name || programme.name,
      programme: programme.name,
      deadline: isOpen ? words.deadline({ date: formatDate(date) }) : '',
    }),
  )
}
