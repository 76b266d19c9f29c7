import type { Key } from '../../runtime/container/key.ts'
import { ArgumentError } from '../../runtime/errors.ts'
import { replacementOf } from '../../runtime/facade/services.ts'
import { findEndedSwap } from '../../runtime/layers/ended.ts'
import { enclosingLayer } from '../../runtime/layers/layers.ts'
import type { Swap } from '../../runtime/layers/swaps.ts'
import type { AnyFunction } from '../../runtime/values.ts'
import { assertionError, traceAssertions, type Caller } from '../assertions/assertions.ts'
import { Recording } from '../comparison/recording.ts'
import { CallPattern, Constraints, type Call } from './constraints.ts'
import { ExpectationChain, ExpectedCall } from './expectation.ts'
import { findHandleMethod } from './handles.ts'
import { outOfOrder, unexpectedCall, wrongCount } from './messages.ts'
import { createMockObject, mockStateOf } from './object.ts'
import {
  currentlyAnswering,
  defaultResultOf,
  handOut,
  passOn,
  runOnSpy,
  whileAnswering,
  type HandleTarget,
} from './targets.ts'

/** What a call with no expectation does: fail, return nothing, or go to the real service. */
export type MockMode = 'strict' | 'spy' | 'partial'

/** What a mock knows about the service that it replaces. */
export interface Original {
  readonly key: Key
  readonly name: string
  /** An instance or a prototype, if one is known without building the service. */
  readonly sample: object | undefined
  /** The fake or swap that the mock was put over. */
  readonly replacement: unknown
  service(): unknown
  /** The mock of this service that the caller sees. */
  currentMock(): MockState | undefined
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
 * The members that a test's mock reads from its suite's mock are not `#private`, because the two may come from
 * different copies of core.
 */
export class MockState {
  readonly original: Original
  /** The object that replaces the service. */
  readonly object: object
  mode: MockMode
  /**
   * True for a mock that was made outside any test, where nothing calls `verify`, until the warning of that has been
   * given.
   */
  warnsOfCounts = false
  /** Whether another mock inherits from this one. */
  isInherited = false
  /** The suite's mock of the same service. This mock's expectations take precedence over that one's. */
  readonly #inherited: MockState | undefined
  readonly #expectations: ExpectedCall[] = []
  readonly calls: Call[]
  /** The first unexpected call's error. `verify` throws it again, because the application may have swallowed it. */
  #firstFailure: Error | undefined
  #lastOrder = 0
  latestOrdered: ExpectedCall | undefined

  constructor(original: Original, mode: MockMode, inherited?: MockState) {
    this.original = original
    this.mode = mode
    this.#inherited = inherited
    if (inherited) inherited.isInherited = true
    this.calls = inherited ? [...inherited.calls] : []
    this.object = createMockObject(this)
  }

  /** `caller` is the function that the test called, where the stack of an unmet expectation is to start. */
  shouldReceive(method: string, caller: Caller): ExpectationChain {
    const expected = new ExpectedCall(method)
    Error.captureStackTrace(expected.origin, caller)
    this.#expectations.push(expected)
    let isAssertion = false
    const onChange = (hasCount: boolean) => {
      if (!hasCount || isAssertion) return
      isAssertion = true
      enclosingLayer().assertions++
      this.#warnIfUnverified()
    }
    return new ExpectationChain(expected, () => ++this.#lastOrder, onChange)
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

  inheritsFrom(other: MockState): boolean {
    return this.#inherited === other || !!this.#inherited?.inheritsFrom(other)
  }

  receive(method: string, args: unknown[], caller: Caller, handle?: HandleTarget): unknown {
    // A service may have been given the mock of a suite, to which the running test has since added its own.
    const current = this.isInherited ? this.original.currentMock() : undefined
    if (current?.inheritsFrom(this)) return current.receive(method, args, caller, handle)

    const respond = () => this.#respond(method, args, caller, handle)
    if (!handle?.isAsync && !this.original.isAsync(method)) return respond()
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
        "Use your runner's set-up, such as '@facade/core/vitest' or '@facade/core/jest', or else beginTest() or isolate().",
    )
  }

  #respond(method: string, args: unknown[], caller: Caller, handle: HandleTarget | undefined): unknown {
    const fail = (message: string) => this.#fail(message, caller)
    const { key, name } = this.original
    const known = handle?.method ?? findHandleMethod(key, method)
    // A placeholder handle may call `real` after this mock has ended, and must then reach the fake that has replaced
    // the mock.
    const real = () =>
      Object(handle?.real() ?? (known && replacementOf(key)) ?? this.original.service()) as object
    const callReal = (handsOut = false) => {
      // Work that has outlived its test reaches the real service only as far as that test's mock lets it.
      const outlived = mockStateOf((findEndedSwap(key) as Swap | undefined)?.value)
      if (outlived && outlived !== this) return outlived.receive(method, args, caller, handle)
      const [service, member] = [real(), known?.name ?? method]
      if (typeof Reflect.get(service, member) !== 'function')
        throw fail(`${name} has no method ${method}() to pass this call to.`)
      if (!known) return (service as Record<string, AnyFunction>)[method]!(...args)
      return passOn(service, { key, method }, member, args, handsOut)
    }
    // A handle that an expectation returns stays unmocked, and so do the handles that are derived from it.
    const handingOut = (result: unknown) => (known?.owner.derives?.[known.name] && handOut(result), result)

    const [owner, expected] = this.#matchOrFail(method, args) ?? []
    if (handle && this.#isPassedOnByAnswer(method, expected)) return handingOut(callReal(true))
    const call = { method, args: new Recording(args) }
    this.calls.push(call)

    if (!owner || !expected) {
      if (this.mode === 'partial') return callReal()
      if (handle?.isHandedOut && !this.expects(method)) return handingOut(callReal(true))
      if (this.mode === 'strict')
        throw fail(unexpectedCall(name, call, this.#candidates(method).flat(), this.calls))
      if (known?.owner.runsOnSpy?.includes(known.name)) return runOnSpy(known, real, args)
      return known && defaultResultOf(known, callReal)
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
    const answer = () => expected.answer({ args, mock: this.object, callReal: () => callReal(true) })
    if (!known) return answer()
    if (expected.answers.length === 0) return defaultResultOf(known, callReal)
    return handingOut(whileAnswering({ key, method, expected }, answer))
  }

  /**
   * Whether an expectation's answer makes this call, as in `andReturnUsing((key) => real.get(key))`. Mocking the call
   * again would recurse for ever.
   */
  #isPassedOnByAnswer(method: string, expected: ExpectedCall | undefined): boolean {
    const outer = currentlyAnswering()
    if (outer?.key !== this.original.key || outer.method !== method) return false
    return expected === undefined || (outer.expected ?? expected) === expected
  }

  /** A predicate that we refuse fails the test, also if the application swallows the error. */
  #matchOrFail(method: string, args: unknown[]): [MockState, ExpectedCall] | undefined {
    try {
      return this.match(method, args)
    } catch (error) {
      if (error instanceof ArgumentError) this.#firstFailure ??= error
      throw error
    }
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
    return this.calls.filter(
      ({ method, args }) => method === pattern.method && args.passes((each) => pattern.accepts(each)),
    ).length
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
