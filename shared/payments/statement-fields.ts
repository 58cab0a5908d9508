import { text } from '../core/language.ts'
import type { Field } from '../tables/header-names.ts'
import type { TableShape } from '../tables/locate.ts'

function field(name: string, vi: string, en: string, headers: string): Field {
  return { name, label: text(vi, en), headers: headers.split('|') }
}

/**
 * Nearest first to when the payer pressed the button. An evening transfer has the next day's value
 * date.
 */
export const DATE_FIELDS = ['requestedAt', 'date', 'postedOn', 'valueDate']
export const POSTING_FIELDS = ['postedOn', 'valueDate']

/**
 * The columns of BIDV, Vietcombank, Techcombank, MB, ACB, VietinBank, VPBank and Sacombank. Any
 * other bank's can be mapped to them.
 */
export const STATEMENT_SHAPE: TableShape = {
  fields: [
    field('ordinal', 'STT', 'Line', 'STT/No.|Số thứ tự'),
    field(
      'date',
      'Ngày giao dịch',
      'Transaction date',
      'Ngày|Thời gian|Thời gian giao dịch|Ngày giờ giao dịch|Trans. date|TNX date|Txn date|Transaction time|Ngày phát sinh|Ngày GD/Số CT|Ngày GD/TNX Date/Số CT/Doc No',
    ),
    field('requestedAt', 'Ngày KH thực hiện', 'Requesting date', 'Ngày thực hiện|Ngày yêu cầu'),
    field('postedOn', 'Ngày hạch toán', 'Accounting date', 'Posting date|Booking date'),
    field('valueDate', 'Ngày hiệu lực', 'Value date', 'Effective date|Ngày giá trị|Value dt'),
    field(
      'credit',
      'Ghi có',
      'Credit',
      'Có|Số tiền ghi có|Phát sinh có|Số tiền gửi vào|Tiền vào|Gửi vào|Số tiền có|Credit amount|Deposit|Money in|Credit amt|Số tiền gửi|Tăng|Phát sinh tăng',
    ),
    field(
      'debit',
      'Ghi nợ',
      'Debit',
      'Nợ|Số tiền ghi nợ|Phát sinh nợ|Số tiền rút ra|Tiền ra|Rút ra|Số tiền nợ|Debit amount|Withdrawal|Money out|Debit amt|Số tiền rút|Số tiền chi tiêu|Giảm|Phát sinh giảm',
    ),
    field('amount', 'Số tiền', 'Amount', 'Số tiền giao dịch|Transaction amount'),
    field('direction', 'Nợ hay có', 'Debit or credit', 'Nợ/Có|Có/Nợ|Thay đổi|D/C|C/D|DR/CR|CR/DR'),
    field(
      'memo',
      'Nội dung',
      'Description',
      'Mô tả|Diễn giải|Mô tả giao dịch|Nội dung giao dịch|Nội dung chi tiết|Nội dung chuyển khoản|Chi tiết giao dịch|Transaction description|Transactions in detail|Details|Narrative|Transaction comment|Remark|Remarks',
    ),
    field(
      'reference',
      'Số tham chiếu',
      'Reference number',
      'Số giao dịch|Số bút toán|Bút toán|Mã giao dịch|Số chứng từ|Số CT|Transaction number|Transaction no.|Reference no.|Ref no.|Doc no.|Transaction ID',
    ),
    field(
      'balance',
      'Số dư',
      'Balance',
      'Số dư TK|Số dư sau giao dịch|Số dư cuối|Running balance|Account balance|Số dư thực|Actual balance',
    ),
    field(
      'payerAccount',
      'Tài khoản đối ứng',
      'Counter account',
      'TK đối ứng|Số tài khoản đối ứng|Số TK đối ứng|Tài khoản đối tác|Tài khoản đích|Tài khoản chuyển|Tài khoản người chuyển|Corresponsive account|Corresponding account|Offset account|Remitter account|Remitter’s account number',
    ),
    field(
      'payerName',
      'Tên tài khoản đối ứng',
      'Counter account name',
      'Tên TK đối ứng|Tên đối ứng|Đối tác|Tên đối tác|Người chuyển|Đơn vị thụ hưởng/Đơn vị chuyển|Corresponsive name|Offset name|Remitter|Remitter name',
    ),
    field(
      'payerBank',
      'Ngân hàng đối ứng',
      'Counter bank',
      'NH đối ứng|Ngân hàng đối tác|NH đối tác|Ngân hàng chuyển|Remitter bank|Remitter’s bank',
    ),
    field('fee', 'Phí hoặc lãi', 'Fee or interest', 'Phí/Lãi|Phí/Lãi/Fee/Interest'),
    field('tax', 'Thuế', 'Tax', 'VAT'),
  ],
  required: [['date', 'requestedAt', 'postedOn', 'valueDate'], ['credit', 'amount'], ['memo']],
}
