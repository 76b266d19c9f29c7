import type { Duration } from '@facade/core'
import { knownTaskOptions, type KnownOptions, type TaskOptions } from '@facade/core/support'

/** Where, when and how often a job runs. Each of these wins over the static of the same name. */
export interface PushOptions extends TaskOptions {
  /** How long what `handle` returns is kept for `Queue.result`. By default it is not kept. */
  keepResult?: Duration | undefined
  /** How long the job waits for a later one with its `uniqueId()` to replace it. `false` turns the static off. */
  debounce?: Duration | false | undefined
}

const { place, names } = knownTaskOptions('a queued job')

export const PUSH_OPTIONS: KnownOptions = { place, names: { ...names, keepResult: true, debounce: true } }

export interface PushResult {
  /** The job's id or, for a duplicate, that of the job that was there first. */
  readonly id: string
  /** Whether the job was skipped, because one with its `uniqueId()` is waiting or running. */
  readonly duplicate: boolean
}
