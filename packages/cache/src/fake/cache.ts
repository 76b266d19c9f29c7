import { types } from 'node:util'
import {
  assertionError,
  assertTally,
  listLines,
  matchesStored,
  optionalService,
  show,
  traceAssertions,
} from '@facade/core/support'
import { FALLBACK_STORE } from '../config.ts'
import { checkName, lifetimeOf, type CacheKey, type Ttl } from '../entries/checks.ts'
import { TagScope } from '../entries/tag-scope.ts'
import { keyOfId } from '../entries/tagged-id.ts'
import { CacheManager, storesKey } from '../manager.ts'
import { isInsideCallbackOf } from '../remember/callbacks.ts'
import { RecordingStore, type Change, type StoredEntry } from './store.ts'

/** A working cache in memory, in place of every store. Its assertions look at all stores and all tags. */
export class FakeCache extends CacheManager {
  static {
    traceAssertions(this)
  }

  readonly #stores: Map<string, { store: RecordingStore; scope: TagScope }>
  readonly #changes: Change[]

  constructor() {
    const stores = new Map<string, { store: RecordingStore; scope: TagScope }>()
    const changes: Change[] = []
    super((requested) => {
      // With an application, the fake refuses a store name that is not in the config, as the real cache does.
      const name = optionalService(storesKey)?.resolveName(requested) ?? requested ?? FALLBACK_STORE
      if (!stores.has(name)) {
        const store = new RecordingStore(name, changes)
        stores.set(name, { store, scope: TagScope.of(store, name) })
      }
      return stores.get(name)!.scope
    })
    this.#stores = stores
    this.#changes = changes
  }

  /** Asserts that the key has a value now: any, or this one, which may hold matchers. */
  assertHas(key: CacheKey, value?: unknown): void {
    const name = checkName(key)
    if (
      this.#stored().some(
        (stored) => stored.key === name && (value === undefined || matchesStored(value, stored.value)),
      )
    )
      return
    this.#failOnContent(`to have ${show(name)}${value === undefined ? '' : ` with ${show(value)}`}`)
  }

  /** Asserts that the key has no value now. */
  assertMissing(key: CacheKey): void {
    const name = checkName(key)
    if (this.#stored().some((stored) => stored.key === name)) this.#failOnContent(`not to have ${show(name)}`)
    this.#assertNotLoading((loading) => loading === name)
  }

  /** Asserts that the key was written, by any method: with any value or this one, for any TTL or this one. */
  assertPut(key: CacheKey, value?: unknown, ttl?: Ttl): void {
    const name = checkName(key)
    const lifetime = lifetimeOf(ttl)
    const hasTtl = ({ ttl: actual, at }: Change) =>
      types.isDate(ttl)
        ? actual !== undefined && Math.abs(at + actual - ttl.getTime()) <= TTL_TOLERANCE
        : actual === lifetime
    this.#assertChanged(
      'put',
      `${show(name)}${value === undefined ? '' : ` with ${show(value)}`}${ttl === undefined ? '' : ` for ${show(ttl)}`}`,
      (change) =>
        change.key === name &&
        (value === undefined || matchesStored(value, change.value)) &&
        (ttl === undefined || hasTtl(change)),
    )
  }

  /** Asserts that the key was removed: by `forget` or `pull`, or by a `flush` while it had a value. */
  assertForgotten(key: CacheKey): void {
    const name = checkName(key)
    this.#assertChanged('forgotten', show(name), (change) => change.key === name)
  }

  /** Asserts that no key was written, by any method. */
  assertNothingPut(): void {
    this.#assertChanged('put', 'anything', () => true, 0)
    this.#assertNotLoading(() => true)
  }

  /** Fails while `remember` or `flexible` is loading a matching key, since that write is still to come. */
  #assertNotLoading(matches: (key: string) => boolean): void {
    const key = [...this.#stores.values()]
      .flatMap(({ scope }) => scope.pending.loads.entries())
      .filter(([, load]) => !isInsideCallbackOf(load))
      .map(([id]) => keyOfId(id))
      .find(matches)
    if (key !== undefined)
      throw assertionError(`The load of ${show(key)} is still under way. Await it before this assertion.`)
  }

  #assertChanged(
    verb: Change['kind'],
    subject: string,
    matches: (change: Change) => boolean,
    expected?: number,
  ): void {
    const changes = this.#changes.filter(({ kind }) => kind === verb)
    assertTally({
      subject,
      verb,
      found: changes.filter(matches).length,
      expected,
      happened: () => changes.map(describe),
    })
  }

  #stored(): StoredEntry[] {
    return [...this.#stores.values()].flatMap(({ store }) => store.stored())
  }

  #failOnContent(expectation: string): never {
    const lines = this.#stored().map(describe)
    throw assertionError(
      `Expected the cache ${expectation}. ${lines.length === 0 ? 'It is empty.' : `It has:\n${listLines(lines)}`}`,
    )
  }
}

/** The milliseconds that may pass between turning a `Date` into a TTL and recording it. */
const TTL_TOLERANCE = 100

function describe({ key, value, store, tags, ttl }: StoredEntry & { ttl?: number | undefined }): string {
  const details = [
    `store ${show(store)}`,
    tags.length > 0 && `tags ${show(tags)}`,
    ttl !== undefined && `for ${ttl / 1000} s`,
  ]
  return `${show(key)}${value === undefined ? '' : `: ${show(value)}`} (${details.filter(Boolean).join(', ')})`
}
