import type { Duration } from '@facade/core'
import { knownOptions } from '@facade/core/support'

/** Where, when and how often a job runs. Each of these wins over the static of the same name. */
export interface PushOptions {
  connection?: string | undefined
  queue?: string | undefined
  delay?: Duration | Date | undefined
  /** From 1 to 2,097,151. A lower number goes first, and a job with none before all. */
  priority?: number | undefined
  tries?: number | undefined
  backoff?: Duration | readonly Duration[] | undefined
  timeout?: Duration | undefined
}

export const PUSH_OPTIONS = knownOptions<PushOptions>('a queued job', {
  connection: true,
  queue: true,
  delay: true,
  priority: true,
  tries: true,
  backoff: true,
  timeout: true,
})

export interface PushResult {
  /** The job's id or, for a duplicate, that of the job that was there first. */
  readonly id: string
  /** Whether the job was skipped, because one with its `uniqueId()` is waiting or running. */
  readonly duplicate: boolean
}
