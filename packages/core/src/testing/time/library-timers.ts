import { AsyncLocalStorage } from 'node:async_hooks'
import { processWide } from '../../runtime/copies/process-wide.ts'
import { realTimers } from '../../runtime/time/clock.ts'
import { withCleanup, type AnyFunction } from '../../runtime/values.ts'
import { isFakeTimer, wrappedFakes } from './fake-timers.ts'

const calls = processWide('@facade/core:real-timer-calls', () => ({
  /** This store is entered only under fake timers, because each `AsyncLocalStorage` in use slows every promise down. */
  inside: new AsyncLocalStorage<true>(),
  underWay: 0,
  realHandles: new WeakSet<object>(),
}))

/** Gives a call the real timers in place of the faked globals, by wrapping those. */
export function runWithRealTimers<Result>(call: () => Result): Result {
  if (!isFakeTimer('setTimeout', 'clearTimeout') && !isFakeTimer('setImmediate', 'clearImmediate'))
    return call()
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

function isInsideCall(): boolean {
  return calls.inside.getStore() === true
}

/** A pooled socket's events come outside the call's context, so ticks and immediates are real for all code during a call. */
function isDuringCall(): boolean {
  return calls.underWay > 0 || isInsideCall()
}

function wrapTimer(
  set: 'setTimeout' | 'setImmediate',
  clear: 'clearTimeout' | 'clearImmediate',
  wantsReal: () => boolean,
): void {
  if (!isFakeTimer(set, clear)) return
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

/**
 * Jest also fakes `nextTick` and `queueMicrotask`. A promise stands in for them, as its sandbox may never have had the
 * real ones.
 */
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
