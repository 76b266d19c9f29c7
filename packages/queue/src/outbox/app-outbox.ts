import { ConfigError, type Application } from '@facade/core'
import { withoutContext } from '@facade/core/support'
import type { QueueConnection } from '../contract.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { SyncConnection } from '../drivers/sync.ts'
import type { Outbox } from './contract.ts'
import { Relay } from './relay.ts'

/** The outbox of one application, and the relays that run while it has a worker. */
export class AppOutbox {
  readonly #app: Application
  readonly #open: (connection: string) => QueueConnection
  /** By factory, since `Config.set` may replace that. */
  readonly #outboxes = new Map<unknown, Outbox>()
  readonly #relays = new Map<string, Relay>()
  #stopListening: (() => void) | undefined
  /** The stops and catch-ups that are under way, which a shutdown waits for too. */
  #underWay = Promise.resolve()

  constructor(app: Application, open: (connection: string) => QueueConnection) {
    this.#app = app
    this.#open = open
    app.terminating(async () => {
      for (const outbox of this.#outboxes.values()) await outbox.close?.()
    }, 'closing the outbox')
  }

  /** The outbox of the config, if it has one. */
  get(): Outbox | undefined {
    const factory = this.#app.config.get('queue.outbox')
    if (!factory) return undefined
    const outbox =
      this.#outboxes.get(factory) ??
      (typeof factory === 'function'
        ? withoutContext(() => factory({ app: this.#app, name: 'outbox' }))
        : undefined)
    if (typeof outbox?.insert !== 'function')
      throw new ConfigError(
        'E_CONFIG_INVALID',
        "config.queue.outbox is not an outbox. Set it to postgresOutbox({ url }), from '@facade/queue/outbox'.",
      )
    this.#outboxes.set(factory, outbox)
    return outbox
  }

  /** Starts the relays for a worker on this connection. */
  startRelays(ownConnection: string): void {
    const outbox = this.get()
    if (!outbox) return
    for (const name of Object.keys(this.#app.config.get('queue.connections') ?? {})) {
      const target = this.#relays.has(name) ? undefined : this.#targetOf(name, name === ownConnection)
      if (target) this.#relays.set(name, new Relay(outbox, name, target).start())
    }
    this.#stopListening ??= outbox.listen((name) => this.#relays.get(name)?.wake())
  }

  /** Moves the rows that are waiting for this connection now. */
  async catchUp(name: string): Promise<void> {
    const target = this.#targetOf(name, true)
    if (!target) return
    const moving = new Relay(this.get()!, name, target).drain(() => this.#app.state === 'stopping')
    this.#track([moving])
    await moving
  }

  async stopRelays(): Promise<void> {
    this.#stopListening?.()
    this.#stopListening = undefined
    this.#track([...this.#relays.values()].map((relay) => relay.stop()))
    this.#relays.clear()
    await this.#underWay
  }

  #track(work: readonly Promise<void>[]): void {
    this.#underWay = Promise.allSettled([this.#underWay, ...work]).then(() => {})
  }

  /** The connection, if this process is a place for its rows. In memory, they would be lost without a worker here. */
  #targetOf(name: string, hasWorker: boolean): QueueConnection | undefined {
    try {
      const target = this.#open(name)
      const isDeadEnd = target instanceof SyncConnection || (target instanceof MemoryConnection && !hasWorker)
      return isDeadEnd ? undefined : target
    } catch {
      // A connection that this process does not use may lack its environment variables. Its own workers move its rows.
      return undefined
    }
  }
}
