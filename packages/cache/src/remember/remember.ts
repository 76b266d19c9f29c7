import type { Duration } from '@facade/core'
import {
  invalidArgument,
  isThenable,
  knownOptions,
  report,
  show,
  unmocked,
  warnOfUnknownOptions,
} from '@facade/core/support'
import type { WhenDown } from '../config.ts'
import { lifetimeOf, type Ttl } from '../entries/checks.ts'
import type { TagScope } from '../entries/tag-scope.ts'
import { LockTimeoutError } from '../errors.ts'
import { Lock } from '../locks/lock.ts'
import { LockRenewal } from '../locks/renewal.ts'
import {
  deadlockError,
  hintAtDeadlock,
  isInsideCallbackOf,
  mustComputeAgain,
  runCallback,
  waitingLoad,
} from './callbacks.ts'
import { MAX_LOAD_TIME, type PendingLoad } from './pending-loads.ts'
import { StoreAccess } from './store-access.ts'

export interface RememberOptions {
  /** Runs the callback once across all processes that share the store, and not only once in this one. */
  lock?: boolean
  /** With `lock`, how long to wait for another process before a `LockTimeoutError`. By default 30 seconds. */
  wait?: Duration
  /** With `'compute'`, the callback's value is returned also if the store is down or full. By default as in the config. */
  whenDown?: WhenDown | undefined
}

export const REMEMBER_OPTIONS = knownOptions<RememberOptions>('Cache.remember()', {
  lock: true,
  wait: true,
  whenDown: true,
})

/** A TTL that depends on the value. It is asked only when a value is to be stored. */
export type ComputedTtl<Value> = (value: Value) => Ttl

/** How one key gets its value. */
export interface Source {
  readonly key: string
  readonly callback: () => unknown
  store(value: unknown): unknown
}

/**
 * The lock's TTL is short, so that a process that dies blocks the others only briefly. A live process keeps extending
 * the lock.
 */
const FILL_LOCK_TTL = 10_000

/** The value, at once if the store has it and answers at once. */
export function remember(
  scope: TagScope,
  key: string,
  ttl: Ttl | ComputedTtl<never> | undefined,
  callback: () => unknown,
  options: RememberOptions | undefined,
): unknown {
  // The arguments are checked on a hit too, so that a mistake does not wait for the first miss.
  if (typeof ttl !== 'function') lifetimeOf(ttl)
  checkCallback(callback)
  warnOfUnknownOptions(options, REMEMBER_OPTIONS)
  const access = new StoreAccess(scope, options?.whenDown)
  const shared = loadToJoin(access, key)
  if (shared) return join(access, shared, callback, () => remember(scope, key, ttl, callback, options))
  const found = access.read(key)
  if (found !== undefined && !isThenable(found)) return found

  const store = (value: unknown) => access.write(key, value, lifetimeOf(ttlFor(key, value, ttl)))
  const source = { key, callback, store }
  // The load starts before the read has its answer, so that a write in between already invalidates it.
  return scope.pending.loads.run(access, key, waitingLoad(), async (load) => {
    const value: unknown = await found
    return value === undefined ? fillMiss(load, source, options) : value
  })
}

function ttlFor(key: string, value: unknown, ttl: Ttl | ComputedTtl<never> | undefined): Ttl | undefined {
  if (typeof ttl !== 'function') return ttl
  const computed: Ttl | undefined = ttl(value as never)
  // `undefined` most likely comes from a field that the value lacks, and must not mean "store for ever".
  if (computed !== undefined) return computed
  throw invalidArgument(
    `The TTL function for ${show(key)} returned nothing. Return a TTL, or 0 to store nothing.`,
  )
}

/** The load of this key that is under way, if there is one. */
export function loadToJoin(access: StoreAccess, key: string): PendingLoad | undefined {
  const { loads } = access.scope.pending
  const load = loads.isEmpty ? undefined : loads.find(access.scope.idOf(key))
  if (!load || !access.skips('read') || load.access.computesWhenDown) return load
  // The pending load is waiting for a store that is down, and this caller has asked not to wait.
  loads.invalidate(load.id)
  return undefined
}

/**
 * The result of another caller's load. If that load fails because the store is down, a caller with `whenDown:
 * 'compute'` starts again.
 */
export function join(
  access: StoreAccess,
  load: PendingLoad,
  callback: () => unknown,
  startAgain: () => unknown,
): Promise<unknown> {
  const waiter = waitingLoad()
  if (mustComputeAgain(load)) return Promise.resolve().then(() => runCallback(load, callback, waiter))
  let deadlock: Error | undefined
  const errorFor = (cycle: PendingLoad[]) => (deadlock = deadlockError(cycle))
  const result = waiter ? load.awaitedBy(waiter, load.join(), errorFor) : load.join()
  return result.catch((error: unknown) => {
    // The deadlock is a recursion into the same key. This caller's callback may be a different one that ends the
    // recursion, so it runs.
    if (deadlock && error === deadlock && isInsideCallbackOf(load))
      return runCallback(load, callback, waiter, true)
    if (error !== undefined && error === load.access.failure && access.computesWhenDown) return startAgain()
    throw error
  })
}

export async function fillMiss(
  load: PendingLoad,
  source: Source,
  options: RememberOptions | undefined,
): Promise<unknown> {
  if (!options?.lock) return fill(load, source)
  const lock = fillLock(load)
  let hasLock = false
  const filling = lock
    .block(options.wait ?? '30s', async () => {
      hasLock = true
      // This load has already failed with a deadlock, and got the lock only because of that failure.
      if (load.isOver) return undefined
      const filledMeanwhile: unknown = await load.access.read(source.key)
      return filledMeanwhile === undefined ? fillUnderLock(lock, load, source) : filledMeanwhile
    })
    .catch((error: unknown) => {
      if (!hasLock && error instanceof LockTimeoutError) error.message += hintAtDeadlock(load)
      throw error
    })
  const holder = load.access.scope.pending.lockHolders.get(load.id)
  return holder ? holder.awaitedBy(load, filling, (cycle) => deadlockError(cycle.slice(0, -1))) : filling
}

export async function fillUnderLock(lock: Lock, load: PendingLoad, source: Source): Promise<unknown> {
  const { lockHolders } = load.access.scope.pending
  lockHolders.set(load.id, load)
  try {
    return await whileExtending(lock, () => fill(load, source))
  } finally {
    if (lockHolders.get(load.id) === load) lockHolders.delete(load.id)
  }
}

async function fill(load: PendingLoad, source: Source): Promise<unknown> {
  const value = await runCallback(load, source.callback)
  if (value !== undefined && !load.isInvalidated) await source.store(value)
  return value
}

export function fillLock({ access, id }: PendingLoad): Lock {
  const locks = access.fillLocks()
  return unmocked(new Lock(() => locks, `facade:fill:${id}`, crypto.randomUUID(), FILL_LOCK_TTL))
}

function whileExtending<Result>(lock: Lock, work: () => Promise<Result>): Promise<Result> {
  const deadline = Date.now() + MAX_LOAD_TIME
  const renewal = new LockRenewal(lock, FILL_LOCK_TTL, {
    isWanted: () => Date.now() <= deadline,
    onError: (error) => report('Could not extend a cache lock.', error),
  })
  return work().finally(() => renewal.stop())
}

export function checkCallback(callback: unknown): void {
  if (typeof callback === 'function') return
  throw invalidArgument(`Pass a function that computes the value, not ${show(callback)}.`)
}
