import { filingFigures, newSharesIn, percentOf } from '../compliance/figures.ts'
import { found } from '../core/not-found.ts'
import type { Issuer } from '../programme/programme.ts'
import type { Tranche } from '../programme/terms.ts'
import { takesMoney } from '../programme/tiers.ts'
import { releaseDates } from '../register/lock-up.ts'
import { bankWithBin } from '../vietnam/banks.ts'
import { capitalise } from '../vietnam/text.ts'
import { type Block, type Document, heading, numbered, paragraph } from './blocks.ts'
import { byTier, commission, described, meetingResolution, sentence } from './clauses.ts'
import type { Dossier } from './dossier.ts'
import { issuanceKind } from './dossier.ts'
import { ISSUER_LABELS, needed, stated } from './facts.ts'
import { addressedTo, letter, nameOf } from './letter.ts'
import { plan, recentIssuancesClause } from './plan.ts'
import type { Voice } from './voice.ts'

/** Who is told of an issuance. The securities rules bind only a public company. */
function overseer({ programme, voice }: Dossier): string {
  return programme.terms.publicCompany
    ? commission(voice)
    : voice.say('Đại hội đồng cổ đông', 'the General Meeting of Shareholders')
}

function issuerSection(dossier: Dossier): Block[] {
  const {
    issuer,
    programme: { terms },
    voice: { say, dong, of },
  } = dossier
  const detail = (fact: keyof Issuer): string =>
    `${of(ISSUER_LABELS[fact])}: ${sentence(stated(dossier, fact))}`
  return [
    heading(say('I. Tổ chức phát hành', 'I. The issuer')),
    ...numbered([
      `${say('Tên', 'Name')}: ${sentence(nameOf(dossier))}`,
      detail('address'),
      [
        detail('phone'),
        ...(['email', 'website'] as const).filter((fact) => issuer[fact]).map(detail),
      ].join(' '),
      `${say('Vốn điều lệ', 'Charter capital')}: ${dong(filingFigures(terms).charterCapitalBefore)}.`,
      ...(terms.publicCompany ? [detail('ticker')] : []),
      detail('paymentAccount'),
      detail('registrationNumber'),
    ]),
  ]
}

function subjectOf(voice: Voice): string {
  return `${voice.say('Phát hành cổ phiếu', 'Issuance of shares')} ${issuanceKind(voice)}`
}

export function filing(dossier: Dossier): Document {
  const {
    programme: { terms },
    voice,
  } = dossier
  const { say, shares } = voice
  const { outstandingShares: outstanding, treasuryShares } = terms
  return letter(dossier, {
    title: say('Báo cáo', 'Report'),
    subject: subjectOf(voice),
    signedFor: 'company',
    isFiling: true,
    copiesTo: [say('Như trên', 'As above')],
    body: [
      addressedTo(overseer(dossier), voice),
      ...issuerSection(dossier),
      heading(say('II. Cổ phiếu của tổ chức phát hành', 'II. The issuer’s shares')),
      ...numbered([
        `${say('Đã phát hành', 'Issued')}: ${shares(outstanding && outstanding + treasuryShares)}.`,
        `${say('Đang lưu hành', 'Outstanding')}: ${shares(outstanding)}.`,
        `${say('Cổ phiếu quỹ', 'In treasury')}: ${shares(treasuryShares)}.`,
      ]),
      heading(say('III. Mục đích phát hành', 'III. Purpose')),
      paragraph(described(dossier, 'purpose')),
      heading(say('IV. Phương án phát hành', 'IV. The plan')),
      ...numbered([...plan(dossier), recentIssuancesClause(dossier)]),
      heading(say('V. Cam kết', 'V. Undertaking')),
      paragraph(
        say(
          `Công ty chịu trách nhiệm về tính đầy đủ và trung thực của tài liệu này, và sẽ phát hành đúng pháp luật${terms.publicCompany ? ' về chứng khoán' : ''}.`,
          'The Company answers for this document being complete and true, and will issue the shares as the law requires.',
        ),
      ),
      heading(say('VI. Tài liệu kèm theo', 'VI. Attachments')),
      ...numbered([
        `${meetingResolution(dossier)}.`,
        say(
          'Nghị quyết Hội đồng quản trị, Quy chế ESOP và danh sách người lao động.',
          'The Board’s resolution, the ESOP regulation and the list of employees.',
        ),
        say('Phương án bảo đảm tỷ lệ sở hữu nước ngoài.', 'The plan for foreign ownership.'),
        ...(takesMoney(terms)
          ? [
              say(
                'Xác nhận của ngân hàng về việc mở tài khoản phong tỏa.',
                'The bank’s confirmation of the escrow account.',
              ),
            ]
          : []),
      ]),
    ],
  })
}

