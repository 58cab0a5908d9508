// Securities Law Art. 4.45, by the titles that companies give those posts.

import { memoised } from '../core/memoised.ts'
import type { Member } from '../programme/member.ts'
import { optionsOf, spellingKey } from '../rules/options.ts'
import type { Option, Rules } from '../rules/schema.ts'

type Titled = Pick<Member, 'details' | 'inputs'>
type Post = 'board' | 'chief' | 'officer' | 'director' | 'other'

const anyOf = (...patterns: string[]): RegExp => new RegExp(`\\b(${patterns.join('|')})\\b`)

/** The first that fits a title decides. */
const POSTS: [Post, RegExp][] = [
  ['officer', anyOf('thu ky (cong ty|hoi dong quan tri)', '(company|corporate|board) secretary')],
  [
    'other',
    /^(thu ky|tro ly|lai xe|((pho )?chanh )?van phong|assistant|secretary|nguyen|former)\b/,
  ],
  [
    'board',
    anyOf(
      'hoi dong quan tri',
      '^(pho )?chu tich( cong ty)?$',
      'uy ban kiem toan',
      'board member',
      'of the board',
      'board of directors',
      '^(vice )?chair(man|woman|person)?$',
    ),
  ],
  ['chief', anyOf('tong giam doc', 'general director', 'ceo', 'chief executive')],
  [
    'officer',
    anyOf(
      'dai dien (theo )?phap luat',
      'giam doc (khoi )?(tai chinh|dieu hanh)',
      'ke toan truong',
      'ban kiem soat',
      'kiem soat vien',
      'kiem toan (vien )?noi bo',
      'phu trach quan tri',
      'cong bo thong tin',
      'cbtt',
      'legal representative',
      'cfo',
      'chief (financial|accountant)',
      '(finance|financial|managing) director',
      'supervisory board',
      'board of supervisors',
      'internal audit(or)?',
      'corporate governance',
      '(information )?disclosure',
      'authori[sz]ed discloser',
    ),
  ],
  ['director', /^((pho )?giam doc( cong ty)?|(deputy )?director)$/],
]

function postsIn(title: string): Post[] {
  return title.split(/[;,/&(]|\s[-–]\s|\s(?:kiêm|kiem)(?: nhiệm)?\s(?!soat|toan)/i).map((piece) => {
    const key = spellingKey(piece)
    return POSTS.find(([, pattern]) => pattern.test(key))?.[0] ?? 'other'
  })
}

/** Insiders are known by their titles, by the options that the rules mark, and by HR's own mark. */
export function insiderTest(
  rules: Rules,
  everyone: readonly Titled[] = [],
): (person: Titled) => { onBoard: boolean } | undefined {
  const optionsHeld = ({ inputs }: Titled): Option[] =>
    rules.columns.flatMap((column) => {
      const cell = inputs[column.name]
      return Array.isArray(cell) ? optionsOf(column).filter(({ id }) => cell.includes(id)) : []
    })
  const postsByTitle = memoised(postsIn)
  function postsOf(person: Titled): Post[] {
    const titles = [...optionsHeld(person).map(({ label }) => label.vi), person.details.title ?? '']
    return titles.flatMap(postsByTitle)
  }
  // A company without a general director is headed by its director.
  const hasChief = everyone.some((person) => postsOf(person).includes('chief'))
  const isInside = (post: Post): boolean => post !== 'other' && !(post === 'director' && hasChief)

  return (person) => {
    const posts = postsOf(person)
    const isMarked = person.details.insider || optionsHeld(person).some(({ insider }) => insider)
    return isMarked || posts.some(isInside) ? { onBoard: posts.includes('board') } : undefined
  }
}
