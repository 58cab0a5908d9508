import { setTimeout as sleep } from 'node:timers/promises'
import { invitationsApi } from '../../shared/api/invitations.ts'
import { samplePeople } from '../../shared/presets/samples.ts'
import { openProgramme } from '../e2e/support/programmes.ts'
import { startProduct } from '../support/server.ts'
import { startSmtp } from '../support/smtp.ts'
import { atMost, type Figure } from './support/figures.ts'

const PEOPLE = 2_000
const DELAY_MS = 200
const MOST_SECONDS = 600

/** On the server's own schedule, to a mail server that takes its time over each message. */
export async function measure(): Promise<Figure[]> {
  await using smtp = await startSmtp({ delayMs: DELAY_MS })
  await using product = await startProduct({ environment: smtp.environment })
  const people = samplePeople('board-list', PEOPLE).map((row, index) => ({
    ...row,
    Email: `nv${index}@example.com`,
  }))
  const programme = await openProgramme(product, { preset: 'board-list', people })
  const started = Date.now()
  const seconds = (): number => (Date.now() - started) / 1_000
  await programme.call(invitationsApi.sendEmails, { body: { kind: 'invitation' } })
  while (smtp.received.length < PEOPLE && seconds() <= MOST_SECONDS) {
    await sleep(500)
  }
  const reached = new Set(smtp.received.map(({ to }) => to)).size
  return [
    atMost('2,000 invitations', seconds(), MOST_SECONDS, 's'),
    atMost('Lost or doubled', PEOPLE - reached + smtp.received.length - reached, 0),
  ]
}
