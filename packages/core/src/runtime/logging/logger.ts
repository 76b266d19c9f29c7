import { inspect } from 'node:util'
import { token } from '../container/key.ts'
import { currentFields, valuesOf } from '../context/fields.ts'
import { optionalService } from '../facade/services.ts'
import { dismissAmbiguity } from '../layers/layers.ts'

/** The levels at which packages write. A logger may have more. */
export type ReportLevel = 'info' | 'warn' | 'error'

/** What every package needs of a logger. `@facade/log` provides one, and so can any other provider. */
export interface Logger {
  log(level: ReportLevel, message: string, context?: Record<string, unknown>): void
}

export const loggerKey = token.for<Logger>('log', {
  hint: 'Install @facade/log and add LogServiceProvider to the providers of createApp().',
})

/** Writes to the current logger, or to standard error if there is none or it fails. Never throws. */
export function log(level: ReportLevel, message: string, context?: Record<string, unknown>): void {
  let fields = context
  try {
    const logger = optionalService(loggerKey)
    if (logger) return context ? logger.log(level, message, context) : logger.log(level, message)
    if (currentFields()) fields = { ...valuesOf(currentFields()), ...context }
  } catch (error) {
    // The logger itself has failed, and there is nowhere to report that. The entry goes to standard error.
    dismissAmbiguity(error)
  }
  const text = `${message}${fields ? ` ${inspect(fields, { depth: 4 })}` : ''}`
  // Indented, so that a line break in a user's text cannot pass for the start of another entry.
  process.stderr.write(`[facade] ${level}: ${text.replaceAll(/\r\n?|\n/g, '\n  ')}\n`)
}

/** Logs an error that no caller is waiting for, such as that of a refresh in the background. */
export function report(message: string, error: unknown, context?: Record<string, unknown>): void {
  log('error', message, { ...context, error })
}
