import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../copies/process-wide.ts'
import { runtime } from '../runtime.ts'
import { withCleanup, type AnyFunction } from '../values.ts'
import { realTimers, wrappedFakes } from './timers.ts'

const calls = processWide('@facade/core:real-timer-calls', () => ({
  /** Entered only under fake timers, because each store in use slows every promise down. */
  inside: new AsyncLocalStorage<true>(),
  underWay: 0,
  realHandles: new WeakSet<object>(),
}))

/**
 * Runs a call into a library that waits with the global timers, and gives it the real ones if a test runner has
 * faked those. Nodemailer, `fetch` and the AWS SDK would otherwise stand still, or time out when the clock jumps.
 *
 * @example
 * const response = await withRealTimers(() => fetch(url))
 */
export function withRealTimers<Result>(call: () => Result): Result {
  if (!hasFakeTimers()) return call()
  wrapTimer('setTimeout', 'clearTimeout', isInsideCall)
  wrapTimer('setImmediate', 'clearImmediate', isDuringCall)
  wrapTick(process, 'nextTick')
  wrapTick(globalThis, 'queueMicrotask')
  calls.underWay++
  return withCleanup(
    () => calls.inside.run(true, call),
    () => calls.underWay--,
  )
}

/** Outside tests, globals that differ are a framework's or a monitor's, and are left alone. */
function hasFakeTimers(): boolean {
  const { setTimeout, setImmediate } = globalThis
  if (setTimeout === realTimers.setTimeout && setImmediate === realTimers.setImmediate) return false
  // Vitest's, Jest's and Sinon's fakes have a `clock`, so they are also known in a `beforeAll`.
  return runtime.runningTests.size > 0 || Object.hasOwn(setTimeout, 'clock')
}

function isInsideCall(): boolean {
  return calls.inside.getStore() === true
}

/** The events of a socket that was opened earlier are outside the call. So what takes no time runs for everyone. */
function isDuringCall(): boolean {
  return calls.underWay > 0 || isInsideCall()
}

function wrapTimer(
  set: 'setTimeout' | 'setImmediate',
  clear: 'clearTimeout' | 'clearImmediate',
  wantsReal: () => boolean,
): void {
  if (globalThis[set] === realTimers[set]) return
  wrap(globalThis, set, (fake, args) => {
    if (!wantsReal()) return fake(...args)
    const handle = (realTimers[set] as AnyFunction)(...args) as object
    calls.realHandles.add(handle)
    return handle
  })
  if (globalThis[clear] === realTimers[clear]) return
  wrap(globalThis, clear, (fake, [handle]) =>
    (calls.realHandles.has(handle as object) ? (realTimers[clear] as AnyFunction) : fake)(handle),
  )
}

/** Jest fakes these two as well. A promise stands in, as its sandbox may never have had the real ones. */
function wrapTick(owner: object, name: 'nextTick' | 'queueMicrotask'): void {
  if (!Object.hasOwn(Object(Reflect.get(owner, name)) as object, 'clock')) return
  wrap(owner, name, (fake, [callback, ...args]) => {
    if (isDuringCall()) void Promise.resolve().then(() => (callback as AnyFunction)(...args))
    else fake(callback, ...args)
  })
}

/** The wrapper goes when the runner puts the real function back. */
function wrap(owner: object, name: string, apply: (fake: AnyFunction, args: unknown[]) => unknown): void {
  const fake = Reflect.get(owner, name) as AnyFunction | undefined
  if (!fake || wrappedFakes.has(fake)) return
  // A proxy, because a runner keeps properties on its fakes, and reads them to restore the real ones.
  const wrapper = new Proxy(fake, { apply: (_, __, args: unknown[]) => apply(fake, args) })
  wrappedFakes.set(wrapper, fake)
  Reflect.set(owner, name, wrapper)
}
