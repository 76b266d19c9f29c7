/** The most milliseconds that a timer can measure, about 24 days. Given more, `setTimeout` fires at once. */
export const MAX_TIMER_DELAY = 2 ** 31 - 1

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
): Promise<Value> {
  let timer: NodeJS.Timeout
  return new Promise<Value>((resolve, reject) => {
    timer = setTimeout(() => reject(onTimeout()), Math.min(milliseconds, MAX_TIMER_DELAY))
    work.then(resolve, reject)
  }).finally(() => clearTimeout(timer))
}
