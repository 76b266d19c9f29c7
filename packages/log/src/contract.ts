import type { Driver } from '@facade/core'
import type { LogLevel } from './entries/levels.ts'

/** One call of `Log`, as a channel gets it. */
export interface LogEntry {
  readonly level: LogLevel
  /** May hold line breaks and control characters, which a channel must not write as they are. */
  readonly message: string
  /** Already redacted, and plain JSON data: errors are objects with `name`, `message`, `stack` and `cause`. */
  readonly context: Readonly<Record<string, unknown>>
  /** In epoch milliseconds. */
  readonly time: number
}

/**
 * A place that entries are written to.
 *
 * @example
 * const alerts = (): LogChannel => ({ accepts: (level) => level === 'fatal', write: ({ message }) => page(message) })
 */
export interface LogChannel extends Driver {
  /** If it throws or rejects, the entry goes to standard error. Shutdown waits for a promise. */
  write(entry: LogEntry): unknown
  /** Whether the channel wants entries of this level. Without it, `config.log.level` decides. */
  accepts?: ((level: LogLevel) => boolean) | undefined
}
