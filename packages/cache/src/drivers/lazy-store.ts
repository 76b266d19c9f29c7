import { codec } from '@facade/core'
import { guardStrayCall } from '@facade/core/support'
import { Lazy } from 'internal-lazy'
import type { CacheEntries, CacheStore } from '../contract.ts'
import { encodeValue } from '../entries/checks.ts'

/** A store whose code is loaded at its first call. It must have all the optional methods. */
export function lazyStore(server: string, load: () => Promise<CacheStore>): Required<CacheStore> {
  const store = new Lazy(load as () => Promise<Required<CacheStore>>, () =>
    guardStrayCall(server, 'Cache.fake()'),
  )

  function entriesOf(partOf: (store: Required<CacheStore>) => CacheEntries): CacheEntries {
    const { put, add, ...others } = store.methodsOf(
      partOf,
      ...(['get', 'put', 'add', 'pull', 'forget', 'touch', 'increment', 'flush', 'timeLeft'] as const),
    )
    // The caller may change a value while the store loads.
    const asOfNow = (key: string, value: unknown) =>
      store.value ? value : codec.decode(encodeValue(key, value))
    return {
      ...others,
      put: async (key, value, ttl) => put(key, asOfNow(key, value), ttl),
      add: async (key, value, ttl) => add(key, asOfNow(key, value), ttl),
    }
  }

  const entries = entriesOf((loaded) => loaded) as Required<CacheEntries>
  return {
    ...entries,
    // A stand-in would add a sixth to a hit in the local copy.
    get: (key) => (store.value ?? entries).get(key),
    put: (key, value, ttl) => (store.value ?? entries).put(key, value, ttl),
    ...store.methods('ping'),
    close: () => store.close(),
    locks: store.methodsOf(({ locks }) => locks, 'acquire', 'release', 'extend', 'forceRelease'),
    rateLimits: store.methodsOf(({ rateLimits }) => rateLimits, 'consume', 'read', 'clear', 'refund'),
    tagged: (tags) => store.value?.tagged(tags) ?? entriesOf((loaded) => loaded.tagged(tags)),
  }
}
