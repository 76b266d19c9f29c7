import { duration, type BooleanSetting, type DurationSetting, type NumberSetting } from '@facade/core'
import {
  isPlainObject,
  knownOptions,
  readBoolean,
  readNumber,
  show,
  toMilliseconds,
} from '@facade/core/support'

/** The bounds of the copy that a Redis store keeps in the process. The least recently used entry goes first. */
export interface LocalCopyOptions {
  /** How many entries to keep, by default 10,000. */
  maxItems?: NumberSetting
  /** How large the keys and values may be together, as Redis stores them. By default 32 MiB, which takes at most 15 times that of heap. */
  maxBytes?: NumberSetting
  /** The longest that a copy is used, even if an invalidation is lost. By default 1 minute. */
  ttl?: DurationSetting
}

export interface LocalLimits {
  readonly maxItems: number
  readonly maxBytes: number
  /** In milliseconds. */
  readonly ttl: number
}

export const LOCAL_OPTIONS = knownOptions<LocalCopyOptions>("redisStore()'s local", {
  maxItems: true,
  maxBytes: true,
  ttl: true,
})

/** The limits, or `undefined` for no copy. What it throws is a sentence for the store's own error. */
export function limitsOf(local: LocalCopyOptions | BooleanSetting): LocalLimits | undefined {
  if (!isPlainObject(local)) {
    if (typeof local === 'boolean' || typeof local === 'string' || local === undefined || local === null)
      return readBoolean(local, 'Its local') ? limitsOf({}) : undefined
    throw new Error(`Its local is true, false or an object such as { maxItems: 1000 }, not ${show(local)}.`)
  }
  const options: LocalCopyOptions = local
  const ttl = toMilliseconds(duration(options.ttl, '1m'))
  if (ttl <= 0) throw new Error('Its local.ttl must be above zero.')
  return {
    maxItems: boundOf(options.maxItems, 'maxItems', 10_000),
    maxBytes: boundOf(options.maxBytes, 'maxBytes', 32 * 1024 * 1024),
    ttl,
  }
}

function boundOf(setting: NumberSetting, name: string, fallback: number): number {
  const bound = readNumber(setting) ?? fallback
  if (typeof bound === 'number' && bound >= 1) return bound
  throw new Error(`Its local.${name} is a number from 1, not ${show(bound)}.`)
}