function howToPay(dossier: Dossier): string[] {
  const {
    programme: { schedule, escrow, terms },
    voice: { say, date, given },
  } = dossier
  if (!takesMoney(terms)) {
    return [say('Người lao động không phải nộp tiền.', 'Employees pay nothing.')]
  }
  const number = given(needed(dossier, 'escrow', escrow?.accountNumber))
  const bank = escrow && bankWithBin(escrow.bankBin)
  return [
    say(
      `Nộp tiền từ ${date(schedule?.opensOn)} đến hết ${date(schedule?.paymentEndsOn)}.`,
      `Pay from ${date(schedule?.opensOn)} to ${date(schedule?.paymentEndsOn)}.`,
    ),
    say(
      `Tài khoản phong tỏa: số ${number}, chủ tài khoản ${given(escrow?.accountName)}, tại ${given(bank?.name)}.`,
      `Escrow account: ${number}, in the name of ${given(escrow?.accountName)}, at ${given(bank?.shortName)}.`,
    ),
  ]
}

export function notice(dossier: Dossier): Document {
  const {
    programme: { schedule, terms, milestones },
    voice,
  } = dossier
  const { say, date } = voice
  const opensOn = date(needed(dossier, 'schedule', schedule?.opensOn))
  const period = say(
    `từ ${opensOn} đến hết ${date(schedule?.registrationEndsOn)}`,
    `from ${opensOn} to ${date(schedule?.registrationEndsOn)}`,
  )
  function answer(): string {
    const day = date(needed(dossier, 'commissionAnsweredOn', milestones.commissionAnsweredOn))
    return say(
      `${commission(voice)} thông báo nhận đủ tài liệu ngày ${day}.`,
      `On ${day}, ${commission(voice)} confirmed that the filing is complete.`,
    )
  }
  return letter(dossier, {
    title: say('Thông báo', 'Notice'),
    subject: subjectOf(voice),
    signedFor: 'company',
    isFiling: true,
    copiesTo: [
      capitalise(overseer(dossier)),
      say('Người lao động trong danh sách', 'The employees on the list'),
    ],
    body: [
      ...issuerSection(dossier),
      heading(say('II. Mục đích phát hành', 'II. Purpose')),
      paragraph(described(dossier, 'purpose')),
      heading(say('III. Phương án phát hành', 'III. The plan')),
      ...numbered(plan(dossier)),
      heading(
        takesMoney(terms)
          ? say('IV. Đăng ký và nộp tiền', 'IV. Registration and payment')
          : say('IV. Nhận cổ phiếu', 'IV. Receiving the shares'),
      ),
      ...numbered([
        ...(terms.publicCompany ? [answer()] : []),
        terms.acceptance === 'automatic'
          ? say(
              `Người có tên trong danh sách được nhận mà không cần đơn, trừ khi từ chối ${period}.`,
              `Those on the list receive their shares with no form, unless they decline ${period}.`,
            )
          : `${say('Đăng ký', 'Register')} ${period}.`,
        ...howToPay(dossier),
      ]),
    ],
  })
}

