import { assertionError, traceAssertions, type Caller } from '../support/assertions.ts'
import { CallPattern, Constraints, type Call } from './constraints.ts'
import { ExpectationChain, ExpectedCall } from './expectation.ts'
import { outOfOrder, unexpectedCall, wrongCount } from './messages.ts'
import { createMockObject } from './object.ts'
import { record } from './record.ts'

/** What a call with no expectation does: fail, return nothing, or go to the real service. */
export type MockMode = 'strict' | 'spy' | 'partial'

/** What a mock knows about the service that it replaces. */
export interface Original {
  readonly name: string
  /** An instance or a prototype, if one is known without building the service. */
  readonly sample: object | undefined
  /** The fake or swap that the mock was put over. */
  readonly replacement: unknown
  service(): unknown
  isAsync(method: string): boolean
}

class ReceivedCalls extends Constraints {
  static {
    traceAssertions(this, Object.getOwnPropertyNames(Constraints.prototype))
  }
}

/**
 * The expectations and the calls of one mock. The rules are Mockery's.
 *
 * What a test's mock needs of its suite's is not `#private`, because another copy of core may have made that.
 */
export class MockState {
  readonly original: Original
  /** The object that replaces the service. */
  readonly object: object
  mode: MockMode
  /** Set outside any test, where nothing calls `verify`, until the user has been told. */
  warnsOfCounts = false
  /** A suite's mock of the same service, whose expectations a test's own come before. */
  readonly #inherited: MockState | undefined
  readonly #expectations: ExpectedCall[] = []
  readonly calls: Call[]
  /** Kept, because the application may have caught and swallowed it. */
  #firstFailure: Error | undefined
  #lastOrder = 0
  latestOrdered: ExpectedCall | undefined

  constructor(original: Original, mode: MockMode, inherited?: MockState) {
    this.original = original
    this.mode = mode
    this.#inherited = inherited
    this.calls = inherited ? [...inherited.calls] : []
    this.object = createMockObject(this)
  }

  /** `caller` is the function that the test called, where the stack of an unmet expectation is to start. */
  shouldReceive(method: string, caller: Caller): ExpectationChain {
    const expected = new ExpectedCall(method)
    Error.captureStackTrace(expected.origin, caller)
    this.#expectations.push(expected)
    return new ExpectationChain(
      expected,
      () => ++this.#lastOrder,
      (counted) => counted && this.#warnIfUnverified(),
    )
  }

  shouldHaveReceived(method: string, args?: readonly unknown[]): Constraints {
    const pattern = Object.assign(new CallPattern(method), { arguments: args })
    const check = (counted: boolean) => {
      const count = this.#countOf(pattern)
      if (counted ? pattern.allows(count) : count > 0) return
      throw this.#wrongCount(counted ? pattern : Object.assign(pattern, { minimum: 1 }), count)
    }
    check(false)
    return new ReceivedCalls(pattern, check)
  }

  shouldNotHaveReceived(method: string, args?: readonly unknown[]): void {
    const pattern = Object.assign(new CallPattern(method), { arguments: args, maximum: 0 })
    const count = this.#countOf(pattern)
    if (count > 0) throw this.#wrongCount(pattern, count)
  }

  expects(method: string): boolean {
    return (
      this.#expectations.some((expected) => expected.method === method) || !!this.#inherited?.expects(method)
    )
  }

  receive(method: string, args: unknown[], caller: Caller): unknown {
    const respond = () => this.#respond(method, args, caller)
    if (!this.original.isAsync(method)) return respond()
    try {
      return Promise.resolve(respond())
    } catch (error) {
      const rejection = Promise.reject(error)
      // The test's end reports this failure, so a caller that drops the promise must not crash the process.
      if (this.#firstFailure) rejection.catch(() => {})
      return rejection
    }
  }

  verify(): void {
    if (this.#firstFailure) throw this.#firstFailure
    const unmet = this.#expectations.find(
      (expected) => this.isCounted(expected) && !expected.allows(expected.received),
    )
    if (!unmet) return
    const failure = this.#wrongCount(unmet, unmet.received)
    failure.stack = `${failure.name}: ${failure.message}${unmet.origin.stack?.replace(/^.*/, '')}`
    throw failure
  }

  #warnIfUnverified(): void {
    if (!this.warnsOfCounts) return
    this.warnsOfCounts = false
    process.emitWarning(
      `The call counts on ${this.original.name} will never be verified, because they were set outside any test. ` +
        "Use '@facade/core/vitest', beginTest() or isolate().",
    )
  }

  #respond(method: string, args: unknown[], caller: Caller): unknown {
    const fail = (message: string) => this.#fail(message, caller)
    const call = { method, args: record(args) }
    this.calls.push(call)
    const callReal = () => {
      const service = this.original.service() as Record<string, unknown>
      if (typeof service[method] === 'function')
        return (service[method] as (...args: unknown[]) => unknown)(...args)
      throw fail(`${this.original.name} has no method ${method}() to pass this call to.`)
    }

    const [owner, expected] = this.match(method, args) ?? []
    if (!owner || !expected) {
      if (this.mode !== 'strict') return this.mode === 'partial' ? callReal() : undefined
      throw fail(unexpectedCall(this.original.name, call, this.#candidates(method).flat(), this.calls))
    }

    expected.received++
    if (expected.order !== undefined) {
      const latest = owner.latestOrdered
      if (latest && expected.order < latest.order!)
        throw fail(outOfOrder(this.original.name, call, latest, this.calls))
      owner.latestOrdered = expected
    }
    if (expected.received > expected.maximum && owner.isCounted(expected)) {
      throw fail(wrongCount(this.original.name, expected, expected.received, this.calls))
    }
    return expected.answer({ args, mock: this.object, callReal })
  }

  /** A method's expectations, then its defaults, newest first. */
  #candidates(method: string): [ExpectedCall[], ExpectedCall[]] {
    const all = this.#expectations.filter((expected) => expected.method === method)
    return [all.filter(({ isDefault }) => !isDefault), all.filter(({ isDefault }) => isDefault).reverse()]
  }

  match(method: string, args: unknown[]): [MockState, ExpectedCall] | undefined {
    for (const group of this.#candidates(method)) {
      const matching = group.filter((expected) => expected.accepts(args))
      const expected = matching.find(({ received, maximum }) => received < maximum) ?? matching[0]
      if (expected) return [this, expected]
    }
    return this.#inherited && this.#inherited.match(method, args)
  }

  /** The count of a default holds only while its method has no other expectation. */
  isCounted(expected: ExpectedCall): boolean {
    return !expected.isDefault || this.#candidates(expected.method)[0].length === 0
  }

  #countOf(pattern: CallPattern): number {
    return this.calls.filter(({ method, args }) => method === pattern.method && pattern.accepts(args)).length
  }

  #wrongCount(pattern: CallPattern, count: number): Error {
    return assertionError(wrongCount(this.original.name, pattern, count, this.calls))
  }

  #fail(message: string, caller: Caller): Error {
    const failure = assertionError(message)
    Error.captureStackTrace(failure, caller)
    // A call through a facade has more frames of ours on top.
    failure.stack = failure.stack?.replace(/(\n +at \S*forwardTo(Any|Service) .*)+/, '')
    this.#firstFailure ??= failure
    return failure
  }
}
