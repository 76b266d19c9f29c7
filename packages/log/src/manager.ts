import type { Token } from '@facade/core'
import { followFake, loggerKey } from '@facade/core/support'
import { Logger, type Target } from './logger.ts'

/** Core's own key, so that what other packages report lands here, and in the fake. */
export const logKey = loggerKey as Token<LogManager>

/** What the `Log` facade stands for: the default channel, and the way to the others. */
export class LogManager extends Logger {
  readonly #open: (name: string | undefined) => Target
  readonly #check: (name: string) => unknown

  /** @internal */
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

  /** A channel may be kept from before a fake, or for longer than one, and follows the change. */
  #current(): LogManager {
    const current = followFake(logKey, this)
    return typeof current === 'object' && current !== null && #open in current ? current : this
  }
}
