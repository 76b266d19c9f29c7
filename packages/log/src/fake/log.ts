import { types } from 'node:util'
import {
  assertTally,
  invalidArgument,
  isMatcher,
  matches,
  show,
  traceAssertions,
  verdictOf,
  type Recording,
} from '@facade/core/support'
import { checkLevel, type LogLevel } from '../entries/levels.ts'
import { isError } from '../entries/plain.ts'
import { LogManager } from '../manager.ts'
import { FakeBackend, type LoggedEntry } from './backend.ts'

/** The whole message, a pattern for it, or a test of the entry. */
export type LogMatcher = string | RegExp | ((entry: LoggedEntry) => boolean)

/** Records the calls of all channels and all levels, and writes nothing. */
export class FakeLog extends LogManager {
  static {
    traceAssertions(this)
  }

  readonly #entries: readonly Recording<LoggedEntry>[]

  /** @internal */
  constructor() {
    const backend = new FakeBackend()
    super(backend)
    this.#entries = backend.entries
  }

  /** The entries so far, oldest first: all of them, or those that match. */
  logged(level?: LogLevel, matcher?: LogMatcher): LoggedEntry[] {
    if (level !== undefined) checkLevel(level)
    const isMatch = toPredicate(matcher)
    return this.#entries
      .filter((entry) => (level === undefined || entry.live.level === level) && entry.passes(isMatch))
      .map(({ value }) => value)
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
    this.#assertCount('anything', this.#entries.length, 0)
  }

  #assert(level: LogLevel, matcher: LogMatcher | undefined, fields: object | undefined, expected?: 0): void {
    checkLevel(level)
    if (fields !== undefined && typeof fields !== 'object')
      throw invalidArgument(`${show(fields)} is not an object of fields to look for.`)
    const wanted = fields && asContext(fields)
    const found = this.logged(level, matcher).filter(({ context }) => !wanted || hasFields(context, wanted))
    const what =
      typeof matcher === 'function' ? 'a matching entry' : matcher === undefined ? 'an entry' : show(matcher)
    this.#assertCount(
      `${what} of level ${level}${wanted ? ` with ${show(wanted)}` : ''}`,
      found.length,
      expected,
    )
  }

  #assertCount(subject: string, found: number, expected: number | undefined): void {
    assertTally({ subject, verb: 'logged', found, expected, happened: () => this.logged().map(describe) })
  }
}

function toPredicate(matcher: LogMatcher | undefined): (entry: LoggedEntry) => boolean {
  if (matcher === undefined) return () => true
  if (typeof matcher === 'function') return (entry) => verdictOf(matcher(entry), matcher)
  // `search`, because `test` keeps its place in a global pattern.
  if (types.isRegExp(matcher)) return ({ message }) => message.search(matcher) >= 0
  if (typeof matcher === 'string' || isMatcher(matcher)) return ({ message }) => matches(matcher, message)
  throw invalidArgument(
    `${show(matcher)} is not a message, a regular expression or a function. Fields come after one of those.`,
  )
}

/** Puts what has no fields of its own under the key that the logger gives it. */
function asContext(fields: object): object {
  if (isError(fields)) return { error: fields }
  return Symbol.iterator in fields ? { context: fields } : fields
}

function hasFields(context: object, fields: object): boolean {
  const keys = Reflect.ownKeys({ ...fields })
  if (isMatcher(fields)) return matches(fields, context)
  return keys.every((key) => matches(Reflect.get(fields, key), Reflect.get(context, key)))
}

function describe({ level, message, context, channel }: LoggedEntry): string {
  const fields = Object.keys(context).length > 0 ? ` ${show(context)}` : ''
  return `${level} ${show(message)}${fields} (channel ${show(channel)})`
}
