import { type Text, text } from '../core/language.ts'
import { LIMITS } from '../core/limits.ts'
import type { Column, Rules } from '../rules/schema.ts'
import type { Field } from '../tables/header-names.ts'
import type { TableShape } from '../tables/locate.ts'

function field(vi: string, en: string, headers: string): { label: Text; headers: string[] } {
  return { label: text(vi, en), headers: headers.split('|') }
}

/** The columns that any roster may have, whatever its rules. */
export const COMMON_FIELDS = {
  ordinal: field('STT', 'No.', 'TT|Số TT|Số thứ tự|Thứ tự|Row'),
  id: field(
    'Mã NV',
    'Staff code',
    'Mã|Mã số|Mã CBCNV|Mã CB|Mã số nhân viên|Mã công nhân|Số hiệu cán bộ|Mã số NV|MSNV|MNV|Mã nhân sự|Mã cán bộ|Mã người lao động|Số hiệu|Code|Staff ID|Staff no.|Staff number|Employee ID|Employee code|Employee no.|Employee number|Emp ID|Emp code|personId',
  ),
  name: field(
    'Họ và tên',
    'Full name',
    'Họ tên đầy đủ|Họ tên cán bộ|Tên cán bộ|Họ tên CBCNV|Họ tên nhân sự|Tên nhân sự|Họ tên công nhân|Họ tên người nhận|Họ tên NV|Tên NV|Họ tên người lao động|Tên người lao động|Người lao động|Tên đầy đủ|Name|Employee|Employee name|Staff name',
  ),
  familyName: field(
    'Họ và tên đệm',
    'Family name',
    'Họ|Họ đệm|Họ lót|Họ và tên lót|Họ và chữ lót|Surname|Last name',
  ),
  middleName: field('Tên đệm', 'Middle name', 'Tên lót|Chữ lót|Đệm'),
  givenName: field('Tên', 'Given name', 'First name|Tên gọi'),
  department: field(
    'Phòng ban',
    'Department',
    'Tên đơn vị|Tên đơn vị công tác|Tên bộ phận|Department name|Phòng|Bộ phận|Đơn vị|Phòng/Ban/Bộ phận|Phòng ban/Đơn vị|Đơn vị công tác|Bộ phận công tác|Bộ phận làm việc|Tên phòng ban|Dept|Division|Team',
  ),
  title: field(
    'Chức vụ',
    'Title',
    'Tên vị trí công việc|Tên vị trí|Tên chức vụ|Tên chức danh|Chức vụ/Chức danh|Chức danh/Chức vụ|Chức danh|Vị trí|Vị trí công việc|Vị trí công tác|Vị trí chức danh|Chức danh công việc|Chức vụ hiện tại|Job title|Position|Role',
  ),
  employer: field(
    'Công ty',
    'Employer',
    'Tên công ty|Công ty con|Công ty thành viên|Đơn vị thành viên|Công ty công tác|Công ty làm việc|Pháp nhân|Đơn vị sử dụng lao động|Đơn vị ký hợp đồng|Company|Subsidiary|Entity|Legal entity',
  ),
  tier: field('Nhóm', 'Tier', 'Nhóm đối tượng|Nhóm ESOP|Group'),
  insider: field('Người nội bộ', 'Insider', 'Là người nội bộ'),
  idNumber: field(
    'Số CCCD',
    'ID number',
    'Số CMT/CCCD|Số CMND/Căn cước|Số CMND/Thẻ căn cước|Số CMND/Hộ chiếu|CMND/Hộ chiếu|Số ĐKSH|CMND/CCCD|CCCD/CMND|Số CMND/CCCD|Số CCCD/CMND|CMND/CCCD/Hộ chiếu|Số CMND/CCCD/Hộ chiếu|Số CCCD/Hộ chiếu|CCCD/Hộ chiếu|Số giấy tờ|National ID|Citizen ID|ID card|ID card number|ID no.',
  ),
  idIssuedOn: field(
    'Ngày cấp',
    'ID issue date',
    'Cấp ngày|Ngày cấp CCCD|Ngày cấp CMND|Ngày cấp CMT|Ngày cấp CMND/CCCD|Ngày cấp CCCD/CMND|Ngày cấp căn cước|Ngày cấp giấy tờ|Issue date|Date of issue|Issued on',
  ),
  idIssuedBy: field(
    'Nơi cấp',
    'ID issued by',
    'Nơi cấp CCCD|Nơi cấp CMND|Nơi cấp CMT|Nơi cấp CMND/CCCD|Nơi cấp CCCD/CMND|Nơi cấp căn cước|Nơi cấp giấy tờ|Place of issue|Issued by',
  ),
  address: field(
    'Địa chỉ',
    'Address',
    'Địa chỉ liên hệ|Địa chỉ liên lạc|Địa chỉ thường trú|Nơi thường trú|Nơi ở|Hộ khẩu thường trú|Chỗ ở hiện nay|Nơi ở hiện nay|Địa chỉ hiện tại',
  ),
  phone: field(
    'Số điện thoại',
    'Phone',
    'Điện thoại|Điện thoại liên hệ|Số điện thoại liên hệ|Phone number|Telephone|Tel',
  ),
  email: field('Email', 'Email', 'Thư điện tử|Địa chỉ email|Mail|Email address'),
  securitiesAccount: field(
    'Số tài khoản chứng khoán',
    'Securities account',
    'Tài khoản chứng khoán|Số tài khoản giao dịch chứng khoán|TKCK|Số TKCK|Số tài khoản lưu ký',
  ),
  securitiesCompany: field('Công ty chứng khoán', 'Securities company', 'CTCK|Broker'),
  foreign: field(
    'Quốc tịch',
    'Nationality',
    'Người nước ngoài|Nước ngoài|Citizenship|Foreigner|Foreign national',
  ),
  requested: field(
    'Số lượng đăng ký',
    'Shares requested',
    'Số lượng đăng ký mua|Số cổ phiếu đăng ký|Số cổ phiếu đăng ký mua|Số lượng cổ phiếu đăng ký|Số lượng cổ phiếu đăng ký mua|Đăng ký mua|Đăng ký|Request|Requested shares|Requested quantity',
  ),
  published: field(
    'Số cổ phiếu được phân bổ',
    'Shares allocated',
    'Số cổ phiếu|Số lượng cổ phiếu|Số cổ phần|Số cổ phiếu phân bổ|Số lượng cổ phiếu được phân bổ|Số lượng cổ phiếu phân bổ|Số cổ phiếu được mua|Số lượng cổ phiếu được mua|Số cổ phiếu được phân phối|Số lượng cổ phiếu được phân phối|Số cổ phần được mua|Số cổ phần được phân bổ|Số lượng phân bổ|Shares|Allocated shares|Allocation',
  ),
  status: field(
    'Trạng thái lao động',
    'Employment status',
    'Trạng thái|Tình trạng|Trạng thái làm việc|Tình trạng làm việc|Tình trạng công tác|Tình trạng lao động|Trạng thái nhân viên|Status|Employee status',
  ),
  leftOn: field(
    'Ngày nghỉ việc',
    'Leaving date',
    'Ngày thôi việc|Ngày chấm dứt HĐLĐ|Ngày chấm dứt hợp đồng|Ngày làm việc cuối cùng|Termination date|Resignation date|Date of leaving|Last working day|Departure date',
  ),
  remarks: field('Ghi chú', 'Notes', 'Note|Remarks|Comment|Ký tên|Ký nhận|Chữ ký|Signature'),
} as const

