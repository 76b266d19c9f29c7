import { ArgumentError, type Duration } from '@facade/core'
import { report, show, toMilliseconds } from '@facade/core/support'
import { checkName } from './checks.ts'
import type { Region } from './region.ts'
import { checkCallback, fill, fillLock, fillMiss, join, whileExtending } from './remember.ts'
import type { RememberOptions, Source } from './remember.ts'

/** When a value was computed is an entry of its own, so that `get` reads the value as it is. */
export const COMPUTED_AT = 'facade:computed-at:'

export async function flexible(
  region: Region,
  key: string,
  ages: readonly [Duration, Duration],
  callback: () => unknown,
  options: RememberOptions | undefined,
): Promise<unknown> {
  const [fresh, stale] = checkAges(ages)
  checkCallback(callback)
  const joined = join(region, checkName(key), callback)
  if (joined) return joined

  const source: Source = {
    key,
    callback,
    async store(value) {
      await region.write(key, value, stale)
      await region.write(COMPUTED_AT + key, Date.now(), stale)
    },
  }
  const isFresh = async () => {
    const computedAt: unknown = await region.entries.get(COMPUTED_AT + key)
    return typeof computedAt === 'number' && Date.now() < computedAt + fresh
  }

  return region.activity.loads.run(region.idOf(key), region.tags, async (flight) => {
    const [value, current] = await Promise.all([region.read(key), isFresh()])
    if (value === undefined) return fillMiss(region, flight, source, options)
    if (!current && !flight.overtaken) refresh(region, source, isFresh)
    return value
  })
}

function refresh(region: Region, source: Source, isFresh: () => Promise<boolean>): void {
  const { refreshes, background } = region.activity
  const id = region.idOf(source.key)
  if (refreshes.find(id)) return

  const lock = fillLock(region, source.key)
  const refreshing = refreshes
    .run(id, region.tags, (flight) =>
      // Another process may have refreshed it between our read and our turn with the lock.
      lock.get(async () => (await isFresh()) || whileExtending(lock, () => fill(flight, source))),
    )
    .catch((error: unknown) => report(`Could not refresh the cache entry ${show(source.key)}.`, error))
    .finally(() => background.delete(refreshing))
  background.add(refreshing)
}

function checkAges(ages: readonly [Duration, Duration]): [number, number] {
  const [fresh, stale] = Array.isArray(ages) && ages.length === 2 ? ages.map(toMilliseconds) : []
  if (fresh !== undefined && stale !== undefined && fresh <= stale) return [fresh, stale]
  throw new ArgumentError(
    'E_ARGUMENT_INVALID',
    `flexible() takes [fresh, stale], both counted from when the value was computed, such as ['5m', '1h'], not ${show(ages)}.`,
  )
}
