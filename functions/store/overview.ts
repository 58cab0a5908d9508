import { sql } from 'kysely'
import { sum } from '../../shared/core/sum.ts'
import type { ProgrammeTally } from '../../shared/overview/tasks.ts'
import type { IsoDate } from '../../shared/vietnam/dates.ts'
import { all, allJson, type FieldsOf, listed, record } from './sql.ts'

const counted = (condition: string): string => `count(*) FILTER (WHERE ${condition})`
const DUE = 'max(0, tally_cost - tally_paid)'
const OWED = 'max(0, tally_paid - tally_cost) + tally_refused - tally_refunded'
const IS_IN = 'exclusion IS NULL AND (eligible OR tally_requested)'
const IS_SILENT = `${IS_IN} AND tally_requested IS NULL AND NOT tally_shares`
const HAS_SEEN = '(tally_openings OR tally_requested IS NOT NULL OR tally_shares)'
const OF_STRANGERS = 'WHERE programme_id = g.id AND person_id IS NULL'
const OWED_TO_STRANGERS = `((SELECT coalesce(sum(amount), 0) FROM money_entries ${OF_STRANGERS} AND purpose = 'refund')
  - (SELECT coalesce(sum(amount), 0) FROM refunds ${OF_STRANGERS}))`

const TALLY: FieldsOf<ProgrammeTally> = {
  listed: counted(IS_IN),
  invited: counted(`${IS_IN} AND (tally_links OR ${HAS_SEEN})`),
  opened: counted(`${IS_IN} AND ${HAS_SEEN}`),
  subscribed: counted(`${IS_IN} AND (tally_requested OR tally_shares)`),
  paid: counted(`${IS_IN} AND tally_shares AND tally_paid >= tally_cost`),
  uninvited: counted(`${IS_SILENT} AND NOT tally_links AND NOT tally_openings`),
  unanswered: counted(IS_SILENT),
  unansweredInRound: counted(
    `${IS_IN} AND tally_offered_round = json_array_length(rounds) AND tally_answered_round IS NOT tally_offered_round`,
  ),
  idDiffers: counted("tally_id_number <> details ->> 'idNumber'"),
  owing: counted(`${DUE} > 0`),
  amountDue: `coalesce(sum(${DUE}), 0)`,
  refunds: `${counted(`${OWED} > 0`)} + (${OWED_TO_STRANGERS} > 0)`,
  refundsOwed: `coalesce(sum(max(0, ${OWED})), 0) + ${OWED_TO_STRANGERS}`,
  queue:
    "(SELECT count(*) FROM movements WHERE programme_id = g.id AND state IN ('review', 'late'))",
  failedEmails:
    "(SELECT count(*) FROM emails INDEXED BY emails_by_status WHERE status = 'failed' AND programme_id = g.id)",
}

/** By programme. It reads one row for each person. */
export async function loadTallies(
  db: D1Database,
  programmeIds: readonly string[],
): Promise<Map<string, ProgrammeTally>> {
  const tallies = await allJson(
    db,
    sql<{ json: [string, ProgrammeTally] }>`SELECT json_array(g.id,
        json((SELECT ${record(TALLY)} FROM people WHERE programme_id = g.id)))
      FROM programmes g WHERE g.id IN ${listed(programmeIds)}`,
  )
  return new Map(tallies)
}

export async function loadMoneyByDay(
  db: D1Database,
  programmeId: string,
): Promise<{ on: IsoDate; amount: number }[]> {
  // Added up here, since D1 would count each row again to group it.
  const credits = await all(
    db,
    sql<{ date: IsoDate; amount: number }>`SELECT date, amount - set_off AS amount FROM movements
      WHERE programme_id = ${programmeId} AND state <> 'void' AND amount > set_off`,
  )
  return [...Map.groupBy(credits, ({ date }) => date)]
    .map(([on, own]) => ({ on, amount: sum(own.map(({ amount }) => amount)) }))
    .sort((one, other) => one.on.localeCompare(other.on))
}
