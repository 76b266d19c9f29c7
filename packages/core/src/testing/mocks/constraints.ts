import { invalidArgument } from '../../runtime/errors.ts'
import { show } from '../../runtime/values.ts'
import { times, verdictOf } from '../assertions/assertions.ts'
import { findDifference } from '../comparison/difference.ts'
import { showExpected } from '../comparison/matchers.ts'
import type { Recording } from '../comparison/recording.ts'
import type { CallConstraints } from './types.ts'

type Predicate = (...args: unknown[]) => boolean

/** One call that a mock received, with its arguments as they were then. */
export interface Call {
  readonly method: string
  readonly args: Recording<readonly unknown[]>
}

/** Which calls of one method are meant, and how many of them there must be. */
export class CallPattern {
  readonly method: string
  arguments: readonly unknown[] | Predicate | undefined = undefined
  minimum = 0
  maximum = Infinity

  constructor(method: string) {
    if (typeof method !== 'string') {
      throw invalidArgument(`A mock needs the name of a method, not ${show(method)}.`)
    }
    this.method = method
  }

  accepts(args: readonly unknown[]): boolean {
    return this.mismatch(args) === undefined
  }

  allows(count: number): boolean {
    return count >= this.minimum && count <= this.maximum
  }

  /** Why these arguments are not the ones meant. An `undefined` at the end is the same as no argument. */
  mismatch(args: readonly unknown[]): string | undefined {
    const expected = this.arguments
    if (expected === undefined) return undefined
    if (typeof expected === 'function')
      return verdictOf(expected(...args), expected) ? undefined : 'the predicate returned false'
    for (let index = 0; index < Math.max(expected.length, args.length); index++) {
      const difference = findDifference(expected[index], args[index])
      if (!difference) continue
      const place = `argument ${index + 1}${difference.path && ` at ${difference.path}`}`
      const wanted = index < expected.length ? showExpected(difference.expected) : 'none'
      const received = index < args.length ? show(difference.actual) : 'none'
      const hint = wanted === received ? ', which differs in what is not shown, or equals only itself' : ''
      return `${place}: expected ${wanted}, received ${received}${hint}`
    }
    return undefined
  }

  describeCall(): string {
    const expected = this.arguments
    if (expected === undefined) return `${this.method}(<any arguments>)`
    if (typeof expected === 'function') return `${this.method}(<arguments that the predicate accepts>)`
    return `${this.method}(${expected.map(showExpected).join(', ')})`
  }

  describeCount(): string {
    const { minimum, maximum } = this
    if (minimum === maximum) return maximum === 0 ? 'never' : `exactly ${times(maximum)}`
    if (maximum === Infinity) return minimum === 0 ? 'any number of times' : `at least ${times(minimum)}`
    return minimum === 0 ? `at most ${times(maximum)}` : `between ${minimum} and ${maximum} times`
  }
}

/** The chain that fills in a {@link CallPattern}, shared by `shouldReceive` and `shouldHaveReceived`. */
export class Constraints implements CallConstraints<unknown[]> {
  readonly #pattern: CallPattern
  readonly #afterLink: (counted: boolean) => void
  #nextCount: 'minimum' | 'maximum' | 'exact' = 'exact'
  #counted = false
  #hasDefaultCount = false

  /** `afterLink` is told whether the chain has set a count yet. */
  constructor(pattern: CallPattern, afterLink: (counted: boolean) => void = () => {}) {
    this.#pattern = pattern
    this.#afterLink = afterLink
  }

  with(...args: unknown[]): this {
    return this.#link({ arguments: args })
  }

  withArgs(predicate: Predicate): this {
    if (typeof predicate === 'function') return this.#link({ arguments: predicate })
    throw invalidArgument('withArgs() takes a predicate. To list the arguments, use with().')
  }

  withAnyArgs(): this {
    return this.#link({ arguments: undefined })
  }

  withNoArgs(): this {
    return this.#link({ arguments: [] })
  }

  once(): this {
    return this.times(1)
  }

  /** As `once`, unless the chain goes on to give a count. */
  onceByDefault(): this {
    this.once()
    this.#hasDefaultCount = true
    return this
  }

  twice(): this {
    return this.times(2)
  }

  never(): this {
    return this.times(0)
  }

  times(count: number): this {
    const bound = this.#nextCount
    return bound === 'exact' ? this.between(count, count) : this.#count({ [bound]: checkedCount(count) })
  }

  atLeast(...unexpected: unknown[]): this {
    return this.#awaitCount('minimum', 'atLeast', unexpected)
  }

  atMost(...unexpected: unknown[]): this {
    return this.#awaitCount('maximum', 'atMost', unexpected)
  }

  between(minimum: number, maximum: number): this {
    if (checkedCount(minimum) > checkedCount(maximum)) {
      throw invalidArgument(`between(${minimum}, ${maximum}) needs the smaller count first.`)
    }
    return this.#count({ minimum, maximum })
  }

  /** Ignoring the 2 in `atLeast(2)` would leave a check that cannot fail. */
  #awaitCount(bound: 'minimum' | 'maximum', name: string, unexpected: unknown[]): this {
    if (unexpected.length > 0) {
      throw invalidArgument(`Write ${name}().times(${show(unexpected[0])}).`)
    }
    this.#nextCount = bound
    return this
  }

  #count(bounds: Partial<CallPattern>): this {
    this.#nextCount = 'exact'
    this.#counted = true
    const cleared = this.#hasDefaultCount ? { minimum: 0, maximum: Infinity } : undefined
    this.#hasDefaultCount = false
    return this.#link({ ...cleared, ...bounds })
  }

  #link(change: Partial<CallPattern>): this {
    Object.assign(this.#pattern, change)
    this.#afterLink(this.#counted)
    return this
  }
}

function checkedCount(count: number): number {
  if (Number.isInteger(count) && count >= 0) return count
  throw invalidArgument(`A count of calls is a whole number from 0, not ${show(count)}.`)
}
