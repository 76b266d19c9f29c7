import { ServiceProvider, type ShutdownContext } from '@facade/core'
import { brand, declareConfig, nameService, replacementOf } from '@facade/core/support'
import { payloadLimitOf, QUEUE_CONFIG } from './config.ts'
import { AppBackend, backendKey } from './dispatch/app-backend.ts'
import { busKey, currentFakeBackend } from './dispatch/bus.ts'
import { encryptionKeysOf } from './jobs/encryption.ts'
import { warnOfStatics } from './jobs/members.ts'
import { registryOf } from './jobs/registry.ts'
import { managerKey, QueueManager } from './manager.ts'
import { scheduleKey, TaskSchedule } from './schedule/schedule.ts'
import type { Scheduler } from './schedule/scheduler.ts'
import { configuredMiddlewareOf } from './worker/middleware.ts'

/** Makes `Queue`, `Bus` and `Schedule` work, on the connections and jobs of `config.queue`. */
export class QueueServiceProvider extends ServiceProvider {
  static {
    brand(this, '@facade/queue:QueueServiceProvider')
  }

  #backend: AppBackend | undefined
  readonly #schedulers = new Set<Scheduler>()

  override register(): void {
    declareConfig(this.app, 'queue', QUEUE_CONFIG)
    const backend = (this.#backend = this.app.instance(
      backendKey,
      new AppBackend(this.app, currentFakeBackend),
    ))
    this.app.singleton(managerKey, () => new QueueManager(() => backend))
    const state = { app: this.app, backend, tasks: new Map(), schedulers: this.#schedulers }
    this.app.instance(scheduleKey, new TaskSchedule(state))
    nameService(this.app, 'queue', managerKey)
    nameService(this.app, 'bus', busKey)
  }

  /** Reads the config now, so that a mistake in it stops the start and not the first push. */
  override boot(): void {
    registryOf(this.app).classes().forEach(warnOfStatics)
    configuredMiddlewareOf(this.app)
    payloadLimitOf(this.app)
    encryptionKeysOf(this.app)
    if (this.app.config.get('queue.outbox'))
      this.app.addHealthCheck('outbox', () =>
        replacementOf(managerKey) ? undefined : this.#backend!.outbox.get()?.ping?.(),
      )
  }

  override async drain(context?: ShutdownContext): Promise<void> {
    await Promise.all([
      ...[...this.#schedulers].map((scheduler) => scheduler.stop()),
      this.#backend?.stopWorkers(context?.signal),
    ])
  }
}
