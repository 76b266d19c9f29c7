import { processWide } from '../../runtime/copies/process-wide.ts'
import { realTimers, type FakeTimer } from '../../runtime/time/clock.ts'
import type { AnyFunction } from '../../runtime/values.ts'

/** The fakes that `runWithRealTimers` has wrapped, by their wrappers. */
export const wrappedFakes = processWide('@facade/core:wrapped-timers', () => new WeakMap<object, object>())

const verdicts = new WeakMap<object, boolean>()

/** Whether this global is a fake. A tracer's or a spy's wrapper is none: it still gives one of Node's own handles. */
export function isFakeTimer(
  set: 'setTimeout' | 'setImmediate',
  clear: 'clearTimeout' | 'clearImmediate',
): boolean {
  const start = globalThis[set]
  if (start === realTimers[set]) return false
  // Sinon's fakes, which are Vitest's and Jest's too, have a `clock` property. Starting a trial timer would show in
  // their counts.
  if (Object.hasOwn(start, 'clock') || wrappedFakes.has(start)) return true
  if (!verdicts.has(start)) {
    const [handle, real] = [globalThis, realTimers].map((timers) => {
      const started = (timers[set] as AnyFunction)(() => {})
      timers[clear](started as never)
      return Object(started) as object
    })
    verdicts.set(start, handle!.constructor !== real!.constructor)
  }
  return verdicts.get(start)!
}

export function startFakeTimer(callback: () => void, milliseconds: number): FakeTimer | undefined {
  if (!isFakeTimer('setTimeout', 'clearTimeout')) return undefined
  const setTimeout = currentSetTimeout()
  let isPending = true
  const handle = setTimeout(() => {
    if (!isPending) return
    isPending = false
    callback()
  }, milliseconds)
  const canFire = () => isPending && currentSetTimeout() === setTimeout
  return {
    canFire,
    cancel() {
      // Given a timer that has fired, or one of an earlier clock, node:test's clock removes another in its place.
      if (canFire()) clearTimeout(handle)
      isPending = false
    },
  }
}

function currentSetTimeout(): typeof setTimeout {
  return (wrappedFakes.get(setTimeout) as typeof setTimeout | undefined) ?? setTimeout
}
