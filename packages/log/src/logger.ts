import { AsyncLocalStorage } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { ArgumentError } from '@facade/core'
import { messageOf, show } from '@facade/core/support'
import { isLevel, LEVEL_NAMES, type LogLevel } from './levels.ts'
import { isError, setField, unreadable } from './plain.ts'

/** A call of the logger, with the fields of `withContext` merged in, and nothing converted yet. */
export interface Call {
  readonly level: LogLevel
  readonly message: string
  readonly context: Record<string, unknown>
}

/** Where a logger's calls go: to a channel, or to the fake's records. Neither method throws. */
export interface Target {
  accepts(level: LogLevel): boolean
  take(call: Call): void
}

const ambient = new AsyncLocalStorage<Record<string, unknown>>()

/**
 * Writes to one channel. No message, no context and no failure of the channel makes a call throw.
 * An `Error` in place of the message or of the context is logged under the key `error`.
 */
export class Logger {
  readonly #target: () => Target

  /** @internal */
  constructor(target: () => Target) {
    this.#target = target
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
    assertLevel(level)
    const target = this.#target()
    if (target.accepts(level)) target.take(toCall(level, message, context))
  }

  /**
   * Adds fields to everything that is logged inside `callback`, on any channel and across awaits.
   *
   * @example
   * server.use((request, response, next) => Log.withContext({ requestId: request.id }, next))
   */
  withContext<Result>(fields: object, callback: () => Result): Result {
    if (typeof callback !== 'function') {
      throw new ArgumentError(
        'E_ARGUMENT_INVALID',
        'Log.withContext() takes the fields and a callback, inside which they apply.',
      )
    }
    return ambient.run(withAmbient(fields), callback)
  }
}

export function assertLevel(level: LogLevel): void {
  if (isLevel(level)) return
  throw new ArgumentError('E_ARGUMENT_INVALID', `${show(level)} is not a level. Use one of ${LEVEL_NAMES}.`)
}

function toCall(level: LogLevel, message: unknown, given: unknown): Call {
  const context = withAmbient(given)
  if (typeof message === 'string') return { level, message, context }
  // From JavaScript, or a cast. It goes into the context, where it is redacted.
  const key = isError(message) && !('error' in context) ? 'error' : 'logged'
  if (Object(message) !== message) return { level, message: String(message), context }
  return { level, message: headlineOf(message), context: { ...context, [key]: message } }
}

function headlineOf(value: unknown): string {
  try {
    return isError(value) ? messageOf(value) : ''
  } catch (error) {
    return unreadable(error)
  }
}

function withAmbient(context: unknown): Record<string, unknown> {
  const fields = { ...ambient.getStore() }
  if (context === undefined || context === null) return fields
  try {
    if (isError(context)) fields.error = context
    else if (!isBagOfFields(context)) fields.context = context
    else for (const key of Object.keys(context)) setField(fields, key, read(context, key))
  } catch (error) {
    fields.context = unreadable(error)
  }
  return fields
}

/** A model's `toJSON` hides columns, a collection has no fields to spread, and a request's hold its raw headers. */
function isBagOfFields(context: {}): boolean {
  if (typeof context !== 'object') return false
  return !(Symbol.iterator in context || 'toJSON' in context || context instanceof EventEmitter)
}

function read(source: object, key: string): unknown {
  try {
    return (source as Record<string, unknown>)[key]
  } catch (error) {
    return unreadable(error)
  }
}
