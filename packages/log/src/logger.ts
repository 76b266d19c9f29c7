import { invalidArgument } from '@facade/core/support'
import { runWithFields, toCall, type LogCall } from './entries/call.ts'
import { checkLevel, type LogLevel } from './entries/levels.ts'

/** Where a logger's calls go: to a channel, or to the fake's records. Neither method throws. */
export interface LogTarget {
  accepts(level: LogLevel): boolean
  write(call: LogCall): void
}

/**
 * Writes to one channel. No message, no context and no failure of the channel makes a call throw.
 * An `Error` in place of the message or of the context is logged under the key `error`.
 */
export class Logger {
  readonly #target: () => LogTarget

  /** @internal */
  constructor(target: () => LogTarget) {
    this.#target = target
  }

  /** @internal */
  static clone(this: void, logger: Logger): Logger {
    return new Logger(logger.#target)
  }

  trace(message: string | Error, context?: object): void {
    this.log('trace', message, context)
  }

  debug(message: string | Error, context?: object): void {
    this.log('debug', message, context)
  }

  /**
   * @example
   * Log.info('Order shipped', { orderId: 7 })
   */
  info(message: string | Error, context?: object): void {
    this.log('info', message, context)
  }

  warn(message: string | Error, context?: object): void {
    this.log('warn', message, context)
  }

  /**
   * @example
   * Log.error('The charge failed', { error, orderId: 7 })
   */
  error(message: string | Error, context?: object): void {
    this.log('error', message, context)
  }

  /** The highest level. It does not end the process. */
  fatal(message: string | Error, context?: object): void {
    this.log('fatal', message, context)
  }

  /** Writes at a level that is chosen at run time. */
  log(level: LogLevel, message: string | Error, context?: object): void {
    checkLevel(level)
    const target = this.#target()
    if (target.accepts(level)) target.write(toCall(level, message, context))
  }

  /**
   * Adds fields to everything that is logged inside `callback`, on any channel and across awaits.
   *
   * @example
   * server.use((request, response, next) => Log.withContext({ requestId: request.id }, next))
   */
  withContext<Result>(fields: object, callback: () => Result): Result {
    if (typeof callback !== 'function')
      throw invalidArgument('Log.withContext() takes the fields and a callback, inside which they apply.')
    return runWithFields(fields, callback)
  }
}
