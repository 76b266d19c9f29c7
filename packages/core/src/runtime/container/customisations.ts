import { isObjectLike } from '../values.ts'
import { Binding, type Factory, type Rules } from './binding.ts'
import type { BindingKey } from './key.ts'

export type Hook = (value: never, app: never) => unknown

export interface Rule {
  readonly consumers: readonly BindingKey[]
  readonly needed: BindingKey
  readonly given: { readonly factory: Factory } | { readonly key: BindingKey }
}

export interface Extender {
  readonly key: BindingKey
  readonly extend: Hook
}

export interface Listener {
  readonly key: BindingKey | undefined
  readonly callback: Hook
}

interface Keys {
  readonly bindings: ReadonlyMap<BindingKey, Binding>
  canonical(key: BindingKey): BindingKey
  resolve(key: BindingKey): unknown
}

/**
 * The contextual rules, extenders and listeners from `when`, `extend` and `resolving`. Each keeps the names that it was
 * given, and is indexed by the keys that those names stand for now, so the order of the calls to `alias` does not
 * matter.
 */
export class Customisations {
  /** Most applications have no customisations, and their builds skip these tables. */
  isEmpty = true
  readonly #keys: Keys
  #declared = { rules: [] as Rule[], extenders: [] as Extender[], listeners: [] as Listener[] }
  readonly #rulesByConsumer = new Map<BindingKey, Rules>()
  readonly #extendersByKey = new Map<BindingKey, readonly Extender[]>()
  #listeners: (Listener & { readonly target: BindingKey | undefined })[] = []
  /**
   * For each key that a rule needs, the instances whose hooks have run. A rule may give one again, and its hooks must
   * not run twice.
   */
  readonly #hooked = new Map<BindingKey, WeakSet<object>>()

  constructor(keys: Keys) {
    this.#keys = keys
  }

  addRule(rule: Rule): void {
    this.#declared.rules.push(rule)
    this.isEmpty = false
    const needed = this.#keys.canonical(rule.needed)
    const binding = this.#bindingFor(needed, rule.given)
    if (!this.#hooked.has(needed)) this.#hooked.set(needed, new WeakSet())
    // The rule is also indexed by the consumer's own name, since a class that is an alias can still be the recipe of
    // another key.
    for (const consumer of rule.consumers.flatMap((name) => [name, this.#keys.canonical(name)]))
      this.#rulesByConsumer.set(consumer, new Map(this.#rulesByConsumer.get(consumer)).set(needed, binding))
  }

  addExtender(extender: Extender): void {
    this.#declared.extenders.push(extender)
    this.isEmpty = false
    const key = this.#keys.canonical(extender.key)
    this.#extendersByKey.set(key, [...(this.extendersOf(key) ?? []), extender])
    if (this.#hooked.has(key)) this.#hooked.set(key, new WeakSet())
  }

  addListener(listener: Listener): void {
    this.#declared.listeners.push(listener)
    this.isEmpty = false
    const target = listener.key === undefined ? undefined : this.#keys.canonical(listener.key)
    this.#listeners.push({ ...listener, target })
  }

  /** Rebuilds the indexes after an alias has changed. Returns the extenders that now belong to another key. */
  reindex(): Extender[] {
    const { rules, extenders, listeners } = this.#declared
    const moved = extenders.filter(
      (each) => !this.extendersOf(this.#keys.canonical(each.key))?.includes(each),
    )
    this.clear()
    for (const rule of rules) this.addRule(rule)
    for (const extender of extenders) this.addExtender(extender)
    for (const listener of listeners) this.addListener(listener)
    return moved
  }

  clear(): void {
    this.isEmpty = true
    this.#declared = { rules: [], extenders: [], listeners: [] }
    this.#listeners = []
    for (const table of [this.#rulesByConsumer, this.#extendersByKey, this.#hooked]) table.clear()
  }

  extendersOf(key: BindingKey): readonly Extender[] | undefined {
    return this.#extendersByKey.get(key)
  }

  rulesOf({ key, Target }: Binding): Rules | undefined {
    const byKey = this.#rulesByConsumer.get(key)
    const byClass = Target === key ? undefined : Target && this.#rulesByConsumer.get(Target)
    return byKey && byClass ? new Map([...byClass, ...byKey]) : (byKey ?? byClass)
  }

  /** Decorates what a binding has built, and tells the listeners. */
  runHooks({ key, origin }: Binding, built: unknown, app: never): unknown {
    const extenders = this.extendersOf(key)
    if (!extenders && this.#listeners.length === 0) return built
    if (origin === 'extender' || (origin !== undefined && this.#hasBeenHooked(key, built))) return built
    let value = built as never
    for (const { extend } of extenders ?? []) value = extend(value, app) as never
    for (const listener of this.#listeners) {
      const isNamed = listener.target === key
      // Listeners that are not for this key were called when the given key was built.
      const isDue =
        origin === 'given-key'
          ? isNamed && !matchesByValue(listener, built)
          : isNamed || matchesByValue(listener, value)
      if (isDue) listener.callback(value, app)
    }
    if (isObjectLike(value)) this.#hooked.get(key)?.add(value)
    return value
  }

  #hasBeenHooked(key: BindingKey, value: unknown): boolean {
    if (!isObjectLike(value)) return false
    const instances = this.#keys.bindings.get(key)?.instances ?? []
    return this.#hooked.get(key)?.has(value) === true || instances.some((cached) => cached.value === value)
  }

  /** A key is resolved as if a factory had asked for it, so that the consumer's rules do not apply twice. */
  #bindingFor(needed: BindingKey, given: Rule['given']): Binding | undefined {
    if ('key' in given && this.#keys.canonical(given.key) === needed) return undefined
    const binding = new Binding(
      needed,
      'transient',
      'key' in given ? () => this.#keys.resolve(given.key) : given.factory,
    )
    binding.origin = 'key' in given ? 'given-key' : 'given-factory'
    return binding
  }
}

/** Whether a listener matches this value by its class, or matches everything, whichever key the value was built for. */
function matchesByValue(
  { key, target }: Listener & { target: BindingKey | undefined },
  value: unknown,
): boolean {
  if (key === undefined) return true
  return (
    (typeof key === 'function' && value instanceof key) ||
    (typeof target === 'function' && value instanceof target)
  )
}
