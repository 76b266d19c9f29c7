import { ArgumentError } from '@facade/core'
import {
  assertTally,
  matches,
  optionalService,
  record,
  show,
  traceAssertions,
  verdictOf,
} from '@facade/core/support'
import { channelsKey, FALLBACK_CHANNEL } from './channels.ts'
import type { LogLevel } from './levels.ts'
import { assertLevel } from './logger.ts'
import { LogManager } from './manager.ts'
import { isError } from './plain.ts'

/** One call that the fake caught. */
export interface LoggedEntry {
  readonly level: LogLevel
  readonly message: string
  /** As it was given, with the fields of `withContext`: not redacted, and an `Error` is still one. */
  readonly context: Readonly<Record<string, unknown>>
  readonly channel: string
}

/** The whole message, a pattern for it, or a test of the entry. */
export type LogMatcher = string | RegExp | ((entry: LoggedEntry) => boolean)

/** Records the calls of all channels and all levels, and writes nothing. */
export class FakeLog extends LogManager {
  static {
    traceAssertions(this)
  }

  readonly #entries: LoggedEntry[]

  /** @internal */
  constructor() {
    const entries: LoggedEntry[] = []
    // With an application, a name that its config lacks is refused here too.
    const resolveName = (name: string | undefined) =>
      optionalService(channelsKey)?.resolveName(name) ?? name ?? FALLBACK_CHANNEL
    super((name) => {
      const channel = resolveName(name)
      return {
        accepts: () => true,
        take: (call) => void entries.push({ ...call, context: copyOf(call.context), channel }),
      }
    }, resolveName)
    this.#entries = entries
  }

  /** The entries so far, oldest first: all of them, or those that match. */
  logged(level?: LogLevel, matcher?: LogMatcher): LoggedEntry[] {
    if (level !== undefined) assertLevel(level)
    const isMeant = toPredicate(matcher)
    return this.#entries.filter((entry) => (level === undefined || entry.level === level) && isMeant(entry))
  }

  /**
   * Asserts that an entry was logged. Its context must have the given fields, which may hold matchers.
   *
   * @example
   * Log.assertLogged('info', 'Order shipped', { orderId: 7 })
   */
  assertLogged(level: LogLevel, matcher?: LogMatcher, fields?: object): void {
    this.#assert(level, matcher, fields, undefined)
  }

  assertNotLogged(level: LogLevel, matcher?: LogMatcher, fields?: object): void {
    this.#assert(level, matcher, fields, 0)
  }

  assertNothingLogged(): void {
    this.#tally('anything', this.#entries.length, 0)
  }

  #assert(level: LogLevel, matcher: LogMatcher | undefined, fields: object | undefined, expected?: 0): void {
    assertLevel(level)
    if (fields !== undefined && typeof fields !== 'object')
      throw new ArgumentError('E_ARGUMENT_INVALID', `${show(fields)} is not an object of fields to look for.`)
    const wanted = isError(fields) ? { error: fields } : fields
    const found = this.logged(level, matcher).filter(({ context }) =>
      Object.entries(wanted ?? {}).every(([key, value]) => matches(value, context[key])),
    )
    const what =
      typeof matcher === 'function' ? 'a matching entry' : matcher === undefined ? 'an entry' : show(matcher)
    this.#tally(`${what} of level ${level}${wanted ? ` with ${show(wanted)}` : ''}`, found.length, expected)
  }

  #tally(subject: string, found: number, expected: number | undefined): void {
    assertTally({ subject, verb: 'logged', found, expected, happened: () => this.#entries.map(describe) })
  }
}

/** The real logger takes any context, so one that is too deep to copy is kept as it is. */
function copyOf(context: Record<string, unknown>): Record<string, unknown> {
  try {
    return record(context)
  } catch {
    return context
  }
}

function toPredicate(matcher: LogMatcher | undefined): (entry: LoggedEntry) => boolean {
  if (matcher === undefined) return () => true
  if (typeof matcher === 'function') return (entry) => verdictOf(matcher(entry))
  // `search`, because `test` keeps its place in a global pattern.
  if (matcher instanceof RegExp) return ({ message }) => message.search(matcher) >= 0
  if (typeof matcher === 'string' || 'asymmetricMatch' in Object(matcher))
    return ({ message }) => matches(matcher, message)
  throw new ArgumentError(
    'E_ARGUMENT_INVALID',
    `${show(matcher)} is not a message, a regular expression or a function. Fields come after one of those.`,
  )
}

function describe({ level, message, context, channel }: LoggedEntry): string {
  const fields = Object.keys(context).length > 0 ? ` ${show(context)}` : ''
  return `${level} ${show(message)}${fields} (channel ${show(channel)})`
}
