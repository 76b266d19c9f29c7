import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import type { CacheError } from '../errors.ts'
import { Cache } from '../facade.ts'

export type Cases = Record<string, () => Promise<void>>

/**
 * Wraps the cases of an optional part of the contract, so that they pass if `probe` rejects with `E_CACHE_UNSUPPORTED`.
 */
export function ifSupported(probe: () => Promise<unknown>, cases: Cases): Cases {
  const guard = (check: () => Promise<void>) => () =>
    probe().then(check, (error: CacheError) => {
      if (error.code !== 'E_CACHE_UNSUPPORTED') throw error
    })
  return Object.fromEntries(Object.entries(cases).map(([name, check]) => [name, guard(check)]))
}

/** A TTL, in seconds, that is short enough for a case to wait out with {@link waitForExpiry}. */
export const SHORT_TTL = 0.05

export function waitForExpiry(): Promise<void> {
  return sleep(SHORT_TTL * 1000 + 30)
}

/**
 * Runs `act`, whose calls must reach an entry before its TTL ends, and then waits until that TTL has ended. If `act`
 * returns false, as it may on a slow machine, it runs again with a longer TTL and an empty store.
 */
export async function actThenExpire(act: (ttl: number) => Promise<boolean>): Promise<void> {
  let ttl = SHORT_TTL
  while (!(await act(ttl))) {
    assert.ok(ttl < 3, `This never became true: ${act.toString()}`)
    ttl *= 4
    await Cache.flush()
  }
  await sleep(ttl * 1000 + 30)
}

/** Waits for something that happens in the background. */
export async function eventually(condition: () => boolean | Promise<boolean>): Promise<void> {
  for (let attempt = 0; !(await condition()); attempt++) {
    assert.ok(attempt < 1000, `This never became true: ${condition.toString()}`)
    await sleep(10)
  }
}

export function concurrently<Result>(
  count: number,
  call: (index: number) => Promise<Result>,
): Promise<Result[]> {
  return Promise.all(Array.from({ length: count }, (_, index) => call(index)))
}

/** A callback that counts its calls, and returns `value` once the case has called `open`. */
export function gated<Value>(value: Value) {
  let open!: () => void
  const opened = new Promise<void>((resolve) => (open = resolve))
  const gate = {
    calls: 0,
    open,
    callback: async () => {
      gate.calls++
      await opened
      return value
    },
  }
  return gate
}

/** Asserts that `actual` is whole seconds, and at most a minute below `full`, which allows for a slow machine. */
export function assertSeconds(actual: number | undefined, full: number): void {
  assert.ok(
    Number.isInteger(actual) && actual! <= full && actual! > full - 60,
    `${actual} is not about ${full}.`,
  )
}
