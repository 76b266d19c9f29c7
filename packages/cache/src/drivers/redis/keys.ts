import { isChange, type Change } from './local/changes.ts'

/** Part of every key, so that a later layout can live beside this one. */
const FORMAT = 1

/**
 * The Redis keys of one store. Each starts with `<prefix>#1:`. A `#` in the prefix is escaped, so the
 * first one ends it, and no store's keys start like another's.
 */
export class Keys {
  readonly #start: string
  readonly #tagStart: string

  constructor(prefix: string) {
    const escaped = prefix.toWellFormed().replaceAll(/[%#{}]/g, encodeURIComponent)
    this.#start = `${escaped}#${FORMAT}:`
    // One hash slot for all that is tagged, so that an entry and its tags change together on a cluster too.
    this.#tagStart = `${this.#start}{${escaped}#}`
  }

  entry(key: string): string {
    return this.#named('entry', key)
  }

  lock(name: string): string {
    return this.#named('lock', name)
  }

  rateLimit(key: string): string {
    return this.#named('limit', key)
  }

  probe(): string {
    return `${this.#start}probe`
  }

  /** `id` is from `taggedId`. */
  taggedEntry(id: string): string {
    return `${this.#tagStart}entry:${id}`
  }

  /** A key that a flush of this tag writes and deletes, which client tracking reports as the change `[null, tag]`. */
  tagFlush(tag: string): string {
    return this.taggedEntry(JSON.stringify([null, tag]))
  }

  /** The sorted set of the ids that have this tag, scored by their expiry. */
  tagIndex(tag: string): string {
    return `${this.#tagStart}tag:${JSON.stringify(tag)}`
  }

  /** A `SCAN` pattern for all but the locks and limits. A client does not put its own prefix before a pattern. */
  flushPattern(clientPrefix: string): string {
    return `${(clientPrefix + this.#start).replaceAll(/[\\*?[\]]/g, '\\$&')}[^l]*`
  }

  /** Where stores with `local` announce their changes. A client does not put its own prefix before a channel. */
  channel(clientPrefix: string): string {
    return `${clientPrefix}${this.#start}changes`
  }

  /** What the whole keys of entries start with, and no others. */
  entryPrefixes(clientPrefix: string): string[] {
    return [`${clientPrefix}${this.#start}entry`, clientPrefix + this.taggedEntry('')]
  }

  /** The change that a write to a whole key with one of the `entryPrefixes` stands for, if the key is ours. */
  parseEntry(wholeKey: string, clientPrefix: string): Change | undefined {
    const name = wholeKey.slice(clientPrefix.length + this.#start.length)
    if (name.startsWith('entry:')) return [name.slice('entry:'.length)]
    try {
      const json = name.startsWith('entry-json:')
        ? `[${name.slice('entry-json:'.length)}]`
        : wholeKey.slice(clientPrefix.length + this.taggedEntry('').length)
      const change: unknown = JSON.parse(json)
      return isChange(change) ? change : undefined
    } catch {
      return undefined
    }
  }

  /** UTF-8 turns every lone surrogate into the same character, so such names are written as JSON. */
  #named(kind: string, name: string): string {
    return name.isWellFormed()
      ? `${this.#start}${kind}:${name}`
      : `${this.#start}${kind}-json:${JSON.stringify(name)}`
  }
}
