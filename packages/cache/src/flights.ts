import { AsyncLocalStorage } from 'node:async_hooks'
import { codec, type Snapshot } from '@facade/core'

/** In milliseconds. A callback that never settles must not hold its key for ever. */
export const LONGEST_FLIGHT = 300_000

/** The work under way to fill one key. */
export class Flight {
  readonly tags: readonly string[]
  /** Set when the key is written or removed meanwhile. The result is then out of date, and must not be stored. */
  overtaken = false
  readonly startedAt = performance.now()
  /** Made when a second caller joins, so that a flight with one caller pays for no copy. */
  #shared:
    | { promise: Promise<Snapshot>; resolve(value: Snapshot): void; reject(error: unknown): void }
    | undefined

  constructor(tags: readonly string[]) {
    this.tags = tags
  }

  /** A copy of the result, so that callers who share a flight do not share an object. */
  async join(): Promise<unknown> {
    if (!this.#shared) {
      let settlers!: { resolve(value: Snapshot): void; reject(error: unknown): void }
      const promise = new Promise<Snapshot>((resolve, reject) => (settlers = { resolve, reject }))
      this.#shared = { promise, ...settlers }
    }
    return codec.restore(await this.#shared.promise)
  }

  succeed(value: unknown): void {
    this.#shared?.resolve(codec.snapshot(value))
  }

  fail(error: unknown): void {
    this.#shared?.reject(error)
  }

  /** Runs the user's callback, marked as inside this flight. */
  compute<Value>(callback: () => Value): Value {
    return computing.run([...(computing.getStore() ?? []), this], callback)
  }

  /** A callback that asks for its own key would otherwise wait for itself. */
  get isCallersOwn(): boolean {
    return computing.getStore()?.includes(this) ?? false
  }
}

const computing = new AsyncLocalStorage<Flight[]>()

/** The flights of one kind in one store, by entry. */
export class Flights {
  readonly #byId = new Map<string, Flight>()

  get isEmpty(): boolean {
    return this.#byId.size === 0
  }

  find(id: string): Flight | undefined {
    const flight = this.#byId.get(id)
    if (flight && performance.now() - flight.startedAt > LONGEST_FLIGHT) this.overtake(id)
    return flight?.overtaken ? undefined : flight
  }

  async run(
    id: string,
    tags: readonly string[],
    work: (flight: Flight) => Promise<unknown>,
  ): Promise<unknown> {
    const flight = new Flight(tags)
    this.#byId.set(id, flight)
    try {
      const value = await work(flight)
      flight.succeed(value)
      return value
    } catch (error) {
      flight.fail(error)
      throw error
    } finally {
      if (!flight.overtaken) this.#byId.delete(id)
    }
  }

  /** Later callers start a flight of their own, and so never get a result from before the write. */
  overtake(id: string): void {
    const flight = this.#byId.get(id)
    if (!flight) return
    flight.overtaken = true
    this.#byId.delete(id)
  }

  /** Overtakes the flights that have any of the tags or, with no tags, all of them. */
  overtakeAll(tags: readonly string[]): void {
    for (const [id, flight] of this.#byId) {
      if (tags.length === 0 || tags.some((tag) => flight.tags.includes(tag))) this.overtake(id)
    }
  }
}
