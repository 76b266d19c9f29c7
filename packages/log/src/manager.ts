import type { Token } from '@facade/core'
import { followFake, followMocks, loggerKey, processWide } from '@facade/core/support'
import { Logger, type LogTarget } from './logger.ts'

/** Core's own key, so that what other packages report reaches this log, or its fake. */
export const logKey = loggerKey as Token<LogManager>

/** Where a manager sends its calls: to the application's channels, or to a fake's records. */
export interface LogBackend {
  /** The name that a channel has in the config, or the error for one that it lacks. */
  resolveName(name: string | undefined): string
  /** With no name, that of the default channel. */
  target(name: string | undefined): LogTarget
}

/** By manager, so that one from another copy of this package is recognised. */
const backends = processWide('@facade/log:backends', () => new WeakMap<object, LogBackend>())

/** The service behind the `Log` facade: the default channel, and access to the others by name. */
export class LogManager extends Logger {
  static {
    followMocks(logKey, [
      { Class: this, derives: { channel: Logger } },
      { Class: Logger, runsOnSpy: ['withContext'], clone: Logger.clone },
    ])
  }

  readonly #backend: LogBackend

  /** @internal */
  constructor(backend: LogBackend) {
    super(() => this.#currentBackend().target(undefined))
    this.#backend = backend
    backends.set(this, backend)
  }

  /**
   * A channel of `config.log.channels`. A name that is not there is an error.
   *
   * @example
   * Log.channel('audit').info('Role changed', { userId: 7 })
   */
  channel(name?: string): Logger {
    if (name !== undefined) this.#currentBackend().resolveName(name)
    return new Logger(() => this.#currentBackend().target(name))
  }

  /** Looked up on each call, because a channel may be kept from before a fake, or for longer than one. */
  #currentBackend(): LogBackend {
    const current = followFake(logKey, this)
    return current === this ? this.#backend : (backends.get(current as object) ?? this.#backend)
  }
}
