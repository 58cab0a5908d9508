import type { Context } from 'hono'
import type { Problem } from '../../shared/api/common.ts'
import {
  Conflict,
  type Finding,
  isError,
  localiseFinding,
  Refusal,
} from '../../shared/core/findings.ts'
import { NotFound } from '../../shared/core/not-found.ts'
import { ConstraintFault, StorageFault } from '../store/faults.ts'
import { languageOf } from './language.ts'
import { messages } from './messages.ts'
import type { AppContext } from './route.ts'

const TITLES = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  503: 'Service Unavailable',
} as const

const LOGGED_FRAMES = 5

type Status = keyof typeof TITLES

/** A refusal that belongs to HTTP, and so knows its status. */
export class Failure extends Refusal {
  readonly status: Status

  constructor(status: Status, findings: Finding | Finding[]) {
    super(findings)
    this.status = status
  }
}

/** A refusal that passes with time. */
export class TooSoon extends Failure {
  readonly seconds: number

  constructor(seconds: number, finding: Finding) {
    super(429, finding)
    this.seconds = seconds
  }
}

const STORAGE_FAILURES: Record<StorageFault['kind'], Failure> = {
  lost: new Failure(503, messages.storage({})),
  overloaded: new Failure(503, messages.storageBusy({})),
  unmigrated: new Failure(503, messages.unmigrated({})),
  full: new Failure(503, messages.storageFull({})),
  'too-large': new Failure(413, messages.tooLargeToStore({})),
  refused: new Failure(500, messages.internal({})),
}

function failureOf(thrown: Error): Failure {
  if (thrown instanceof Failure) {
    return thrown
  }
  if (thrown instanceof NotFound) {
    return new Failure(404, thrown.findings)
  }
  if (thrown instanceof Conflict) {
    return new Failure(409, thrown.findings)
  }
  if (thrown instanceof Refusal) {
    return new Failure(thrown.findings[0]?.code === 'file-too-large' ? 413 : 422, thrown.findings)
  }
  return thrown instanceof StorageFault
    ? STORAGE_FAILURES[thrown.kind]
    : new Failure(500, messages.internal({}))
}

/** A message may quote someone's data, so the log gets only our own, and the stack. */
export function describeFault(thrown: Error): string {
  const title =
    thrown instanceof ConstraintFault || thrown instanceof StorageFault
      ? String(thrown)
      : thrown.name
  const frames = thrown.stack?.match(/^ +at .*/gm) ?? []
  return [title, ...frames.slice(0, LOGGED_FRAMES)].join('\n')
}

export function problemResponse(thrown: Error, context: Context<AppContext>): Response {
  const { status, findings } = failureOf(thrown)
  if (!(thrown instanceof Refusal)) {
    context.set('fault', describeFault(thrown))
  }
  const language = languageOf(context)
  const problem: Problem = {
    type: 'about:blank',
    title: TITLES[status],
    status,
    detail: findings.find(isError)?.message[language] ?? '',
    requestId: context.var.requestId,
    findings: findings.map((finding) => localiseFinding(finding, language)),
  }
  if (status === 401) {
    context.header('WWW-Authenticate', 'Bearer')
  }
  if (thrown instanceof StorageFault && thrown.kind === 'overloaded') {
    context.header('Retry-After', '30')
  }
  if (thrown instanceof TooSoon) {
    context.header('Retry-After', String(thrown.seconds))
  }
  // An employee has followed a link to a file, and no page is there to show the refusal.
  if (context.req.query('ticket') && context.req.header('Accept')?.includes('text/html')) {
    return context.text(problem.detail, status)
  }
  return context.json(problem, status, {
    'Content-Type': 'application/problem+json',
    'Content-Language': language,
  })
}
