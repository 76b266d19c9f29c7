import { MAX_TIMER_DELAY, startTimer, type Timer, type TimerClock } from './timers.ts'

/** Whether a timer can measure this many milliseconds, which must be more than none. */
export function isTimerDelay(milliseconds: number): boolean {
  return milliseconds > 0 && milliseconds <= MAX_TIMER_DELAY
}

/**
 * Settles as `work` does, or rejects with `onTimeout()` after so many milliseconds. The work is not cancelled,
 * and a later rejection of it is ignored.
 */
export function withTimeout<Value>(
  work: PromiseLike<Value>,
  milliseconds: number,
  onTimeout: () => unknown,
  clock: TimerClock = 'either',
): Promise<Value> {
  let timer: Timer
  return new Promise<Value>((resolve, reject) => {
    timer = startTimer(() => reject(onTimeout()), milliseconds, clock)
    work.then(resolve, reject)
  }).finally(() => timer.cancel())
}
