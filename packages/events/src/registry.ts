import type { Application } from '@facade/core'
import { ownedByTest } from '@facade/core/support'
import type { EventKey } from './contract.ts'
import { hears, isPattern } from './keys.ts'
import type { Handler } from './listener.ts'
import type { Occurrence } from './occurrence.ts'

/** One call of `listen` or `once`. */
export interface Registration {
  readonly keys: readonly EventKey[]
  readonly handler: Handler
  readonly once: boolean
  readonly order: number
  readonly remove: () => void
  /** False once it is removed, and for every test but the one that added it. */
  readonly isActive: () => boolean
}

const PATTERNS = Symbol('patterns')

/** Where a key is filed: under its name, under its prototype, or with all other patterns. */
const shelfOf = (key: EventKey): unknown =>
  isPattern(key) ? PATTERNS : typeof key === 'string' ? key : key.prototype

/** Who listens to what. A dispatch looks only at the listeners of its own name and classes, and at patterns. */
export class Registry {
  readonly #app: Application | undefined
  readonly #shelves = new Map<unknown, Set<Registration>>()
  readonly #queued = new Set<Registration>()
  #added = 0

  constructor(app: Application | undefined) {
    this.#app = app
  }

  add(keys: readonly EventKey[], handler: Handler, once: boolean): () => void {
    let isRemoved = false
    const remove = () => {
      isRemoved = true
      this.#delete(registration)
    }
    const test = ownedByTest(this.#app, 'an event listener', remove)
    const isActive = () => !isRemoved && (test?.isVisible() ?? true)
    const registration: Registration = { keys, handler, once, order: this.#added++, remove, isActive }

    for (const shelf of keys.map(shelfOf))
      this.#shelves.set(shelf, (this.#shelves.get(shelf) ?? new Set<Registration>()).add(registration))
    if (handler.queued) this.#queued.add(registration)
    return remove
  }

  /** Those that hear a dispatch, each once, oldest first. It is a copy, which later changes leave alone. */
  matching(occurrence: Occurrence): Registration[] {
    const found: Registration[] = []
    if (occurrence.isNamed) this.#collect(occurrence.name, found)
    if (occurrence.Class) {
      for (
        let owner = Reflect.getPrototypeOf(occurrence.event as object);
        owner;
        owner = Reflect.getPrototypeOf(owner)
      )
        this.#collect(owner, found)
    }
    for (const registration of this.#shelves.get(PATTERNS) ?? []) {
      if (registration.keys.some((key) => hears(key, occurrence))) found.push(registration)
    }
    const isInOrder = found.every(({ order }, index) => index === 0 || found[index - 1]!.order < order)
    return isInOrder ? found : [...new Set(found)].sort(byOrder)
  }

  /** The caller's queued listeners that pass a test. Whose the others are is not asked, as that may be unclear. */
  queued(isWanted: (registration: Registration) => boolean): Registration[] {
    return [...this.#queued].filter((registration) => isWanted(registration) && registration.isActive())
  }

  /** All of the caller's listeners, oldest first. */
  all(): Registration[] {
    const all = new Set([...this.#shelves.values()].flatMap((shelf) => [...shelf]))
    return [...all].filter(({ isActive }) => isActive()).sort(byOrder)
  }

  #collect(shelf: unknown, found: Registration[]): void {
    const registrations = this.#shelves.get(shelf)
    if (registrations) for (const registration of registrations) found.push(registration)
  }

  #delete(registration: Registration): void {
    this.#queued.delete(registration)
    for (const shelf of registration.keys.map(shelfOf)) {
      const registrations = this.#shelves.get(shelf)
      registrations?.delete(registration)
      // Names such as `reply.${id}` come and go without end.
      if (registrations?.size === 0) this.#shelves.delete(shelf)
    }
  }
}

const byOrder = (a: Registration, b: Registration) => a.order - b.order
