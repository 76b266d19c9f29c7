import { FacadeError } from '@facade/core'
import { brand, messageOf } from '@facade/core/support'

/** The queue refused a call, its connection could not carry it out, or a job could not run to its end. */
export class QueueError extends FacadeError<
  | 'E_JOB_INVALID'
  | 'E_JOB_UNREGISTERED'
  | 'E_JOB_TOO_LARGE'
  | 'E_JOB_NOT_FOUND'
  | 'E_JOB_UNKNOWN'
  | 'E_JOB_UNREADABLE'
  | 'E_JOB_TIMEOUT'
  | 'E_JOB_STALLED'
  | 'E_JOB_INTERRUPTED'
  | 'E_JOB_FAILED'
  | 'E_JOB_EXPIRED'
  | 'E_RESULT_TIMEOUT'
  | 'E_BATCH_CLOSED'
  | 'E_AFTER_COMMIT_FAILED'
  | 'E_TRANSACTION_CLOSED'
  | 'E_OUTBOX_OVERDUE'
  | 'E_SCHEDULE_INVALID'
  | 'E_QUEUE_UNSUPPORTED'
  | 'E_QUEUE_UNAVAILABLE'
  | 'E_QUEUE_FAILED'
> {
  static {
    brand(this, '@facade/queue:QueueError')
  }

  override name = 'QueueError'
}

/** A job that `Queue.afterCommit` held, and then could not queue. */
export interface UnsentJob {
  readonly id: string
  readonly name: string
  readonly queue: string
  readonly data: unknown
  readonly error: Error
}

/** The callback of `Queue.afterCommit` has succeeded, but not all of its jobs were queued. */
export class AfterCommitError extends QueueError {
  static {
    brand(this, '@facade/queue:AfterCommitError')
  }

  override name = 'AfterCommitError'
  readonly unsent: readonly UnsentJob[]
  /** What the callback returned. */
  readonly result: unknown

  /** @internal */
  constructor(message: string, details: { unsent: readonly UnsentJob[]; result: unknown; cause: Error }) {
    super('E_AFTER_COMMIT_FAILED', message, { cause: details.cause })
    this.unsent = details.unsent
    this.result = details.result
  }
}

/** The error for a connection that lacks an optional part of the contract. */
export function unsupportedByDriver(what: string): QueueError {
  return new QueueError(
    'E_QUEUE_UNSUPPORTED',
    `The driver of this queue connection does not support ${what}. Upgrade it, or use another connection.`,
  )
}

/** Turns whatever a job threw into an `Error`, which is what `failed()` takes. */
export function toError(thrown: unknown): Error {
  // Errors are told by their shape, since `instanceof` misses those of Node's own modules inside Jest's sandbox.
  const { message, name } = Object(thrown) as Partial<Error>
  if (typeof message === 'string' && typeof name === 'string') return thrown as Error
  return new QueueError('E_JOB_FAILED', messageOf(thrown), { cause: thrown })
}
