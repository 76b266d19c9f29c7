import { realTimers } from '@facade/core/support'

/** Jest's fake timers replace `process.nextTick` too, with a function that has their clock on it. */
function fakeClock(): { runMicrotasks(): void } | undefined {
  return (process.nextTick as { clock?: { runMicrotasks(): void } }).clock
}

/** Calls back once the code of this tick has run, also under fake timers. */
export function atEndOfTick(callback: () => void): void {
  if (fakeClock()) realTimers.setImmediate(callback)
  else process.nextTick(callback)
}

/** ioredis needs `process.nextTick` to connect. While `connecting` is pending, faked ticks run as real ones would. */
export function withRealTicks<Value>(connecting: Promise<Value>): Promise<Value> {
  const timer = realTimers.setInterval(() => fakeClock()?.runMicrotasks(), 5).unref()
  return connecting.finally(() => realTimers.clearInterval(timer))
}
