import type { CacheRateLimits, RateLimitWindow } from '../../contract.ts'
import type { Argument, Batcher } from './batcher.ts'
import type { Keys } from './keys.ts'
import { isOne } from './replies.ts'
import { CONSUME, GET_WITH_TTL } from './scripts.ts'

/** KEYS: a count. ARGV: the cost, and the most milliseconds that its window may have left. The DEL lets the SET pass on a full Redis. */
const REFUND = `
local ttl = redis.call('PTTL', KEYS[1])
if ttl <= 0 or ttl > tonumber(ARGV[2]) then return end
local used = math.max(redis.call('GET', KEYS[1]) - ARGV[1], 0)
redis.call('DEL', KEYS[1])
redis.call('SET', KEYS[1], used, 'PX', ttl)`

/** A window is one key, which holds the count and expires with it. So only Redis's own clock matters. */
export class RedisRateLimits implements CacheRateLimits {
  readonly #redis: Batcher
  readonly #keys: Keys

  constructor(redis: Batcher, keys: Keys) {
    this.#redis = redis
    this.#keys = keys
  }

  async consume(
    key: string,
    cost: number,
    limit: number,
    per: number,
  ): Promise<RateLimitWindow & { allowed: boolean }> {
    const [allowed, used, timeLeft] = await this.#evaluate(CONSUME, key, [cost, limit, per])
    return { allowed: isOne(allowed), used: Number(used), timeLeft: Number(timeLeft) }
  }

  async read(key: string): Promise<RateLimitWindow | undefined> {
    const [used, timeLeft] = await this.#evaluate(GET_WITH_TTL, key, [])
    return Number(timeLeft) > 0 ? { used: Number(used), timeLeft: Number(timeLeft) } : undefined
  }

  async refund(key: string, cost: number, maxTimeLeft: number): Promise<void> {
    await this.#evaluate(REFUND, key, [cost, maxTimeLeft])
  }

  async clear(key: string): Promise<void> {
    await this.#redis.call('del', [this.#keys.rateLimit(key)])
  }

  #evaluate(script: string, key: string, args: Argument[]): Promise<unknown[]> {
    return this.#redis.call('eval', [script, 1, this.#keys.rateLimit(key), ...args]) as Promise<unknown[]>
  }
}
