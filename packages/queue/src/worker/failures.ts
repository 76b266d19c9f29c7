import { codec, type Duration } from '@facade/core'
import { checkOptions, invalidArgument, knownOptions, show, toMilliseconds } from '@facade/core/support'
import type { QueueConnection, StoredFailure } from '../contract.ts'
import { checkQueueName } from '../jobs/checks.ts'
import type { EncryptionKeys } from '../jobs/encryption.ts'
import { contextDetailOf, decryptPayload, isPayload } from '../jobs/payload.ts'

export interface FailedJob {
  readonly id: string
  readonly name: string
  readonly queue: string
  /** `undefined` if this process cannot read it. */
  readonly data: unknown
  /** The fields of `Context` with which it was queued. Absent for a job that has none. */
  readonly context?: Record<string, unknown>
  readonly attempts: number
  readonly failedAt: Date
  readonly error: { readonly message: string; readonly stack: string | undefined }
}

export interface FailedJobsOptions {
  /** By default, all queues. */
  queue?: string | undefined
  /** By default 100. */
  limit?: number | undefined
  offset?: number | undefined
}

export const FAILED_OPTIONS = knownOptions<FailedJobsOptions>('Queue.failed()', {
  queue: true,
  limit: true,
  offset: true,
})

export interface PruneOptions {
  /** How long ago a job must have failed. 0 is for all. */
  olderThan: Duration
  /** By default, all queues. */
  queue?: string | undefined
}

const PRUNE_OPTIONS = knownOptions<PruneOptions>('Queue.pruneFailed()', { olderThan: true, queue: true })

const PRUNE_PAGE = 100

export function ageOf(olderThan: Duration | undefined): number {
  const age = olderThan === undefined ? -1 : toMilliseconds(olderThan)
  if (age >= 0) return age
  throw invalidArgument(`olderThan must be a duration of 0 or more, such as '30d', not ${show(olderThan)}.`)
}

export async function pruneFailures(connection: QueueConnection, options: PruneOptions): Promise<number> {
  const { olderThan, queue: name } = checkOptions(options, PRUNE_OPTIONS) ?? {}
  const latest = Date.now() - ageOf(olderThan)
  const queue = name === undefined ? undefined : checkQueueName(name)
  let [kept, pruned] = [0, 0]
  for (;;) {
    const page = await connection.failed({ queue, offset: kept, limit: PRUNE_PAGE })
    if (page.length === 0) return pruned
    const old = page.filter(({ failedAt }) => failedAt <= latest)
    const forgotten = (await Promise.all(old.map(({ id }) => connection.forget(id)))).filter(Boolean).length
    pruned += forgotten
    kept += page.length - forgotten
  }
}

export function failedJobOf(failure: StoredFailure, keys: EncryptionKeys): FailedJob {
  // By name, because the fields of an ORM's row may be getters, which a spread leaves out.
  const { id, name, queue, attempts, failedAt, message, stack } = failure
  return {
    id,
    name,
    queue,
    attempts,
    ...readableContent(failure, keys),
    failedAt: new Date(failedAt),
    error: { message, stack },
  }
}

function readableContent(failure: StoredFailure, keys: EncryptionKeys): Pick<FailedJob, 'data' | 'context'> {
  const { payload } = failure
  const readable = isPayload(payload) ? unlessThrown(() => decryptPayload(payload, keys, failure)) : undefined
  return { data: unlessThrown(() => codec.unpack(readable?.data)), ...contextDetailOf(readable) }
}

function unlessThrown<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    // Often the very reason why the job failed. It still has to be listed.
    return undefined
  }
}
