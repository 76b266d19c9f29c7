import { RedisConnection, type ClientSource } from 'internal-redis'
import type { CacheStore } from '../../contract.ts'
import { CacheError } from '../../errors.ts'
import { Batcher } from './batcher.ts'
import { Keys } from './keys.ts'
import type { LocalLimits } from './local/options.ts'
import { LocalRedisStore } from './local/store.ts'
import { RedisStore } from './store.ts'

/** The options of `redisStore()`, checked. */
export interface Settings {
  readonly source: ClientSource
  readonly prefix: string
  /** In milliseconds. */
  readonly timeout: number
  readonly local: LocalLimits | undefined
}

export function openStore({ source, prefix, timeout, local }: Settings): CacheStore {
  const keys = new Keys(prefix)
  const connection = new RedisConnection({
    source,
    usesClient: true,
    timeout,
    keyPrefix: keys.entry(''),
    driver: 'redisStore()',
    createError: (kind, message, options) => new CacheError(`E_CACHE_${kind}`, message, options),
  })
  return local ? new LocalRedisStore(connection, keys, local) : new RedisStore(new Batcher(connection), keys)
}
