import { performance } from 'node:perf_hooks'
import timers from 'node:timers'

export interface RealTimers extends Pick<
  typeof timers,
  'setTimeout' | 'clearTimeout' | 'setInterval' | 'clearInterval' | 'setImmediate'
> {
  /** Milliseconds on a clock that only moves forwards. */
  now(this: void): number
  sleep(this: void, milliseconds: number): Promise<void>
}

const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate } = timers

/**
 * Node's timers as they were when core was loaded, which a test runner's fake timers do not replace.
 * A driver waits with these: a wake-up that a fake clock swallows would stop it for all later tests.
 */
export const realTimers: RealTimers = {
  setTimeout,
  clearTimeout,
  setInterval,
  clearInterval,
  setImmediate,
  now: performance.now.bind(performance),
  sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
}
