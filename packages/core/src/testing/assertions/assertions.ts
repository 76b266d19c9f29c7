import { sourceOf } from '../../runtime/copies/classes.ts'
import { processWide } from '../../runtime/copies/process-wide.ts'
import { invalidArgument } from '../../runtime/errors.ts'
import type { Layer } from '../../runtime/layers/layer.ts'
import { enclosingLayer } from '../../runtime/layers/layers.ts'
import { ignoreRejection, isThenable, type AnyFunction } from '../../runtime/values.ts'
import { warnInTest } from './warnings.ts'

/** A function at whose caller a stack is to start. */
export type Caller = (...args: never) => unknown

const MAX_LINES = 20

const RETURNED = /\breturn\b *[^;}\s].*/g
/** Also as compilers write a call of an import: `(0, vitest.expect)(job)`. */
const ASSERTION = /(?:\bexpect|(?<![a-z])assert(?:[A-Z_]\w*)?)\)?(?:\(|\.\w+[.)(])/

/** A `node:assert` `AssertionError`, which every test runner understands. */
export function assertionError(message: string): Error {
  // The module is loaded on first use: production code imports the fakes along with the facades, and node:assert is
  // slow to load.
  const { AssertionError } = process.getBuiltinModule('node:assert')
  const lines = [message]
  for (let layer: Layer | undefined = enclosingLayer(); layer; layer = layer.parent)
    lines.push(...layer.hints.values())
  return new AssertionError({ message: lines.join('\n'), operator: 'fail', stackStartFn: assertionError })
}

const nesting = processWide('@facade/core:assertion-nesting', () => ({ depth: 0 }))

/** As {@link runTraced}, and counts as one assertion of the caller's test, however many others it calls. */
export function runAssertion<Result>(caller: Caller, check: () => Result): Result {
  if (nesting.depth++ === 0) enclosingLayer().assertions++
  try {
    return runTraced(caller, check)
  } finally {
    nesting.depth--
  }
}

/** Runs `check`. If an assertion fails in it, the stack of that failure starts at whoever called `caller`. */
function runTraced<Result>(caller: Caller, check: () => Result): Result {
  try {
    return check()
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code === 'ERR_ASSERTION')
      Error.captureStackTrace(error as Error, caller)
    throw error
  }
}

/**
 * Makes the failures of a fake's `assert…` methods point at the test that called them.
 *
 * @example
 * class FakePayments {
 *   static { traceAssertions(this) }
 * }
 */
export function traceAssertions(
  Class: { readonly prototype: object },
  names: readonly string[] = Object.getOwnPropertyNames(Class.prototype).filter((name) =>
    name.startsWith('assert'),
  ),
): void {
  for (const name of names.filter((name) => name !== 'constructor')) {
    const method = Reflect.get(Class.prototype, name) as AnyFunction
    // Any other method, such as `once()` after `shouldHaveReceived()`, narrows an assertion that has been counted.
    const run = name.startsWith('assert') ? runAssertion : runTraced
    const value = function traced(this: unknown, ...args: unknown[]): unknown {
      return run(traced, () => method.apply(this, args))
    }
    Object.defineProperty(Class.prototype, name, { value, writable: true, configurable: true })
  }
}

/**
 * The return type of a predicate: anything but `void`. `Result` is a type parameter of the assertion, because with any
 * fixed type that allows `undefined`, a function with no `return` compiles.
 */
export type Verdict<Result> = Result &
  ([Result] extends [void]
    ? [Result] extends [undefined]
      ? unknown
      : 'A predicate must return true or false'
    : unknown)

/**
 * What a user's predicate answered. A promise is truthy whatever it holds, so an async predicate is refused.
 * A `predicate` that seems to return nothing gets a warning, because a negative assertion could never fail with it.
 */
export function verdictOf(answer: unknown, predicate?: Caller): boolean {
  if (answer === undefined && predicate && seemsToReturnNothing(predicate)) {
    warnInTest(
      `This predicate returned nothing, so it matches nothing. Return true or false, also after expect(): ${sourceOf(predicate)}`,
    )
  }
  if (!isThenable(answer)) return Boolean(answer)
  ignoreRejection(answer)
  throw invalidArgument('A predicate cannot be async. Await what it needs before the assertion.')
}

/** A guess from the source text, because `undefined` is also the honest answer of `(job) => job.data.coupon`. */
function seemsToReturnNothing(predicate: Caller): boolean {
  const source = sourceOf(predicate)
  const answers = source.endsWith('}') ? (source.match(RETURNED) ?? []) : [source]
  return !source.includes('[native code]') && answers.every((answer) => ASSERTION.test(answer))
}

export function times(count: number): string {
  return count === 1 ? 'once' : `${count} times`
}

/** An indented list for a failure message, cut off so that the rest of the message stays in sight. */
export function listLines(lines: readonly string[]): string {
  const shown = lines.slice(0, MAX_LINES).map((line) => `  - ${line}`)
  return [...shown, ...(lines.length > MAX_LINES ? [`  and ${lines.length - MAX_LINES} more`] : [])].join(
    '\n',
  )
}

/** What a fake found when it looked for something in its records. */
export interface Tally {
  /** What was looked for: `'ShipOrder'`. */
  subject: string
  /** What should have happened to it: `'pushed'`. */
  verb: string
  /** How many records matched. */
  found: number
  /** How many should have. Without it, at least one. */
  expected?: number | undefined
  /** Everything that did happen, a line each. Called only on failure. */
  happened(): readonly string[]
  /** Added to the message: a likely cause. */
  hint?: string | undefined
}

/**
 * The check behind `assertPushed`, `assertSent` and their kind, so that all fakes fail in the same words.
 *
 * @example
 * assertTally({ subject: 'a charge', verb: 'made', found: matching.length, happened: () => charges.map(show) })
 */
export function assertTally(tally: Tally): void {
  const { subject, verb, found, expected, hint } = tally
  if (expected === undefined ? found > 0 : found === expected) return
  const wanted =
    expected === 0
      ? `not to be ${verb}`
      : `to be ${verb}${expected === undefined ? '' : ` ${times(expected)}`}`
  const outcome = found === 0 ? 'it was not' : `it was ${verb} ${times(found)}`
  const lines = tally.happened()
  const history = lines.length === 0 ? `Nothing was ${verb}.` : `What was ${verb}:\n${listLines(lines)}`
  throw assertionError(`Expected ${subject} ${wanted}, but ${outcome}.${hint ? ` ${hint}` : ''}\n${history}`)
}
