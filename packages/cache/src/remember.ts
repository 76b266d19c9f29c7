import { ArgumentError, type Duration } from '@facade/core'
import { report, show } from '@facade/core/support'
import { checkName, lifetimeOf, type Ttl } from './checks.ts'
import { LONGEST_FLIGHT, type Flight } from './flights.ts'
import { Lock } from './lock.ts'
import type { Region } from './region.ts'

export interface RememberOptions {
  /** Runs the callback once across all processes that share the store, and not only once in this one. */
  lock?: boolean
  /** With `lock`, how long to wait for another process before a `LockTimeoutError`. By default 30 seconds. */
  wait?: Duration
}

/** How one key gets its value. */
export interface Source {
  readonly key: string
  readonly callback: () => unknown
  store(value: unknown): unknown
}

/** Short, so that a process that dies holds the others up briefly. One that lives keeps extending it. */
const FILL_LOCK_TTL = 10_000

/** The value, at once if the store has it and answers at once. */
export function remember(
  region: Region,
  key: string,
  ttl: Ttl | undefined,
  callback: () => unknown,
  options: RememberOptions | undefined,
): unknown {
  // Checked on a hit too, so that a mistake does not wait for the first miss.
  lifetimeOf(ttl)
  checkCallback(callback)
  const joined = join(region, key, callback)
  if (joined) return joined
  const found = region.read(key)
  if (found !== undefined && !(found instanceof Promise)) return found

  const source = { key, callback, store: (value: unknown) => region.write(key, value, lifetimeOf(ttl)) }
  // The flight starts before the read has its answer, so that a write in between already overtakes it.
  return region.activity.loads.run(region.idOf(key), region.tags, async (flight) => {
    const value: unknown = await found
    return value === undefined ? fillMiss(region, flight, source, options) : value
  })
}

/** The result of the flight that is already loading this key, if there is one. */
export function join(region: Region, key: string, callback: () => unknown): Promise<unknown> | undefined {
  const { loads } = region.activity
  const flight = loads.isEmpty ? undefined : loads.find(region.idOf(checkName(key)))
  return flight?.isCallersOwn ? Promise.resolve().then(callback) : flight?.join()
}

export async function fillMiss(
  region: Region,
  flight: Flight,
  source: Source,
  options: RememberOptions | undefined,
): Promise<unknown> {
  if (!options?.lock) return fill(flight, source)
  const lock = fillLock(region, source.key)
  return lock.block(options.wait ?? '30s', async () => {
    const filledMeanwhile: unknown = await region.read(source.key)
    return filledMeanwhile === undefined ? whileExtending(lock, () => fill(flight, source)) : filledMeanwhile
  })
}

export async function fill(flight: Flight, source: Source): Promise<unknown> {
  const value = await flight.compute(source.callback)
  if (value !== undefined && !flight.overtaken) await source.store(value)
  return value
}

export function fillLock(region: Region, key: string): Lock {
  return new Lock(
    () => region.store.locks,
    `facade:fill:${region.idOf(key)}`,
    crypto.randomUUID(),
    FILL_LOCK_TTL,
  )
}

export async function whileExtending<Result>(lock: Lock, work: () => Promise<Result>): Promise<Result> {
  const extend = () =>
    lock.extend().catch((error: unknown) => report('Could not extend a cache lock.', error))
  const deadline = performance.now() + LONGEST_FLIGHT
  const timer = setInterval(
    () => (performance.now() < deadline ? void extend() : clearInterval(timer)),
    FILL_LOCK_TTL / 3,
  ).unref()
  return work().finally(() => clearInterval(timer))
}

export function checkCallback(callback: unknown): void {
  if (typeof callback === 'function') return
  throw new ArgumentError(
    'E_ARGUMENT_INVALID',
    `Pass a function that computes the value, not ${show(callback)}.`,
  )
}
