import { isPlainObject } from '../../runtime/values.ts'
import type { TraceHeaders } from './messages.ts'

/** The total length of all trace headers, which is the W3C's limit for `baggage`. */
const MAX_LENGTH = 8192

/**
 * The entries that are valid HTTP headers, up to the length limit. The input comes from a subscriber or a stored job,
 * and may be anything.
 */
export function validTraceHeaders(given: unknown): TraceHeaders {
  let left = MAX_LENGTH
  const valid: [string, string][] = []
  for (const [name, value] of isPlainObject(given) ? Object.entries(given) : []) {
    if (typeof value !== 'string' || !/^[\w-]+$/.test(name) || !/^[ -~]*$/.test(value)) continue
    if (name.length + value.length > left) continue
    left -= name.length + value.length
    valid.push([name.toLowerCase(), value])
  }
  return Object.fromEntries(valid)
}
