import { ConfigError, token, type Application } from '@facade/core'
import { DriverManager, messageOf, withTimeout } from '@facade/core/support'
import { FALLBACK_CHANNEL } from '../config.ts'
import type { LogChannel, LogEntry } from '../contract.ts'
import { consoleChannel } from '../drivers/console.ts'
import type { LogCall } from '../entries/call.ts'
import { toPlain, truncate } from '../entries/plain.ts'
import { LogError } from '../errors.ts'
import type { LogTarget } from '../logger.ts'
import type { LogBackend } from '../manager.ts'
import { settingsOf } from './settings.ts'
import { writeToStandardError } from './standard-error.ts'
import { ChannelWriter, FLUSH_TIMEOUT } from './writer.ts'

export const channelsKey = token.for<AppBackend>('log.channels')

/** An application's channels, from their first use to their last flush. */
export class AppBackend implements LogBackend {
  readonly #app: Application
  readonly #drivers: DriverManager<LogChannel, ChannelWriter>
  readonly #writers: ChannelWriter[] = []
  /** A channel that logs while it is being built would otherwise be built again, without end. */
  #isBuilding = false

  constructor(app: Application) {
    this.#app = app
    this.#drivers = new DriverManager<LogChannel, ChannelWriter>(app, {
      section: 'log',
      collection: 'channels',
      fallback: { name: FALLBACK_CHANNEL, factory: consoleChannel() },
      wrap: (channel, name) => this.#wrap(channel, name),
    })
    // Added after the manager's own callback, so that it runs before the channels close.
    app.terminating(() => this.#flush())
  }

  /** Builds the channel on first use. Unlike {@link target}, it throws if that fails. */
  writer(name?: string): ChannelWriter {
    const wasBuilding = this.#isBuilding
    this.#isBuilding = true
    try {
      return this.#drivers.get(name)
    } finally {
      this.#isBuilding = wasBuilding
    }
  }

  resolveName(name?: string): string {
    return this.#drivers.resolveName(name)
  }

  target(name: string | undefined): LogTarget {
    const writer = this.#writerOrStandardError(name)
    return { accepts: (level) => writer.accepts(level), write: (call) => this.#write(call, writer) }
  }

  /** If a channel is not available, as late in a shutdown, its entries go to standard error. */
  #writerOrStandardError(name: string | undefined): ChannelWriter {
    if (this.#isBuilding) return this.#standardErrorWriter(undefined)
    try {
      return this.writer(name)
    } catch (error) {
      const isClosed = (Object(error) as { code?: unknown }).code === 'E_APPLICATION_CLOSED'
      return this.#standardErrorWriter(isClosed ? undefined : `The log cannot be used: ${messageOf(error)}`)
    }
  }

  #standardErrorWriter(reason: string | undefined): ChannelWriter {
    return new ChannelWriter(
      { write: (entry) => writeToStandardError(entry, reason) },
      'stderr',
      this.#acceptsByDefault,
    )
  }

  readonly #acceptsByDefault = (level: LogEntry['level']) => settingsOf(this.#app).accepts(level)

  #write({ level, message, context }: LogCall, writer: ChannelWriter): void {
    const time = Date.now()
    try {
      const plain = toPlain(context, settingsOf(this.#app).isSecret)
      writer.write({ level, message: truncate(message), context: plain, time })
    } catch (error) {
      // The settings are broken, so there is no telling which fields are secret.
      writeToStandardError(
        { level, message: truncate(message), context: {}, time },
        `The log cannot be used: ${messageOf(error)}`,
      )
    }
  }

  #wrap(channel: LogChannel, name: string): ChannelWriter {
    if (typeof channel.write !== 'function')
      throw new ConfigError('E_CONFIG_INVALID', `The log channel '${name}' needs a write(entry) method.`)
    const writer = new ChannelWriter(channel, name, this.#acceptsByDefault)
    this.#writers.push(writer)
    return writer
  }

  async #flush(): Promise<void> {
    const writes = this.#writers.flatMap(({ pending }) => [...pending])
    const tooSlow = `Some log entries were still being written after ${FLUSH_TIMEOUT} ms. Give the channel a time-out.`
    await withTimeout(Promise.all(writes), FLUSH_TIMEOUT, () => new LogError('E_LOG_UNAVAILABLE', tooSlow))
  }
}
