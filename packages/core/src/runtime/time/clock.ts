// All that production code knows of timers. The time itself is read from `Date.now()`.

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

export interface Timer {
  cancel(): void
}

export interface StartedTimer extends Timer {
  /** Lets the process exit while the timer is pending. */
  unref(): StartedTimer
}

export interface FakeTimer extends Timer {
  /** Whether it is pending, on a clock that is still installed. */
  canFire(): boolean
}

/**
 * Which clock measures a wait in a test that has fake timers. Anywhere else, all three are the real one.
 *
 * - `real`: for a server's answer, which does not come sooner when a test advances its clock.
 * - `either`: whichever gets there first. A test can skip the wait, and a clock that stands still cannot prolong it.
 * - `fake`: the test decides when the time is up. The real clock takes over only once the fake one is removed.
 */
export type TimerClock = 'real' | 'either' | 'fake'

/** Where timers come from. The test set-ups put their own in the place of the system's. */
export interface Clock {
  startTimer(callback: () => void, milliseconds: number, clock: TimerClock): StartedTimer
  startFakeTimer(callback: () => void, milliseconds: number): FakeTimer | undefined
  nextTick(callback: () => void): void
  withRealTimers<Result>(call: () => Result): Result
}

/** The most milliseconds that a timer can measure, about 24 days. Given more, `setTimeout` fires at once. */
export const MAX_TIMER_DELAY = 2 ** 31 - 1

/**
 * Node's timers as they were when core was first loaded, which a test's fake timers do not replace.
 * A driver waits with these: a wake-up that a fake clock swallows would stop it for all later tests.
 */
export const realTimers: RealTimers = processWide('@facade/core:real-timers', () => {
  const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, clearImmediate } = timers
  let now: (() => number) | undefined
  return {
    setTimeout,
    clearTimeout,
    setInterval,
    clearInterval,
    setImmediate,
    clearImmediate,
    now: () => (now ??= loadNow())(),
    sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  }
})

/** `node:perf_hooks` is a dozen modules, which a start does not need. */
function loadNow(): () => number {
  const { performance } = process.getBuiltinModule('node:perf_hooks')
  // A test's spy is on the object, so the class's method comes first. In Bun, the object has no class.
  const prototype = Object.getPrototypeOf(performance) as object
  const owner = ('now' in prototype ? prototype : performance) as typeof performance
  return owner.now.bind(performance)
}

const systemClock: Clock = {
  startTimer(callback, milliseconds) {
    const handle = realTimers.setTimeout(callback, milliseconds)
    const timer = { cancel: () => realTimers.clearTimeout(handle), unref: () => (handle.unref(), timer) }
    return timer
  },
  startFakeTimer: () => undefined,
  nextTick: (callback) => process.nextTick(callback),
  withRealTimers: (call) => call(),
}

const current = processWide('@facade/core:clock', () => ({
  clock: systemClock,
  travelListeners: new Set<() => void>(),
}))

export function replaceClock(clock: Clock): void {
  current.clock = clock
}

/** Calls back once, after so many milliseconds or the most that a timer can measure. */
export function startTimer(callback: () => void, milliseconds: number, clock: TimerClock): StartedTimer {
  return current.clock.startTimer(callback, Math.min(milliseconds, MAX_TIMER_DELAY), clock)
}

/** A timer on a test's fake clock alone, if there is one now. It may never fire, so pair it with a real one. */
export function startFakeTimer(callback: () => void, milliseconds: number): FakeTimer | undefined {
  return current.clock.startFakeTimer(callback, Math.min(milliseconds, MAX_TIMER_DELAY))
}

/** Whether a timer can measure this many milliseconds, which must be more than none. */
export function isTimerDelay(milliseconds: number): boolean {
  return milliseconds > 0 && milliseconds <= MAX_TIMER_DELAY
}

/** As `process.nextTick`, which fake timers may hold back. */
export function atEndOfTick(callback: () => void): void {
  current.clock.nextTick(callback)
}

/**
 * Runs a call into a library that waits with the global timers, and gives it the real ones if a test has faked
 * those. Nodemailer, `fetch` and the AWS SDK would otherwise stand still, or time out when the clock jumps.
 *
 * @example
 * const response = await withRealTimers(() => fetch(url))
 */
export function withRealTimers<Result>(call: () => Result): Result {
  return current.clock.withRealTimers(call)
}

/** Tells a driver that waits for a time when a test has moved `Date`. Returns the function that stops this. */
export function onTimeTravel(listener: () => void): () => void {
  current.travelListeners.add(listener)
  return () => void current.travelListeners.delete(listener)
}

export function announceTimeTravel(): void {
  for (const listener of current.travelListeners) listener()
}
