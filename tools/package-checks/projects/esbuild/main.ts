import { Cache, CacheServiceProvider } from '@facade/cache'
import { redisStore } from '@facade/cache/redis'
import { createApp } from '@facade/core'

const stores = { redis: redisStore({ url: process.env.REDIS_URL }) }
await createApp({ providers: [CacheServiceProvider], config: { cache: { stores } } })
await Cache.get('greeting')