export type CommonField = keyof typeof COMMON_FIELDS

/** The details that say where someone belongs, which a rule column may hold too. */
export const DESCRIPTIVE_FIELDS = ['department', 'title', 'employer', 'tier'] as const

/** The common fields that are read as a rule column is. */
export const TYPED_COMMON_FIELDS: readonly Column[] = [
  { name: 'idIssuedOn', type: 'date', label: COMMON_FIELDS.idIssuedOn.label },
  { name: 'foreign', type: 'nationality', label: COMMON_FIELDS.foreign.label },
  ...(['requested', 'published'] as const).map(
    (name): Column => ({
      name,
      type: 'number',
      label: COMMON_FIELDS[name].label,
      whole: true,
      min: 0,
      max: LIMITS.shares,
    }),
  ),
]

const list = (headers: string): string[] => headers.split('|')
const CONTACT = { minor: true, anyones: true }

/** How each field takes its column when several could be it. */
const TRAITS: Partial<Record<string, Omit<Field, 'name' | 'label'>>> = {
  ordinal: { minor: true },
  name: { anyones: true },
  department: { minor: true },
  title: { minor: true, anyones: true },
  // Rules often have a column of their own under one of these headings, such as Nhóm.
  employer: { yields: true, minor: true },
  tier: { yields: true },
  insider: { yields: true, minor: true },
  status: { yields: true, minor: true },
  leftOn: { yields: true, minor: true },
  idNumber: {
    anyones: true,
    preferred: list(
      'CCCD|Căn cước|Số căn cước|Thẻ căn cước|Số thẻ căn cước|Căn cước công dân|Số căn cước công dân|Số định danh|Số định danh cá nhân',
    ),
    headers: list(
      'CMND|Số CMND|CMT|Số CMT|CMTND|Số CMTND|Chứng minh thư|Số chứng minh thư|Chứng minh nhân dân|Số chứng minh nhân dân|Chứng minh thư nhân dân|Số chứng minh thư nhân dân',
    ),
    fallbacks: list('Hộ chiếu|Số hộ chiếu|Passport|Passport number|Passport no.'),
  },
  idIssuedOn: CONTACT,
  idIssuedBy: CONTACT,
  address: CONTACT,
  phone: {
    ...CONTACT,
    preferred: list(
      'Di động|Số di động|Điện thoại di động|Số điện thoại di động|ĐTDĐ|Mobile|Mobile number|Mobile phone',
    ),
    fallbacks: list(
      'Điện thoại cá nhân|Số điện thoại cá nhân|Điện thoại cơ quan|Work phone|Work mobile',
    ),
  },
  email: {
    ...CONTACT,
    preferred: list(
      'Email cơ quan|Email công ty|Email công việc|Email làm việc|Email nội bộ|Work email|Email work|Company email|Business email|Office email',
    ),
    fallbacks: list('Email cá nhân|Email riêng|Personal email|Private email|Email personal'),
  },
  securitiesAccount: { minor: true },
  securitiesCompany: { minor: true },
  remarks: { minor: true },
}

