import { performance } from 'node:perf_hooks'
import timers from 'node:timers/promises'

// Taken at load, so that waiting still works in a test that fakes the timers.
const sleep = timers.setTimeout
const now = performance.now.bind(performance)

export interface WaitOptions {
  /** Milliseconds until giving up. Default: 10,000. */
  timeout?: number
  /** Milliseconds between checks. Default: 10. */
  interval?: number
  /** What is awaited, for the error. Default: the source of the condition. */
  description?: string
}

type Falsy = false | 0 | '' | null | undefined

/** Polls until `condition` gives a truthy value, and returns it. A condition that throws ends the wait. */
export async function waitFor<T>(
  condition: () => T | Falsy | Promise<T | Falsy>,
  { timeout = 10_000, interval = 10, description }: WaitOptions = {},
): Promise<T> {
  const deadline = now() + timeout
  for (;;) {
    const value = await condition()
    if (value) return value
    if (now() >= deadline) {
      throw new Error(`Timed out after ${timeout} ms waiting for ${description ?? String(condition)}`)
    }
    await sleep(interval)
  }
}
