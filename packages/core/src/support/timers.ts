import { performance } from 'node:perf_hooks'
import timers from 'node:timers'
import { processWide } from '../copies/process-wide.ts'

export interface RealTimers extends Pick<
  typeof timers,
  'setTimeout' | 'clearTimeout' | 'setInterval' | 'clearInterval' | 'setImmediate' | 'clearImmediate'
> {
  /** Milliseconds on a clock that only moves forwards. */
  now(this: void): number
  sleep(this: void, milliseconds: number): Promise<void>
}

/** The most milliseconds that a timer can measure, about 24 days. Given more, `setTimeout` fires at once. */
export const MAX_TIMER_DELAY = 2 ** 31 - 1

/** How often a timer that is overdue in real time looks whether its fake clock is still there, in milliseconds. */
const FAKE_CHECK_INTERVAL = 50

/** The fakes that `withRealTimers` has wrapped, by their wrappers. */
export const wrappedFakes = processWide('@facade/core:wrapped-timers', () => new WeakMap<object, object>())

function captureTimers(): RealTimers {
  const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, clearImmediate } = timers
  return {
    setTimeout,
    clearTimeout,
    setInterval,
    clearInterval,
    setImmediate,
    clearImmediate,
    now: performance.now.bind(performance),
    sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  }
}

/**
 * Node's timers as they were when core was first loaded, which a test runner's fake timers do not replace.
 * A driver waits with these: a wake-up that a fake clock swallows would stop it for all later tests.
 * All copies of core share them, as one that loads after `vi.resetModules()` may find only fakes.
 */
export const realTimers: RealTimers = processWide('@facade/core:real-timers', captureTimers)

export interface Timer {
  cancel(): void
}

interface FakeTimer extends Timer {
  /** Whether it is pending, on a clock that is still installed. */
  canFire(): boolean
}

/**
 * Which clock measures a wait under a test runner's fake timers. Without those, all three are the real one.
 *
 * - `real`: for a server's answer, which does not come sooner when a test advances its clock.
 * - `either`: whichever gets there first. A test can skip the wait, and a clock that stands still cannot prolong it.
 * - `fake`: the test decides when the time is up. The real clock takes over only once the fake one is removed.
 */
export type TimerClock = 'real' | 'either' | 'fake'

/** Calls back once, after so many milliseconds or the most that a timer can measure. */
export function startTimer(callback: () => void, milliseconds: number, clock: TimerClock): Timer {
  const delay = Math.min(milliseconds, MAX_TIMER_DELAY)
  const fake = clock === 'real' ? undefined : startFakeTimer(fire, delay)
  const followsFake = clock === 'fake' && fake !== undefined
  let real = realTimers.setTimeout(followsFake ? fireOnceFakeIsGone : fire, delay)

  function fireOnceFakeIsGone(): void {
    if (!fake!.canFire()) fire()
    else real = realTimers.setTimeout(fireOnceFakeIsGone, FAKE_CHECK_INTERVAL).unref()
  }

  function fire(): void {
    cancel()
    callback()
  }

  function cancel(): void {
    realTimers.clearTimeout(real)
    fake?.cancel()
  }

  return { cancel }
}

/** A timer on a test runner's fake clock alone, if there is one now. It may never fire, so pair it with a real one. */
export function startFakeTimer(callback: () => void, milliseconds: number): FakeTimer | undefined {
  if (globalThis.setTimeout === realTimers.setTimeout) return undefined
  const setTimeout = currentSetTimeout()
  let isPending = true
  const handle = setTimeout(
    () => {
      if (!isPending) return
      isPending = false
      callback()
    },
    Math.min(milliseconds, MAX_TIMER_DELAY),
  )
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
