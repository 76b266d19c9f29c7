import { taggedId, tagsOfId } from '../../entries/tagged-id.ts'
import type { Argument, Batcher } from './batcher.ts'
import { RedisEntries } from './entries.ts'
import type { Keys } from './keys.ts'
import { decodeReply } from './replies.ts'
import { COMMAND, REMOVE_TAGGED, TAGGED_GET, withTags } from './scripts.ts'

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

  protected command(name: string, key: string, args: Argument[]): Promise<unknown> {
    return this.script(COMMAND, key, [name, ...args])
  }

  protected script(source: string, key: string, args: Argument[]): Promise<unknown> {
    return this.#evaluate(withTags(source), key, args)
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
  }
}
