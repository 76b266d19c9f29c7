import { taggedId, tagsOfId } from '../../entries/tagged-id.ts'
import type { Argument, Batcher } from './batcher.ts'
import { RedisEntries } from './entries.ts'
import type { Keys } from './keys.ts'
import { decodeReply } from './replies.ts'
import {
  COMMAND,
  REMOVE_EVICTED,
  REMOVE_TAGGED,
  SIGNAL,
  TAGGED_GET,
  TAGGED_GET_WITH_TTL,
  withTags,
} from './scripts.ts'

const FLUSH_STEP = 500

/** The entries with one set of tags. An entry and the indexes of its tags always change in one script. */
export class TaggedRedisEntries extends RedisEntries {
  readonly #tags: readonly string[]

  constructor(redis: Batcher, keys: Keys, tags: readonly string[]) {
    super(redis, keys)
    this.#tags = tags
  }

  async flush(): Promise<void> {
    await Promise.all(this.#tags.map((tag) => this.#flushTag(tag)))
  }

  async get(key: string): Promise<unknown> {
    return decodeReply(await this.#evaluate(TAGGED_GET, key, []))
  }

  protected getWithTtl(key: string): Promise<unknown> {
    return this.#evaluate(TAGGED_GET_WITH_TTL, key, [])
  }

  protected command(name: string, key: string, args: Argument[]): Promise<unknown> {
    return this.script(COMMAND, key, [name, ...args])
  }

  protected async script(source: string, key: string, args: Argument[]): Promise<unknown> {
    const [reply, ...samples] = (await this.#evaluate(withTags(source), key, args)) as [
      unknown,
      ...string[][],
    ]
    // The clean-up is not awaited. If it fails, later writes repeat it.
    this.#removeEvicted(samples, taggedId(key, this.#tags)).catch(() => {})
    return reply
  }

  /**
   * Nothing tells us of an eviction, so each write checks a few other ids of its tags, which keeps the evicted ones
   * a minority. That is a script of its own, because a script has to declare its keys before it runs.
   */
  async #removeEvicted(samples: readonly string[][], written: string): Promise<void> {
    const listed = this.#tags.flatMap((tag, at) =>
      samples[at]!.filter((id) => id !== written).map((id) => ({ id, tag })),
    )
    const keys = listed.flatMap(({ id, tag }) => this.#keysOf(id, [tag]))
    if (listed.length > 0)
      await this.redis.call('eval', [REMOVE_EVICTED, keys.length, ...keys, ...listed.map(({ id }) => id)])
  }

  #evaluate(source: string, key: string, args: Argument[]): Promise<unknown> {
    const id = taggedId(key, this.#tags)
    const keys = this.#keysOf(id, this.#tags)
    return this.redis.call('eval', [source, keys.length, ...keys, ...args, id])
  }

  #keysOf(id: string, tags: readonly string[]): string[] {
    return [this.keys.taggedEntry(id), ...tags.map((tag) => this.keys.tagIndex(tag))]
  }

  /** ZSCAN returns every entry that was there when it began, and ends although others keep writing. */
  async #flushTag(tag: string): Promise<void> {
    let cursor = '0'
    do {
      const reply = await this.redis.call('zscan', [this.keys.tagIndex(tag), cursor, 'COUNT', FLUSH_STEP])
      const [next, idsAndScores] = reply as [string, string[]]
      const entries = idsAndScores
        .filter((_, index) => index % 2 === 0)
        .map((id) => ({ id, tags: tagsOfId(id) }))
      const keys = entries.flatMap(({ id, tags }) => this.#keysOf(id, tags))
      const args = entries.flatMap(({ id, tags }) => [id, tags.length])
      if (entries.length > 0) await this.redis.call('eval', [REMOVE_TAGGED, keys.length, ...keys, ...args])
      cursor = next
    } while (cursor !== '0')
    // If Redis evicted the index, nothing was deleted, and local copies would not hear of the flush.
    await this.redis.call('eval', [SIGNAL, 1, this.keys.tagFlush(tag)])
  }
}
