import { ServiceProvider } from '@facade/core'
import { log, registerTask, toMilliseconds, withTimeout } from '@facade/core/support'
import { mailKey, MailManager, outboxKey } from './manager.ts'
import { mailTask } from './task.ts'
import { TransportOutbox } from './transport-outbox.ts'

/** Makes the `Mail` facade work, on the mailers of `config.mail`. A worker that sends queued mail needs it too. */
export class MailServiceProvider extends ServiceProvider {
  #underWay: ReadonlySet<Promise<unknown>> = new Set()
  #hasGivenUp = false

  override register(): void {
    const outbox = new TransportOutbox(this.app)
    this.#underWay = outbox.underWay
    this.app.instance(outboxKey, outbox)
    this.app.singleton(mailKey, () => new MailManager(outbox))
    registerTask(this.app, mailTask)
    // For mail that other providers send as they stop. It runs just before the transports close.
    this.app.terminating(() => this.drain())
  }

  /** Waits for mail under way, while the services that its templates use are still there. */
  override async drain(): Promise<void> {
    if (this.#underWay.size === 0 || this.#hasGivenUp) return
    const limit = toMilliseconds(this.app.config.get('mail.shutdownTimeout') ?? '60s')
    await withTimeout(Promise.allSettled(this.#underWay), limit, () => undefined).catch(() => {
      this.#hasGivenUp = true
      log('error', `Shutting down after ${limit} ms with ${this.#underWay.size} mail(s) still under way.`)
    })
  }
}
