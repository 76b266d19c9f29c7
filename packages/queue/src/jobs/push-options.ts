import { knownTaskOptions, type TaskOptions } from '@facade/core/support'

/** Where, when and how often a job runs. Each of these wins over the static of the same name. */
export interface PushOptions extends TaskOptions {}

export const PUSH_OPTIONS = knownTaskOptions('a queued job')

export interface PushResult {
  /** The job's id or, for a duplicate, that of the job that was there first. */
  readonly id: string
  /** Whether the job was skipped, because one with its `uniqueId()` is waiting or running. */
  readonly duplicate: boolean
}
