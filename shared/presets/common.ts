import { type Text, text } from '../core/language.ts'
import type { Column, Option } from '../rules/schema.ts'

export function article(number: string): Text {
  return text(`Điều ${number}`, `Art. ${number}`)
}

export function option(id: string, vi: string, en: string, ...aliases: string[]): Option {
  return { id, label: text(vi, en), ...(aliases.length > 0 && { aliases }) }
}

/** The columns that service can be taken from, most exact first. */
export const SERVICE_SOURCES = ['startDate', 'serviceMonths', 'serviceYears']

export function serviceColumns(clause: Text): Column[] {
  return [
    {
      name: 'startDate',
      type: 'date',
      label: text('Ngày vào làm', 'Start date'),
      clause,
      optional: true,
      headers: [
        'Ngày ký HĐLĐ',
        'Ngày ký HĐLĐ chính thức',
        'Ngày ký hợp đồng',
        'Ngày chính thức',
        'Ngày vào chính thức',
        'Ngày làm việc chính thức',
        'Ngày vào đơn vị',
        'Ngày vào cơ quan',
        'Ngày vào công ty',
        'Ngày vào',
        'Ngày vào làm việc',
        'Ngày bắt đầu',
        'Ngày bắt đầu làm việc',
        'Ngày bắt đầu công tác',
        'Ngày tuyển dụng',
        'Ngày nhận việc',
        'Ngày gia nhập',
        'Hire date',
        'Date of hire',
        'Date hired',
        'Join date',
        'Joining date',
        'Date joined',
        'Date of joining',
        'Contract date',
        'Employment date',
        'Employment start date',
      ],
    },
    {
      name: 'serviceMonths',
      type: 'number',
      label: text('Số tháng làm việc', 'Months of service'),
      clause,
      optional: true,
      unit: 'months',
      min: 0,
      max: 840,
      headers: [
        'Thâm niên (tháng)',
        'Thời gian (tháng)',
        'Thời gian làm việc (tháng)',
        'Thời gian công tác (tháng)',
        'Số tháng công tác',
        'Months worked',
        'Service (months)',
        'Tenure (months)',
      ],
    },
    {
      name: 'serviceYears',
      type: 'number',
      label: text('Số năm làm việc', 'Years of service'),
      clause,
      optional: true,
      unit: 'years',
      min: 0,
      max: 70,
      headers: [
        'Thời gian (năm)',
        'Thâm niên',
        'Thâm niên (năm)',
        'Thâm niên công tác',
        'Thâm niên công tác (năm)',
        'Thời gian làm việc (năm)',
        'Thời gian công tác (năm)',
        'Số năm công tác',
        'Số năm thâm niên',
        'Số năm',
        'Years',
        'Years worked',
        'Service (years)',
        'Tenure (years)',
        'Seniority',
        'Seniority (years)',
      ],
    },
  ]
}

export function disciplineColumns(clause: Text): Column[] {
  return [
    {
      name: 'disciplinedOn',
      type: 'date',
      label: text('Ngày kỷ luật gần nhất', 'Last disciplined on'),
      clause,
      optional: true,
      headers: [
        'Ngày kỷ luật',
        'Ngày bị kỷ luật',
        'Ngày xử lý kỷ luật',
        'Last discipline date',
        'Discipline date',
        'Disciplinary date',
        'Last disciplinary action',
      ],
    },
    {
      name: 'disciplined',
      type: 'flag',
      label: text('Bị kỷ luật', 'Disciplined'),
      clause,
      optional: true,
      headers: ['Kỷ luật', 'Vi phạm kỷ luật', 'Discipline'],
    },
  ]
}

export function noticeColumn(clause: Text): Column {
  return {
    name: 'notice',
    type: 'flag',
    label: text('Xin nghỉ việc', 'Notice of resignation'),
    clause,
    optional: true,
    headers: [
      'Nghỉ việc',
      'Đã nghỉ việc',
      'Đơn xin nghỉ việc',
      'Có đơn xin nghỉ việc',
      'Đã nộp đơn nghỉ việc',
      'Xin thôi việc',
      'Đơn xin thôi việc',
      'Thôi việc',
      'Resigned',
      'Resigning',
      'Resignation',
      'Resignation notice',
      'Notice given',
    ],
  }
}
