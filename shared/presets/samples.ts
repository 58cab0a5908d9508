import type { PersonRecord } from '../roster/records.ts'
import { addDays, formatDate } from '../vietnam/dates.ts'

// Everyone here is invented. Their ID numbers start with 000, which is no province's code.
const FAMILY_NAMES = [
  'Nguyễn',
  'Trần',
  'Lê',
  'Phạm',
  'Hoàng',
  'Võ',
  'Đặng',
  'Bùi',
  'Đỗ',
  'Hồ',
  'Ngô',
]
const MIDDLE_NAMES = ['Minh', 'Thanh', 'Ngọc', 'Bảo', 'Gia', 'Khánh', 'Thiên']
const GIVEN_NAMES = [
  'An',
  'Bình',
  'Châu',
  'Dương',
  'Giang',
  'Hà',
  'Khuê',
  'Lâm',
  'Nguyên',
  'Phúc',
  'Quỳnh',
  'Thủy',
  'Xuân',
]

function cycle<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length] as Item
}

/** The first people take the posts that only one can hold, and the rest share the others in turn. */
function post<Item>(leaders: readonly Item[], others: readonly Item[], index: number): Item {
  return leaders[index] ?? cycle(others, index)
}

/** Spread over some 18 years before `latest`. The other numbers here only shuffle the values. */
function startDate(latest: string, index: number): string {
  return formatDate(addDays(latest, -(((index + 7) * 613) % 6_500)))
}

const DEPARTMENTS = [
  'Phòng Kinh doanh',
  'Phòng Kỹ thuật',
  'Phòng Tài chính kế toán',
  'Phòng Công nghệ',
  'Phòng Tổ chức - Hành chính',
]

const COLUMNS: Record<string, (index: number) => PersonRecord> = {
  'board-list': (index) => ({
    'Phòng ban': cycle(DEPARTMENTS, index),
    'Chức vụ': post(['Tổng Giám đốc'], ['Trưởng phòng', 'Kỹ sư', 'Chuyên viên'], index),
    'Số cổ phiếu được mua': post([50_000], [12_000, 5_000, 3_000], index),
  }),
  points: (index) => ({
    'Phòng ban': cycle(DEPARTMENTS, index),
    'Chức vụ': post(['Tổng Giám đốc'], ['Trưởng phòng', 'Kỹ sư', 'Chuyên viên'], index),
    'Ngày vào làm': startDate('2026-01-01', index),
    'Xếp loại': cycle(['A', 'B', 'B', 'C'], index),
  }),
  'khang-dien-2023': (index) => ({
    'Phòng ban': index < 4 ? 'Ban lãnh đạo' : cycle(DEPARTMENTS, index),
    'Chức vụ': post(
      [
        'Chủ tịch HĐQT',
        'Tổng Giám đốc kiêm Thành viên HĐQT',
        'Phó Tổng Giám đốc',
        'Thành viên độc lập HĐQT',
        'Kế toán trưởng',
      ],
      [
        'Nhân viên',
        'Trưởng phòng',
        'Chuyên viên bậc 1',
        'Nhân viên',
        'Phó phòng',
        'Chuyên viên bậc 2',
        'Chuyên viên bậc 3',
      ],
      index,
    ),
    'Ngày vào làm': startDate('2023-05-01', index),
    'Thời hạn HĐLĐ (tháng)': index % 17 === 16 ? 6 : cycle(['Không xác định', 36, 12], index),
    'Điểm đóng góp': 40 + ((index * 37) % 61),
  }),
  'song-da-2026': (index) => {
    const plant = cycle(
      [
        'Nhà máy sản xuất tro bay Phả Lại',
        'Nhà máy bê tông khí chưng áp',
        'Nhà máy Chế tạo thiết bị',
      ],
      index,
    )
    const office = cycle(DEPARTMENTS, index)
    const [department = '', title = ''] = post<string[]>(
      [
        ['Ban Kiểm soát', 'Trưởng ban'],
        ['Ban Kiểm soát', 'Thành viên'],
        ['Phòng Tài chính kế toán', 'Kế toán trưởng'],
      ],
      [
        [office, 'Nhân viên'],
        [plant, 'Ca trưởng'],
        [office, 'Trưởng phòng'],
        [office, 'Nhân viên'],
        [plant, 'Quản đốc'],
        [office, 'Phó phòng'],
        [plant, 'Công nhân'],
      ],
      index,
    )
    return {
      'Phòng ban': department,
      'Chức vụ': title,
      'Ngày vào làm': startDate('2025-06-01', index),
      'Xếp loại': index < 2 ? '' : cycle(['Xuất sắc', 'Hoàn thành tốt'], index),
    }
  },
  'masan-2026': (index) => {
    const [rank = 6, points = 4] = post<number[]>(
      [
        [1, 200],
        [2, 120],
        [2, 90],
      ],
      [
        [4, 8],
        [5, 5],
        [3, 40],
        [6, 3.5],
      ],
      index,
    )
    return {
      'Phòng ban': index < 3 ? 'Ban điều hành' : cycle(DEPARTMENTS, index),
      'Cấp bậc': rank,
      'Điểm cấp bậc': points,
      'Hệ số công ty (a)': 0.9,
      'Hệ số phòng ban (b)': cycle([0.8, 0.9, 0.7, 1, 0.85], index),
      'Hệ số công việc (d)': cycle([1.5, 0.8, 1], index),
      'Hệ số KPI (e)': post([1.2, 1.1, 1], [0.7, 0.85, 0.95, 0.6, 0.9, 0.75, 0.8], index),
      'Số tháng làm việc': 3 + (((index + 2) * 29) % 120),
    }
  },
  'khanh-hoa-2021': (index) => ({
    'Phòng ban': index > 0 && index < 4 ? 'Ban điều hành' : cycle(DEPARTMENTS, index),
    'Chức vụ': post(
      ['Trưởng phòng', 'Tổng Giám đốc', 'Phó Tổng Giám đốc', 'Phó Giám đốc'],
      [
        'Trưởng phòng',
        'Phó phòng',
        'Phó phòng',
        'Trưởng ban',
        'Trưởng phòng',
        'Phó phòng',
        'Nhân viên',
      ],
      index,
    ),
    'Ngày vào làm': startDate('2021-05-01', index),
  }),
}

/** An invented staff list for a preset, the same every time, under the headers that HR would write. */
export function samplePeople(presetId: string, count = 40): PersonRecord[] {
  return Array.from({ length: count }, (_, index) => ({
    'Mã NV': `NV${String(index + 1).padStart(4, '0')}`,
    'Họ và tên': [FAMILY_NAMES, MIDDLE_NAMES, GIVEN_NAMES]
      .map((names) => cycle(names, index))
      .join(' '),
    ...COLUMNS[presetId]?.(index),
    'Số CCCD': `000190${String(101_234 + index * 37)}`,
  }))
}