function commonField(name: string, { label, headers }: Pick<Field, 'label' | 'headers'>): Field {
  const traits = TRAITS[name]
  return { name, label, ...traits, headers: [...(headers ?? []), ...(traits?.headers ?? [])] }
}

/** A rule column with a common field's name, such as `title`, shares its cell and its headers. */
export function rosterShape(rules: Rules): TableShape {
  const common = new Map<string, Field>(
    Object.entries(COMMON_FIELDS).map(([name, rest]) => [name, commonField(name, rest)]),
  )
  const ruleFields = rules.columns.map(({ name, label, headers = [] }): Field => {
    const sameNamed = common.get(name)
    common.delete(name)
    return {
      name,
      label,
      anyones: sameNamed?.anyones,
      preferred: sameNamed?.preferred,
      fallbacks: sameNamed?.fallbacks,
      headers: sameNamed
        ? [...headers, sameNamed.label.vi, sameNamed.label.en, ...(sameNamed.headers ?? [])]
        : headers,
    }
  })
  return {
    fields: [...ruleFields, ...common.values()],
    required: [
      ['name', 'givenName'],
      // Section rows can stand in for a department column.
      ...rules.columns
        .filter(({ name, optional }) => !optional && name !== 'department')
        .map(({ name }) => [name]),
      ...rules.steps.flatMap((step) => (step.kind === 'service' ? [step.from] : [])),
    ],
  }
}
