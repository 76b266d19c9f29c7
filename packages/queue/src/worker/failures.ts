import { codec } from '@facade/core'
import { knownOptions } from '@facade/core/support'
import type { StoredFailure } from '../contract.ts'
import { isPayload } from '../jobs/payload.ts'

export interface FailedJob {
  readonly id: string
  readonly name: string
  readonly queue: string
  /** `undefined` if this process cannot read it. */
  readonly data: unknown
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

export function failedJobOf(failure: StoredFailure): FailedJob {
  // By name, because the fields of an ORM's row may be getters, which a spread leaves out.
  const { id, name, queue, attempts, payload, failedAt, message, stack } = failure
  return {
    id,
    name,
    queue,
    attempts,
    data: readableData(payload),
    failedAt: new Date(failedAt),
    error: { message, stack },
  }
}

function readableData(payload: unknown): unknown {
  try {
    return isPayload(payload) ? codec.unpack(payload.data) : undefined
  } catch {
    // Often the very reason why the job failed. It still has to be listed.
    return undefined
  }
}
