import { AsyncLocalStorage } from 'node:async_hooks'
import { types } from 'node:util'
import type { Key } from '../../runtime/container/key.ts'
import { processWide } from '../../runtime/copies/process-wide.ts'
import { isObjectLike, type AnyFunction } from '../../runtime/values.ts'
import type { HandleClass } from './types.ts'

/** One method of a class that `followMocks` was given. */
export interface HandleMethod {
  readonly key: Key
  readonly owner: HandleClass
  readonly name: string
  readonly original: AnyFunction
}

/** What a call was made on, if that was a handle and not the mock itself. */
export interface HandleTarget {
  readonly method: HandleMethod
  readonly isAsync: boolean
  /** Whether the test gave this handle to the code, as the answer of an expectation. */
  readonly isHandedOut: boolean
  real(): object
}

/** A call that a test's own function is answering. */
interface Answering {
  readonly key: Key
  readonly method: string
  readonly expected?: object
}

const shared = processWide('@facade/core:handles', () => ({
  /** The intercepted methods, by their interceptors. */
  methods: new WeakMap<object, HandleMethod>(),
  /** How to get the real handle behind each placeholder. */
  placeholders: new WeakMap<object, () => object>(),
  clones: new WeakMap<object, object>(),
  unmocked: new WeakSet<object>(),
  handedOut: new WeakSet<object>(),
  answering: new AsyncLocalStorage<Answering | undefined>(),
}))

export function registerMethod(interceptor: object, method: HandleMethod): void {
  shared.methods.set(interceptor, method)
}

/** Marks a handle that a service makes for its own use, so that no mock sees its calls. */
export function unmocked<Handle extends object>(handle: Handle): Handle {
  shared.unmocked.add(handle)
  return handle
}

export function isUnmocked(handle: object): boolean {
  return shared.unmocked.has(handle)
}

export function handOut(handle: unknown): void {
  if (isObjectLike(handle)) shared.handedOut.add(handle)
}

export function handleTarget(method: HandleMethod, handle: object): HandleTarget {
  return {
    method,
    isAsync: types.isAsyncFunction(method.original) && !types.isGeneratorFunction(method.original),
    isHandedOut: shared.handedOut.has(handle),
    real: shared.placeholders.get(handle) ?? (() => handle),
  }
}

/** Runs a method that no mock is to see. */
export function runReal({ name, original }: HandleMethod, handle: object, args: unknown[]): unknown {
  const real = shared.placeholders.get(handle)?.() as Record<string, AnyFunction> | undefined
  return real ? real[name]!(...args) : original.apply(handle, args)
}

/** Passes on a call that a mock has counted, in such a way that it does not count that call again. */
export function passOn(real: object, answering: Answering, name: string, args: unknown[], handsOut: boolean) {
  const member = Reflect.get(real, name) as AnyFunction
  const method = shared.methods.get(member)
  // A swap or a decorator, which may pass the call on to a handle in its turn.
  if (!method) return whileAnswering(answering, () => member.apply(real, args))
  const receiver = method.owner.runsOnSpy?.includes(name)
    ? placeholderFor(method.owner.Class, () => real)
    : cloneOf(method.owner, real)
  if (handsOut && receiver !== real) handOut(receiver)
  return whileAnswering(undefined, () => method.original.apply(receiver, args))
}

/**
 * The default result of a mocked method: a placeholder handle or an empty iterator, so that a chain of calls can go on.
 */
export function defaultResultOf(
  { owner, name, original }: HandleMethod,
  callReal: () => unknown,
): object | undefined {
  if (types.isAsyncFunction(original) && types.isGeneratorFunction(original)) return (async function* () {})()
  const Derived = owner.derives?.[name]
  return Derived && placeholderFor(Derived, () => callReal() as object)
}

/** Runs a method from `runsOnSpy` on a placeholder, so that the spy records the calls that the method makes. */
export function runOnSpy({ owner, original }: HandleMethod, real: () => object, args: unknown[]): unknown {
  return original.apply(placeholderFor(owner.Class, real), args)
}

export function whileAnswering<Result>(answering: Answering | undefined, run: () => Result): Result {
  return answering === shared.answering.getStore() ? run() : shared.answering.run(answering, run)
}

export function currentlyAnswering(): Answering | undefined {
  return shared.answering.getStore()
}

/** A handle that needs no application. The real one is made if a call is passed on, or comes after the mock's end. */
function placeholderFor(Class: HandleClass['Class'], makeReal: () => object): object {
  const handle = Object.create(Class.prototype) as object
  let real: object | undefined
  shared.placeholders.set(handle, () => (real ??= makeReal()))
  return handle
}

/**
 * An unmocked clone of a handle. A method that runs on it bypasses the mock when it calls `this`, while a user's
 * callback still reaches the mock.
 */
function cloneOf(owner: HandleClass, handle: object): object {
  if (!owner.clone) return handle
  if (!shared.clones.has(handle)) shared.clones.set(handle, unmocked(owner.clone(handle as never)))
  return shared.clones.get(handle)!
}
