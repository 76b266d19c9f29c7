import { ConfigError, type Application, type DriverFactory, type NumberSetting } from '@facade/core'
import { knownOptions, readNumber, show } from '@facade/core/support'
import type { QueueConnection } from './contract.ts'
import type { Job, JobClass, JobMiddleware, RunningJobContext } from './jobs/job.ts'
import type { Outbox } from './outbox/contract.ts'

export interface QueueConfig {
  /** The connection that `Queue` uses. It may be left out if there is only one. */
  default?: string | undefined
  connections?: Readonly<Record<string, DriverFactory<QueueConnection>>>
  /** Where `Queue.inTransaction` stores jobs: `postgresOutbox()`, from `@facade/queue/outbox`. */
  outbox?: DriverFactory<Outbox> | undefined
  /** Every job class that may be pushed, and that a worker can run. */
  jobs?: readonly JobClass[]
  /** Runs around every job and its own middleware, the outermost first. Also around queued mail, listeners and notifications. */
  middleware?: readonly JobMiddleware<Job<unknown>, RunningJobContext>[] | undefined
  /** The most that one job may take when stored. By default 32 MiB. */
  maxPayloadBytes?: NumberSetting
  /**
   * Encrypts the data, context, steps and results of jobs. The first key writes, and all of them read. Each has
   * 32 characters or more. Entries that are `undefined` or `''` are left out.
   */
  encryptionKeys?: readonly (string | undefined)[] | undefined
}

export const QUEUE_CONFIG = knownOptions<QueueConfig>('config.queue', {
  default: true,
  connections: true,
  outbox: true,
  jobs: true,
  middleware: true,
  maxPayloadBytes: true,
  encryptionKeys: true,
})

declare module '@facade/core' {
  interface AppConfig {
    queue?: QueueConfig
  }
}

/** The connection that exists without any config. */
export const FALLBACK_CONNECTION = 'sync'

const DEFAULT_PAYLOAD_LIMIT = 32 * 2 ** 20

export function payloadLimitOf(app: Application | undefined): number {
  const limit = readNumber(app?.config.get('queue.maxPayloadBytes')) ?? DEFAULT_PAYLOAD_LIMIT
  if (typeof limit === 'number' && limit > 0) return limit
  throw new ConfigError(
    'E_CONFIG_INVALID',
    `config.queue.maxPayloadBytes must be above 0, not ${show(limit)}.`,
  )
}
