import { ConfigError, token, type Application } from '@facade/core'
import { DriverManager, messageOf, withTimeout } from '@facade/core/support'
import type { LogChannel, LogEntry } from './contract.ts'
import { consoleChannel } from './drivers/console.ts'
import { LogError } from './errors.ts'
import type { Call, Target } from './logger.ts'
import { Outlet, rescue } from './outlet.ts'
import { cut, toPlain } from './plain.ts'
import { settingsOf } from './settings.ts'

/** The channel that exists without any config. */
export const FALLBACK_CHANNEL = 'console'

/** How long shutdown waits for entries that are still on their way, in milliseconds. */
export const FLUSH_GRACE = 5000

export const channelsKey = token.for<Channels>('log.channels')

/** An application's channels, from their first use to their last flush. */
export class Channels {
  readonly #app: Application
  readonly #drivers: DriverManager<LogChannel, Outlet>
  readonly #outlets: Outlet[] = []
  /** A channel that logs while it is being built would otherwise be built again, without end. */
  #isOpening = false

  constructor(app: Application) {
    this.#app = app
    this.#drivers = new DriverManager<LogChannel, Outlet>(app, {
      section: 'log',
      collection: 'channels',
      fallback: { name: FALLBACK_CHANNEL, factory: consoleChannel() },
      wrap: (channel, name) => this.#wrap(channel, name),
    })
    // Added after the manager's own callback, so that it runs before the channels close.
    app.terminating(() => this.#flush())
  }

  get(name?: string): Outlet {
    const wasOpening = this.#isOpening
    this.#isOpening = true
    try {
      return this.#drivers.get(name)
    } finally {
      this.#isOpening = wasOpening
    }
  }

  resolveName(name?: string): string {
    return this.#drivers.resolveName(name)
  }

  target(name: string | undefined): Target {
    const outlet = this.#outletOrRescue(name)
    return { accepts: (level) => outlet.accepts(level), take: (call) => this.#hand(call, outlet) }
  }

  /** If a channel cannot be had, as late in a shutdown, standard error stands in for it. */
  #outletOrRescue(name: string | undefined): Outlet {
    if (this.#isOpening) return this.#standIn(undefined)
    try {
      return this.get(name)
    } catch (error) {
      const isClosed = (Object(error) as { code?: unknown }).code === 'E_APPLICATION_CLOSED'
      return this.#standIn(isClosed ? undefined : `The log cannot be used: ${messageOf(error)}`)
    }
  }

  #standIn(reason: string | undefined): Outlet {
    return new Outlet({ write: (entry) => rescue(entry, reason) }, 'stderr', this.#acceptsByDefault)
  }

  readonly #acceptsByDefault = (level: LogEntry['level']) => settingsOf(this.#app).accepts(level)

  #hand({ level, message, context }: Call, outlet: Outlet): void {
    const time = Date.now()
    try {
      const plain = toPlain(context, settingsOf(this.#app).isSecret)
      outlet.write({ level, message: cut(message), context: plain, time })
    } catch (error) {
      // The settings are broken, so nobody knows what in the context is secret.
      rescue(
        { level, message: cut(message), context: {}, time },
        `The log cannot be used: ${messageOf(error)}`,
      )
    }
  }

  #wrap(channel: LogChannel, name: string): Outlet {
    if (typeof channel.write !== 'function')
      throw new ConfigError('E_CONFIG_INVALID', `The log channel '${name}' needs a write(entry) method.`)
    const outlet = new Outlet(channel, name, this.#acceptsByDefault)
    this.#outlets.push(outlet)
    return outlet
  }

  async #flush(): Promise<void> {
    const writes = this.#outlets.flatMap(({ pending }) => [...pending])
    const tooSlow = `Some log entries were still being written after ${FLUSH_GRACE} ms. Give the channel a time-out.`
    await withTimeout(Promise.all(writes), FLUSH_GRACE, () => new LogError('E_LOG_UNAVAILABLE', tooSlow))
  }
}
