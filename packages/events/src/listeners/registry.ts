import type { Application } from '@facade/core'
import { ownedByTest } from '@facade/core/support'
import type { EventClass, EventKey } from '../contract.ts'
import type { DispatchedEvent } from '../matching/dispatched-event.ts'
import { isEventClass, isPattern, matchesKey } from '../matching/keys.ts'
import { ClassCopies } from './class-copies.ts'
import type { Handler } from './handler.ts'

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

/** A key is indexed under its name, under its prototype, or with all other patterns. */
const indexKeyOf = (key: EventKey): unknown =>
  isPattern(key) ? PATTERNS : typeof key === 'string' ? key : key.prototype

/** Who listens to what. A dispatch looks only at the listeners of its own name and classes, and at patterns. */
export class Registry {
  readonly #app: Application | undefined
  readonly #index = new Map<unknown, Set<Registration>>()
  readonly #queued = new Set<Registration>()
  readonly #copies = new ClassCopies()
  #nextOrder = 0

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
    const registration: Registration = { keys, handler, once, order: this.#nextOrder++, remove, isActive }

    for (const indexKey of keys.map(indexKeyOf))
      this.#index.set(indexKey, (this.#index.get(indexKey) ?? new Set<Registration>()).add(registration))
    for (const Class of keys.filter(isEventClass)) this.#copies.add(Class)
    if (handler.queued) this.#queued.add(registration)
    return remove
  }

  /** The registrations that match an event, each once, oldest first. Later changes leave the array alone. */
  matching(dispatched: DispatchedEvent): Registration[] {
    const found: Registration[] = []
    if (dispatched.isNamed) this.#collect(dispatched.name, found)
    if (dispatched.Class) this.#collectByClass(dispatched.event as object, found)
    for (const registration of this.#index.get(PATTERNS) ?? []) {
      if (registration.keys.some((key) => isPattern(key) && matchesKey(key, dispatched)))
        found.push(registration)
    }
    const isInOrder = found.every(({ order }, index) => index === 0 || found[index - 1]!.order < order)
    return isInOrder ? found : [...new Set(found)].sort(byOrder)
  }

  /** The caller's queued listeners that pass a filter. */
  queued(isWanted: (registration: Registration) => boolean): Registration[] {
    // `isActive` comes last, as it throws if it cannot tell which test the caller is in.
    return [...this.#queued].filter((registration) => isWanted(registration) && registration.isActive())
  }

  /** All of the caller's listeners, oldest first. */
  all(): Registration[] {
    const all = new Set([...this.#index.values()].flatMap((registrations) => [...registrations]))
    return [...all].filter(({ isActive }) => isActive()).sort(byOrder)
  }

  #collectByClass(event: object, found: Registration[]): void {
    const collectCopy = (copy: EventClass) => this.#collect(copy.prototype, found)
    for (let owner = Reflect.getPrototypeOf(event); owner; owner = Reflect.getPrototypeOf(owner)) {
      this.#collect(owner, found)
      this.#copies.forEachCopy(owner, event, collectCopy)
    }
  }

  #collect(indexKey: unknown, found: Registration[]): void {
    const registrations = this.#index.get(indexKey)
    if (registrations) for (const registration of registrations) found.push(registration)
  }

  #delete(registration: Registration): void {
    this.#queued.delete(registration)
    for (const key of registration.keys) {
      const registrations = this.#index.get(indexKeyOf(key))
      registrations?.delete(registration)
      if (registrations?.size !== 0) continue
      // An empty set is deleted, or names such as `reply.${id}` would grow the index without limit.
      this.#index.delete(indexKeyOf(key))
      if (isEventClass(key)) this.#copies.delete(key)
    }
  }
}

const byOrder = (a: Registration, b: Registration) => a.order - b.order