function results(dossier: Dossier): string[] {
  const {
    programme,
    outcome,
    voice: { say, shares, percent, given, dong, date },
  } = dossier
  const { terms } = programme
  const { issued, cancelled, endedOn } = found(programme.completion)
  const added = newSharesIn(issued, terms)
  const treasury = terms.treasuryShares - (issued - added)
  const outstanding = terms.outstandingShares && terms.outstandingShares + issued
  const all = outstanding && outstanding + treasury
  const unissued =
    terms.fromTreasury > 0
      ? say('Không phân phối hết', 'Not distributed')
      : say('Bị hủy', 'Cancelled')
  const share = percent(percentOf(issued, terms.pool))
  const dates = releaseDates(programme, endedOn)
  const releases = (lockUp: readonly Tranche[]): string =>
    lockUp.map(({ months }) => date(dates.get(months))).join('; ')
  const received = outcome?.balance.money.applied
  return [
    `${say('Ngày kết thúc đợt phát hành', 'End of the issuance')}: ${date(endedOn)}.`,
    `${say(`Đã phân phối: ${shares(issued)}, bằng ${share} số dự kiến.`, `Distributed: ${shares(issued)}, or ${share} of the plan.`)} ${unissued}: ${shares(cancelled)}.`,
    ...(terms.fromTreasury > 0
      ? [
          say(
            `Trong số đã phân phối có ${shares(issued - added)} quỹ và ${shares(added)} mới.`,
            `Of those distributed, ${given(issued - added)} are treasury shares and ${given(added)} are new.`,
          ),
        ]
      : []),
    say(
      `Số người lao động được phân phối: ${given(outcome?.buyers)} người.`,
      `Employees who received shares: ${given(outcome?.buyers)}.`,
    ),
    ...(takesMoney(terms) || received
      ? [`${say('Số tiền thu được', 'Proceeds')}: ${dong(received)}.`]
      : []),
    say(
      `Sau phát hành: ${shares(all)}, gồm ${shares(outstanding)} lưu hành và ${shares(treasury)} quỹ.`,
      `After the issuance: ${shares(all)}, with ${given(outstanding)} outstanding and ${given(treasury)} in treasury.`,
    ),
    `${say('Vốn điều lệ sau phát hành', 'Charter capital afterwards')}: ${dong(all && all * terms.par)}.`,
    byTier(
      dossier,
      `${say('Được chuyển nhượng từ ngày', 'Transferable from')}: ${releases(terms.lockUp)}`,
      ({ lockUp }) => lockUp && releases(lockUp),
    ),
  ]
}

export function resultReport(dossier: Dossier): Document {
  const {
    programme: { terms },
    voice,
  } = dossier
  const { say } = voice
  return letter(dossier, {
    title: say('Báo cáo', 'Report'),
    subject: `${say('Kết quả phát hành cổ phiếu', 'Result of the issuance of shares')} ${issuanceKind(voice)}`,
    signedFor: 'company',
    isFiling: true,
    copiesTo: [say('Như trên', 'As above')],
    body: [
      addressedTo(overseer(dossier), voice),
      ...issuerSection(dossier),
      heading(say('II. Phương án phát hành', 'II. The plan')),
      ...numbered(plan(dossier)),
      heading(say('III. Kết quả', 'III. The result')),
      ...numbered(results(dossier)),
      heading(say('IV. Tài liệu kèm theo', 'IV. Attachments')),
      ...numbered([
        say(
          'Danh sách người lao động và số cổ phiếu từng người được phân phối.',
          'The list of employees, with the shares that each received.',
        ),
        ...(takesMoney(terms)
          ? [
              say(
                'Xác nhận của ngân hàng về số tiền trong tài khoản phong tỏa.',
                'The bank’s confirmation of the money in the escrow account.',
              ),
            ]
          : []),
      ]),
    ],
  })
}
