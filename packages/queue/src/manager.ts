import type { DriverFactory, Token } from '@facade/core'
import { queueKey } from '@facade/core/support'
import type { Broker } from './broker.ts'
import { busKey } from './bus.ts'
import type { QueueConnection } from './contract.ts'
import type { JobClass } from './job.ts'
import { QueueClient, type Brokers } from './queue.ts'
import { standInFor } from './stand-ins.ts'

export interface QueueConfig {
  /** The connection that `Queue` uses. It may be left out if there is only one. */
  default?: string | undefined
  connections?: Readonly<Record<string, DriverFactory<QueueConnection>>>
  /** Every job class that may be pushed, and that a worker can run. */
  jobs?: readonly JobClass[]
  /** The most that one job may take when stored. By default 32 MiB. */
  maxPayloadBytes?: number | undefined
}

declare module '@facade/core' {
  interface AppConfig {
    queue?: QueueConfig
  }
}

/** Core's key, through which other packages queue their tasks. */
export const managerKey = queueKey as Token<QueueManager>

/** What the `Queue` facade stands for: the default connection, and the way to the others. */
export class QueueManager extends QueueClient {
  readonly #brokers: Brokers

  /** @internal */
  constructor(own: () => Broker) {
    const brokers: Brokers = {
      forJobs: () => standInFor(queueKey) ?? standInFor(busKey) ?? own(),
      forQueue: () => standInFor(queueKey) ?? own(),
    }
    super(brokers, undefined)
    this.#brokers = brokers
  }

  /**
   * A connection of `config.queue.connections`.
   *
   * @example
   * await Queue.connection('redis').size('shipping')
   */
  connection(name?: string): QueueClient {
    return new QueueClient(this.#brokers, name)
  }
}
