import type { ChannelMessage } from '@facade/core'
import { OperationChannel, processWide } from '@facade/core/support'
import type { CacheEntries, CacheStore } from '../contract.ts'
import { COMPUTED_AT } from './computed-at.ts'

type Operation = ChannelMessage<'facade:cache:operation'>['operation']

export const cacheChannel = new OperationChannel('facade:cache:operation')

/** The config's name of each real store. A fake's store has none, and so publishes nothing. */
export const storeNames = processWide('@facade/cache:store-names', () => new WeakMap<CacheStore, string>())

const hitOrMiss = (value: unknown) => ({ hit: value !== undefined })

/** Wraps `entries` of the store `owner`, so that each call is published on `facade:cache:operation`. */
export function published(entries: CacheEntries, owner: CacheStore): CacheEntries {
  const store = storeNames.get(owner)
  if (store === undefined) return entries
  const read = (operation: Operation, work: () => unknown) =>
    cacheChannel.trace({ store, operation }, work, hitOrMiss)
  const call = <Result>(operation: Operation, work: () => Result) =>
    cacheChannel.trace({ store, operation }, work)
  return {
    // The timestamp that `flexible` keeps beside a value is not published, as it would count as a second hit or miss.
    get: (key) => (key.startsWith(COMPUTED_AT) ? entries.get(key) : read('get', () => entries.get(key))),
    pull: (key) => read('pull', () => entries.pull(key)),
    put: (key, value, ttl) => call('put', () => entries.put(key, value, ttl)),
    add: (key, value, ttl) => call('add', () => entries.add(key, value, ttl)),
    forget: (key) => call('forget', () => entries.forget(key)),
    touch: (key, ttl) => call('touch', () => entries.touch(key, ttl)),
    increment: (key, by, ttl) => call('increment', () => entries.increment(key, by, ttl)),
    flush: () => call('flush', () => entries.flush()),
    ...(entries.timeLeft && { timeLeft: (key) => call('ttl', () => entries.timeLeft!(key)) }),
  }
}
