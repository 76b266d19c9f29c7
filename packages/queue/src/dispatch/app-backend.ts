import { ApplicationError, token, type Application } from '@facade/core'
import { DriverManager, findTask, log, show, warnOfMinifiedNames } from '@facade/core/support'
import { Lazy } from 'internal-lazy'
import { FALLBACK_CONNECTION, payloadLimitOf } from '../config.ts'
import type { JobMessage, QueueConnection } from '../contract.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { SyncConnection, syncConnection } from '../drivers/sync.ts'
import { unsupportedByDriver } from '../errors.ts'
import { encryptionKeysOf, type EncryptionKeys } from '../jobs/encryption.ts'
import type { JobClass } from '../jobs/job.ts'
import { registryOf } from '../jobs/registry.ts'
import { AppOutbox } from '../outbox/app-outbox.ts'
import { outboxes } from '../outbox/transaction.ts'
import { checkWorkOptions, type Worker, type WorkOptions } from '../worker/options.ts'
import { Run, type JobEnvironment } from '../worker/run.ts'
import type { QueueWorker } from '../worker/worker.ts'
import type { QueueBackend } from './backend.ts'
import { findBatch, type Batch } from './batch.ts'
import { connectionNames } from './published.ts'

export const backendKey = token.for<AppBackend>('queue.backend', {
  hint: "Add QueueServiceProvider, from '@facade/queue', to the providers of createApp().",
})

const workerClass = new Lazy(async () => (await import('../worker/worker.ts')).QueueWorker)

/** The real connections and workers of one application. */
export class AppBackend implements QueueBackend {
  readonly outbox: AppOutbox
  readonly #app: Application
  readonly #environment: JobEnvironment
  readonly #connections: DriverManager<QueueConnection, QueueConnection>
  readonly #immediate: QueueConnection
  readonly #workers = new Set<QueueWorker>()
  readonly #warnedOfPriority = new WeakSet<QueueConnection>()
  /** Workers that were started outside a provider's `boot()`, and so are not started again after a hot reload. */
  readonly #startedAfterBoot = new WeakSet<QueueWorker>()

  constructor(app: Application, currentFake: () => QueueBackend | undefined) {
    this.#app = app
    this.outbox = new AppOutbox(app, (name) => this.open(name))
    this.#environment = {
      find: (name) => registryOf(app).find(name) ?? findTask(app, name),
      scope: (callback) => app.scope(callback),
      storedNameOf: (Class) => this.storedNameOf(Class),
      maxPayloadBytes: () => this.maxPayloadBytes(),
      encryptionKeys: () => this.encryptionKeys(),
      checkAddition: (messages) => currentFake()?.checkRealAddition?.(messages),
    }
    this.#immediate = this.#prepare(new SyncConnection(), FALLBACK_CONNECTION)
    this.#connections = new DriverManager(app, {
      section: 'queue',
      collection: 'connections',
      fallback: { name: FALLBACK_CONNECTION, factory: syncConnection() },
      wrap: (connection, name) => this.#prepare(connection, name),
    })
  }

  storedNameOf(Class: JobClass): string {
    return registryOf(this.#app).require(Class)
  }

  maxPayloadBytes(): number {
    return payloadLimitOf(this.#app)
  }

  encryptionKeys(): EncryptionKeys {
    return encryptionKeysOf(this.#app)
  }

  resolveName(connection: string | undefined): string {
    return this.#connections.resolveName(connection)
  }

  route(connection: string | undefined, messages: readonly JobMessage[]): QueueConnection {
    const target = this.open(connection)
    if (!target.supportsDebounce && messages.some(({ debounceKey }) => debounceKey !== undefined))
      throw unsupportedByDriver('debounce')
    const ignoresPriority =
      !target.supportsPriority && messages.some(({ priority }) => priority !== undefined)
    if (ignoresPriority && !this.#warnedOfPriority.has(target)) {
      this.#warnedOfPriority.add(target)
      log(
        'warn',
        `The queue connection ${show(this.resolveName(connection))} has no priorities, and ignores that of a job.`,
      )
    }
    return target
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
    this.#refuseIfStopping()
    const connection = this.open(options.connection)
    const isAfterBoot = this.#app.state === 'running'
    // A worker that stops at an empty queue must first get the jobs that wait in the outbox.
    if (this.outbox.get() && checkWorkOptions(options).stopWhenEmpty) {
      await this.#app.run(() => this.outbox.catchUp(this.resolveName(options.connection)))
      this.#refuseIfStopping()
    }
    const onStop: WorkOptions['onStop'] = async (reason) => {
      await this.#forget(worker)
      return options.onStop?.(reason)
    }
    // Copied now, as the caller may change its options while the worker's code loads.
    const settings = { ...options, onStop }
    const worker = await workerClass.use((QueueWorker) => {
      // The worker is made in the application's context, so that what it reports goes to this application's log.
      const made = this.#app.run(() => new QueueWorker(connection, this.#environment, settings))
      this.#workers.add(made)
      if (isAfterBoot) this.#startedAfterBoot.add(made)
      return made
    })
    const stop = async () => {
      try {
        await worker.stop()
      } finally {
        await this.#forget(worker)
      }
    }
    try {
      await worker.started
    } catch (error) {
      await this.#forget(worker)
      throw error
    }
    if (this.#workers.has(worker) && this.#app.state !== 'stopping')
      this.#app.run(() => this.outbox.startRelays(this.resolveName(options.connection)))
    return { stop, [Symbol.asyncDispose]: stop }
  }

  /** `deadline` ends their grace early. */
  async stopWorkers(deadline?: AbortSignal): Promise<void> {
    // A worker whose code is still loading is to be stopped too.
    if (workerClass.isLoading) await workerClass.use(() => {})
    const isHotReload = this.#app.state === 'running'
    if (isHotReload && [...this.#workers].some((worker) => this.#startedAfterBoot.has(worker)))
      log(
        'warn',
        "A hot reload stops a worker. To have it started again, call Queue.work() in a provider's boot().",
      )
    const hurry = () => this.#workers.forEach((worker) => worker.hurry())
    if (deadline?.aborted) hurry()
    deadline?.addEventListener('abort', hurry)
    const results = await Promise.allSettled([
      ...[...this.#workers].map((worker) => worker.stop()),
      this.outbox.stopRelays(),
    ])
    this.#workers.clear()
    // A worker that was still starting during a hot reload has started them again.
    await this.outbox.stopRelays()
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  #refuseIfStopping(): void {
    if (this.#app.state === 'stopping')
      throw new ApplicationError(
        'E_APPLICATION_CLOSED',
        'Cannot start a worker: the application is shutting down.',
      )
  }

  async #forget(worker: QueueWorker): Promise<void> {
    this.#workers.delete(worker)
    if (this.#workers.size === 0) await this.outbox.stopRelays()
  }

  #prepare(connection: QueueConnection, name: string): QueueConnection {
    outboxes.set(connection, () => this.outbox.get())
    connectionNames.set(connection, name)
    if (connection instanceof SyncConnection)
      connection.runWith((delivery) => new Run(delivery, connection, this.#environment).finish())
    // Minified names matter only where jobs outlive the process, and may be run by another build.
    else if (!(connection instanceof MemoryConnection))
      warnOfMinifiedNames(registryOf(this.#app).classNames(), 'jobName')
    return connection
  }
}
