import type { Token } from '@facade/core'
import { loggerKey, replacementOf } from '@facade/core/support'
import { Logger, type Target } from './logger.ts'

/** Core's own key, so that what other packages report lands here, and in the fake. */
export const logKey = loggerKey as Token<LogManager>

/** What the `Log` facade stands for: the default channel, and the way to the others. */
export class LogManager extends Logger {
  readonly #open: (name: string | undefined) => Target
  readonly #check: (name: string) => unknown

  constructor(open: (name: string | undefined) => Target, check: (name: string) => unknown) {
    super(() => this.#current().#open(undefined))
    this.#open = open
    this.#check = check
  }

  /**
   * A channel of `config.log.channels`. A name that is not there is an error.
   *
   * @example
   * Log.channel('audit').info('Role changed', { userId: 7 })
   */
  channel(name?: string): Logger {
    if (name !== undefined) this.#current().#check(name)
    return new Logger(() => this.#current().#open(name))
  }

  /** A channel that was taken before `Log.fake()` must not get past the fake. */
  #current(): LogManager {
    const fake = replacementOf(logKey)
    return typeof fake === 'object' && fake !== null && #open in fake ? fake : this
  }
}
