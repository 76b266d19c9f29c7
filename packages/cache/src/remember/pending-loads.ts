import { codec, type Snapshot } from '@facade/core'
import { PendingWork, warnOnce } from '@facade/core/support'
import type { StoreAccess } from './store-access.ts'

/** In milliseconds. A callback that never settles must not hold its key for ever. */
export const MAX_LOAD_TIME = 300_000

/** The work under way to fill one key. */
export class PendingLoad extends PendingWork {
  readonly owner: PendingLoads
  readonly access: StoreAccess
  readonly id: string
  readonly key: string
  readonly tags: readonly string[]
  /** Set when the key is written or removed meanwhile. The result is then out of date, and must not be stored. */
  isInvalidated = false
  readonly startedAt = performance.now()
  /** The shared result. It is made when a second caller joins, so that a load with one caller pays for no copy. */
  #shared:
    | { promise: Promise<Snapshot>; resolve(value: Snapshot): void; reject(error: unknown): void }
    | undefined

  constructor(owner: PendingLoads, access: StoreAccess, key: string) {
    super()
    this.owner = owner
    this.access = access
    this.id = access.scope.idOf(key)
    this.key = key
    this.tags = access.scope.tags
  }

  /** A copy of the result, so that callers who share a load do not share an object. */
  async join(): Promise<unknown> {
    if (!this.#shared) {
      let settlers!: { resolve(value: Snapshot): void; reject(error: unknown): void }
      const promise = new Promise<Snapshot>((resolve, reject) => (settlers = { resolve, reject }))
      this.#shared = { promise, ...settlers }
    }
    return codec.restore(await this.#shared.promise)
  }

  override warn(message: string): void {
    warnOnce(message)
  }

  succeed(value: unknown): void {
    this.#shared?.resolve(codec.snapshot(value))
  }

  fail(error: unknown): void {
    this.#shared?.reject(error)
  }
}

/** The loads of one kind in one store, by entry. */
export class PendingLoads {
  readonly #byId = new Map<string, PendingLoad>()

  get isEmpty(): boolean {
    return this.#byId.size === 0
  }

  /** Each load, with the id of its entry. */
  entries(): [string, PendingLoad][] {
    return [...this.#byId]
  }

  find(id: string): PendingLoad | undefined {
    const load = this.#byId.get(id)
    if (load && performance.now() - load.startedAt > MAX_LOAD_TIME) this.invalidate(id)
    return load?.isInvalidated ? undefined : load
  }

  async run(
    access: StoreAccess,
    key: string,
    waiter: PendingLoad | undefined,
    work: (load: PendingLoad) => Promise<unknown>,
  ): Promise<unknown> {
    const load = new PendingLoad(this, access, key)
    if (waiter) load.addWaiter(waiter)
    this.#byId.set(load.id, load)
    try {
      const value = await work(load)
      load.succeed(value)
      return value
    } catch (error) {
      load.fail(error)
      throw error
    } finally {
      load.end()
      if (!load.isInvalidated) this.#byId.delete(load.id)
    }
  }

  /** Later callers start a load of their own, and so never get a result from before the write. */
  invalidate(id: string): void {
    const load = this.#byId.get(id)
    if (!load) return
    load.isInvalidated = true
    this.#byId.delete(id)
  }

  /** Invalidates the loads that have any of the tags or, with no tags, all of them. */
  invalidateAll(tags: readonly string[]): void {
    for (const [id, load] of this.#byId) {
      if (tags.length === 0 || tags.some((tag) => load.tags.includes(tag))) this.invalidate(id)
    }
  }
}
