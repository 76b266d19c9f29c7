import { ApplicationError, ConfigError, token, type Application } from '@facade/core'
import { DriverManager, findTask, log, show, type Task } from '@facade/core/support'
import { findBatch, type Batch } from './batch.ts'
import type { JobMessage, QueueConnection } from './contract.ts'
import { MemoryConnection } from './drivers/memory/connection.ts'
import { SyncConnection, syncConnection } from './drivers/sync.ts'
import type { JobClass } from './job.ts'
import type { Admission } from './message.ts'
import { registryOf } from './registry.ts'
import { Run, type Host } from './run.ts'
import { QueueWorker, type Worker, type WorkOptions } from './worker.ts'

/** The connection that exists without any config. */
export const FALLBACK_CONNECTION = 'sync'

const DEFAULT_PAYLOAD_LIMIT = 32 * 2 ** 20

/** Stands between the API and the connections. A fake has its own, and shares all the code above it. */
export interface Broker extends Admission {
  /** Learns of a task that is about to be pushed. */
  introduce?(task: Task<never>): void
  /** The name that a connection has in the config, or the error for one that it lacks. */
  resolveName(connection: string | undefined): string
  /** Where these messages go, which must stay together. */
  route(connection: string | undefined, messages: readonly JobMessage[]): QueueConnection
  /** Where a message goes that is to run at once. */
  routeImmediate(message: JobMessage): QueueConnection
  /** The connection that answers questions about this name. */
  open(connection: string | undefined): QueueConnection
  findBatch(id: string, connection: string | undefined): Promise<Batch | undefined>
  work(options: WorkOptions): Promise<Worker>
}

export const brokerKey = token.for<AppBroker>('queue.broker', {
  hint: "Add QueueServiceProvider, from '@facade/queue', to the providers of createApp().",
})

export function payloadLimitOf(app: Application | undefined): number {
  const limit: unknown = app?.config.get('queue.maxPayloadBytes') ?? DEFAULT_PAYLOAD_LIMIT
  if (typeof limit === 'number' && limit > 0) return limit
  throw new ConfigError(
    'E_CONFIG_INVALID',
    `config.queue.maxPayloadBytes must be above 0, not ${show(limit)}.`,
  )
}

/** The real connections and workers of one application. */
export class AppBroker implements Broker {
  readonly #app: Application
  readonly #host: Host
  readonly #connections: DriverManager<QueueConnection, QueueConnection>
  readonly #immediate: QueueConnection
  readonly #workers = new Set<QueueWorker>()

  constructor(app: Application) {
    this.#app = app
    this.#host = {
      find: (name) => registryOf(app).find(name) ?? findTask(app, name),
      scope: (callback) => app.scope(callback),
    }
    this.#immediate = this.#adopt(new SyncConnection())
    this.#connections = new DriverManager(app, {
      section: 'queue',
      collection: 'connections',
      fallback: { name: FALLBACK_CONNECTION, factory: syncConnection() },
      wrap: (connection) => this.#adopt(connection),
    })
  }

  admit(Class: JobClass): string {
    return registryOf(this.#app).require(Class)
  }

  maxPayloadBytes(): number {
    return payloadLimitOf(this.#app)
  }

  resolveName(connection: string | undefined): string {
    return this.#connections.resolveName(connection)
  }

  route(connection: string | undefined): QueueConnection {
    return this.open(connection)
  }

  routeImmediate(): QueueConnection {
    return this.#immediate
  }

  open(connection: string | undefined): QueueConnection {
    return this.#connections.get(connection)
  }

  findBatch(id: string, connection: string | undefined): Promise<Batch | undefined> {
    return findBatch(id, this.open(connection).batches)
  }

  async work(options: WorkOptions): Promise<Worker> {
    if (this.#app.state === 'stopping')
      throw new ApplicationError(
        'E_APPLICATION_CLOSED',
        'Cannot start a worker: the application is shutting down.',
      )
    const connection = this.open(options.connection)
    // In the application's context, so that what the worker reports goes to this application's log.
    const worker = this.#app.run(() => new QueueWorker(connection, this.#host, options))
    const stop = () => worker.stop().finally(() => this.#workers.delete(worker))
    this.#workers.add(worker)
    try {
      await worker.started
    } catch (error) {
      this.#workers.delete(worker)
      throw error
    }
    return { stop, [Symbol.asyncDispose]: stop }
  }

  async stopWorkers(): Promise<void> {
    const results = await Promise.allSettled([...this.#workers].map((worker) => worker.stop()))
    this.#workers.clear()
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  #adopt(connection: QueueConnection): QueueConnection {
    if (connection instanceof SyncConnection)
      connection.runWith((delivery) => new Run(delivery, connection, this.#host).finish())
    else if (!(connection instanceof MemoryConnection)) this.#warnOfUnstableNames()
    return connection
  }

  /** Only jobs that outlive the process can meet another build. */
  #warnOfUnstableNames(): void {
    const names = registryOf(this.#app).unstableNames()
    if (names.length === 0) return
    log(
      'warn',
      `The job names ${show(names)} look minified. After a deploy they may mean other jobs: give each a static jobName.`,
    )
  }
}
