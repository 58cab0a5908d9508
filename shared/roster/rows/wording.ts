// What a row's words suggest. They are one clue among several, and decide little alone.
import { fold, removeAccents } from '../../vietnam/text.ts'

/** Text that has accents is held to them, since Tống and Tô are names, and Tổng and Tổ are not. */
function phrases(source: string): RegExp {
  return new RegExp(`${source}|${removeAccents(source)}`, 'u')
}

const SAYINGS = {
  standIn: phrases(
    '^(dự phòng|công đoàn|quỹ |(chưa|đang|dự kiến) tuyển|tuyển mới|vacant|tb[ad]$|reserve)',
  ),
  total: phrases(
    '^((tổng|cộng|t[ổố]ng cộng|tổng số|tổng hợp|toàn công ty)$|(tổng (cộng|số)|cộng|tổng) (phòng|ban|khối|nhà máy|bộ phận|chi nhánh|nhóm|trang|toàn|cổ phiếu|số tiền|tiền|lương|người|nhân viên|\\d|[ivx]+$)|tổng cộng (?!ty)|(grand |sub ?)?totals?( |$))',
  ),
  signature: phrases(
    '^(người (lập|duyệt|kiểm tra|phê duyệt)|lập biểu|tm |kt |thay mặt|xác nhận|phê duyệt|ký (tên|và|ghi|họ|đóng)|prepared|approved|checked|signed|signature)|(^| )ngày( \\d+)? tháng( \\d+)? năm( |$)',
  ),
  note: phrases(
    '^(ghi chú|lưu ý|nơi nhận|(số tiền )?(viết |ghi )?bằng chữ|trang \\d|page \\d|danh sách|notes?( |$))',
  ),
  post: phrases(
    '^(tổng giám đốc|giám đốc|kế toán|thủ trưởng|thủ quỹ|chủ tịch|trưởng phòng|general director|director)( |$)',
  ),
  unit: phrases(
    '^(phòng|ban|khối|nhà máy|bộ phận|chi nhánh|trung tâm|văn phòng|phân xưởng|xưởng|(tổng )?công ty|hội đồng|nhóm|tổ|đội|khoa|kho|khu vực|miền|cửa hàng|xí nghiệp|dự án|cán bộ|nhân viên|lao động) |^(hà nội|hồ chí minh|đà nẵng|hải phòng|cần thơ)$|(^| )(department|division|branch|office|team)( |$)',
  ),
}

type Saying = keyof typeof SAYINGS

const FAMILY_NAMES = new Set(
  `nguyễn trần lê phạm hoàng huỳnh phan vũ võ đặng bùi đỗ hồ ngô dương lý đinh đào đoàn vương trịnh
  trương lâm mai tô hà cao lưu lương tạ chu châu thái tống phùng quách kiều la lại triệu văn nghiêm
  tăng thân hứa diệp doãn khổng mạc nông vi lò ma tôn từ uông đàm bạch cù khuất lã lục thạch kim âu
  biện chử giang hàn liêu ninh ông phí sầm tiêu trang vòng công`.split(/\s+/),
)
const BARE_FAMILY_NAMES = new Set([...FAMILY_NAMES].map(fold))
const MOST_WORDS_IN_NAME = 7
const COMMON_NOUN = phrases(
  '^(tống cộng|tống số|công (ty|nhân|trường|trình|nghệ|đoàn)|văn (phòng|thư)|hồ chí minh)|^\\S+ (thi công|văn (phòng|hành|tải|chuyển|thư|hóa))',
)

export interface Wording {
  /** `personal` is plainly someone's name, and `possible` could be one. */
  name: 'personal' | 'possible' | 'none'
  says: Saying | undefined
  casing: 'capitals' | 'name' | 'sentence' | 'small'
}

function casingOf(label: string, lower: string): Wording['casing'] {
  if (label === lower) {
    return 'small'
  }
  if (!/[a-z]/.test(label) && label === label.toUpperCase()) {
    return 'capitals'
  }
  return / \p{Ll}/u.test(label) ? 'sentence' : 'name'
}

const SAYING_KINDS = Object.keys(SAYINGS) as Saying[]
const NAME_LIKE = new RegExp(
  `^\\p{L}[\\p{L}\\p{M}.,'’-]*(?: \\p{L}[\\p{L}\\p{M}.,'’-]*){0,${MOST_WORDS_IN_NAME - 1}}$`,
  'u',
)

/** Most labels are only Latin letters and spaces, which is much quicker to test than any letter. */
const PLAIN_WORDS = /^[a-zà-öø-ɏḀ-ỹ]+( [a-zà-öø-ɏḀ-ỹ]+){0,6}$/

export function wordingOf(label: string): Wording {
  const lower = label.toLowerCase()
  const isPlain = PLAIN_WORDS.test(lower)
  const bare = (isPlain ? label : label.replace(/\s*\(.*\)$/, '')).replace(
    /^(ông|bà|mrs?\.?|ms\.?) (?=\S+ \S)/i,
    '',
  )
  const words = isPlain ? lower : (lower.match(/[\p{L}\p{M}\d]+/gu) ?? []).join(' ')
  const bareLower = bare === label ? lower : bare.toLowerCase()
  const casing = casingOf(bare, bareLower)
  // Most rows are plainly names, and are spared these patterns.
  const says = (): Saying | undefined =>
    label.startsWith('# ') ? 'note' : SAYING_KINDS.find((kind) => SAYINGS[kind].test(words))
  if (!isPlain && !NAME_LIKE.test(bare)) {
    return { name: 'none', says: says(), casing }
  }
  const [first = '', second = '', third] = bareLower.split(' ', 3)
  const isFamily = FAMILY_NAMES.has(first) || (BARE_FAMILY_NAMES.has(first) && !says())
  const isPersonal =
    third !== undefined &&
    !COMMON_NOUN.test(words) &&
    (/^(thị|văn|thi|van)$/.test(second) || (isFamily && casing !== 'sentence'))
  return isPersonal
    ? { name: 'personal', says: undefined, casing }
    : { name: 'possible', says: says(), casing }
}
