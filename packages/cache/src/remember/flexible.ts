import type { Duration } from '@facade/core'
import { invalidArgument, report, show, toMilliseconds, warnOfUnknownOptions } from '@facade/core/support'
import type { TagScope } from '../entries/tag-scope.ts'
import { waitingLoad } from './callbacks.ts'
import { checkCallback, fillLock, fillMiss, fillUnderLock, join, REMEMBER_OPTIONS } from './remember.ts'
import type { RememberOptions, Source } from './remember.ts'

/** When a value was computed is an entry of its own, so that `get` reads the value as it is. */
export const COMPUTED_AT = 'facade:computed-at:'

const FLEXIBLE_OPTIONS = { ...REMEMBER_OPTIONS, place: 'Cache.flexible()' }

export async function flexible(
  scope: TagScope,
  key: string,
  ages: readonly [Duration, Duration],
  callback: () => unknown,
  options: RememberOptions | undefined,
): Promise<unknown> {
  const [fresh, stale] = checkAges(ages)
  checkCallback(callback)
  warnOfUnknownOptions(options, FLEXIBLE_OPTIONS)
  const joined = join(scope, key, callback)
  if (joined) return joined

  const source: Source = {
    key,
    callback,
    async store(value) {
      await scope.write(key, value, stale)
      await scope.write(COMPUTED_AT + key, Date.now(), stale)
    },
  }
  const isFresh = async () => {
    const computedAt: unknown = await scope.entries.get(COMPUTED_AT + key)
    return typeof computedAt === 'number' && Date.now() < computedAt + fresh
  }

  return scope.pending.loads.run(scope, key, waitingLoad(), async (load) => {
    const [value, current] = await Promise.all([scope.read(key), isFresh()])
    if (value === undefined) return fillMiss(scope, load, source, options)
    if (!current && !load.isInvalidated) refresh(scope, source, isFresh)
    return value
  })
}

function refresh(scope: TagScope, source: Source, isFresh: () => Promise<boolean>): void {
  const { refreshes, background } = scope.pending
  if (refreshes.find(scope.idOf(source.key))) return

  const lock = fillLock(scope, source.key)
  const refreshing = refreshes
    .run(scope, source.key, undefined, (load) =>
      // Another process may have refreshed it between our read and our turn with the lock.
      lock.get(async () => (await isFresh()) || fillUnderLock(scope, lock, load, source)),
    )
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
