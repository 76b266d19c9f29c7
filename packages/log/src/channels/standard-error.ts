import type { LogEntry } from '../contract.ts'
import { formatPretty } from '../formats/pretty.ts'
import { standardError } from './line-writer.ts'

/** Writes an entry that no channel could take to standard error, after the reason. It needs no pino. */
export function writeToStandardError(entry: LogEntry, reason?: string): void {
  try {
    const notice = reason && formatPretty({ level: 'error', message: reason, context: {}, time: entry.time })
    standardError.write(`${notice ?? ''}${formatPretty(entry)}`)
  } catch {
    // Standard error is the last resort, so this failure cannot be reported.
  }
}
