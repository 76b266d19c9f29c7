import type { Duration } from '@facade/core'
import {
  invalidArgument,
  isThenable,
  report,
  show,
  toMilliseconds,
  warnOfUnknownOptions,
} from '@facade/core/support'
import { COMPUTED_AT } from '../entries/computed-at.ts'
import type { TagScope } from '../entries/tag-scope.ts'
import { waitingLoad } from './callbacks.ts'
import {
  checkCallback,
  fillLock,
  fillMiss,
  fillUnderLock,
  join,
  loadToJoin,
  REMEMBER_OPTIONS,
} from './remember.ts'
import type { RememberOptions, Source } from './remember.ts'
import { StoreAccess } from './store-access.ts'

const FLEXIBLE_OPTIONS = { ...REMEMBER_OPTIONS, place: 'Cache.flexible()' }

/** The value, at once if the store has a fresh one and answers at once. */
export function flexible(
  scope: TagScope,
  key: string,
  ages: readonly [Duration, Duration],
  callback: () => unknown,
  options: RememberOptions | undefined,
): unknown {
  const [fresh, stale] = checkAges(ages)
  checkCallback(callback)
  warnOfUnknownOptions(options, FLEXIBLE_OPTIONS)
  const access = new StoreAccess(scope, options?.whenDown)
  const shared = loadToJoin(access, key)
  if (shared) return join(access, shared, callback, () => flexible(scope, key, ages, callback, options))

  const found = access.read(key)
  // If the read of the timestamp throws, the rejection of `found` would go unhandled.
  if (isThenable(found)) void found.then(undefined, () => {})
  const foundTime = access.read(COMPUTED_AT + key)
  if (found !== undefined && !isThenable(found) && isWithin(fresh, foundTime)) return found

  const source: Source = {
    key,
    callback,
    async store(value) {
      // A new time without the new value would make the old one count as fresh.
      if (await access.write(key, value, stale)) await access.write(COMPUTED_AT + key, Date.now(), stale)
    },
  }
  return scope.pending.loads.run(access, key, waitingLoad(), async (load) => {
    const [value, computedAt] = await Promise.all([found, foundTime])
    if (value === undefined) return fillMiss(load, source, options)
    if (!isWithin(fresh, computedAt) && !load.isInvalidated) refresh(access, source, fresh)
    return value
  })
}

function isWithin(age: number, computedAt: unknown): boolean {
  return typeof computedAt === 'number' && Date.now() < computedAt + age
}

function refresh(access: StoreAccess, source: Source, fresh: number): void {
  const { refreshes, background } = access.scope.pending
  if (refreshes.find(access.scope.idOf(source.key))) return

  const refreshing = refreshes
    .run(access, source.key, undefined, (load) => {
      const lock = fillLock(load)
      // Another process may have refreshed it between our read and our turn with the lock.
      return lock.get(
        async () =>
          isWithin(fresh, await access.read(COMPUTED_AT + source.key)) || fillUnderLock(lock, load, source),
      )
    })
    .catch((error: unknown) => report(`Could not refresh the cache entry ${show(source.key)}.`, error))
    .finally(() => background.delete(refreshing))
  background.add(refreshing)
}

function checkAges(ages: readonly [Duration, Duration]): [number, number] {
  const [fresh, stale] = Array.isArray(ages) && ages.length === 2 ? ages.map(toMilliseconds) : []
  if (fresh !== undefined && stale !== undefined && fresh <= stale) return [fresh, stale]
  throw invalidArgument(
    `flexible() takes [fresh, stale], both counted from when the value was computed, such as ['5m', '1h'], not ${show(ages)}.`,
  )
}
