import { startTimer, type Timer, type TimerClock } from './clock.ts'

/** What ends a wait early. */
export interface WaitLimits<Late = undefined> {
  /** Makes the wait reject with the signal's reason. */
  signal?: AbortSignal | undefined
  /** In milliseconds. */
  timeout?: number | undefined
  /** Gives the result after a time-out, or throws. Without it, the result is `undefined`. */
  onTimeout?: (() => Late) | undefined
  /** Which clock measures the time-out under fake timers. By default `'either'`. */
  clock?: TimerClock | undefined
}

/**
 * Settles as `work` does, unless the signal aborts or the time is up first. The work is not cancelled, and a later
 * rejection of it is ignored.
 *
 * @example
 * const isDone = await waitFor(flush().then(() => true), { timeout: 5000, onTimeout: () => false, signal })
 */
export function waitFor<Value>(
  work: PromiseLike<Value>,
  limits: Pick<WaitLimits, 'signal'> & { timeout?: never },
): Promise<Value>
export function waitFor<Value, Late = undefined>(
  work: PromiseLike<Value>,
  limits: WaitLimits<Late>,
): Promise<Value | Late>
export function waitFor(work: PromiseLike<unknown>, limits: WaitLimits<unknown>): Promise<unknown> {
  const { signal, timeout, onTimeout, clock = 'either' } = limits
  let timer: Timer | undefined
  let abort: () => void
  return new Promise((resolve, reject) => {
    const expire = () => {
      try {
        resolve(onTimeout?.())
      } catch (error) {
        reject(error)
      }
    }
    abort = () => reject(signal!.reason)
    work.then(resolve, reject)
    if (signal?.aborted) return abort()
    signal?.addEventListener('abort', abort)
    if (timeout !== undefined) timer = startTimer(expire, timeout, clock)
  }).finally(() => {
    timer?.cancel()
    signal?.removeEventListener('abort', abort)
  })
}

/** Waits for so many milliseconds, or rejects with the signal's reason if that aborts first. */
export function sleep(
  milliseconds: number,
  limits: Pick<WaitLimits, 'signal' | 'clock'> = {},
): Promise<void> {
  return waitFor(new Promise<never>(() => {}), {
    signal: limits.signal,
    clock: limits.clock,
    timeout: milliseconds,
  })
}

/** As {@link waitFor}, and rejects with `onTimeout()` after so many milliseconds. */
export function withTimeout<Value>(
  work: PromiseLike<Value>,
  milliseconds: number,
  onTimeout: () => unknown,
  clock: TimerClock = 'either',
): Promise<Value> {
  const fail = (): never => {
    throw onTimeout()
  }
  return waitFor(work, { timeout: milliseconds, onTimeout: fail, clock })
}
