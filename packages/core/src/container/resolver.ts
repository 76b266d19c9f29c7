import { observeSwap } from '../isolation/swaps.ts'
import { runtime } from '../runtime.ts'
import { Binding, findKept, shelve, type Kept } from './binding.ts'
import { circularError, missingError, noScopeError, scopedInSingletonError } from './failures.ts'
import { Footprint } from './footprint.ts'
import { isObjectToken, type BindingKey } from './key.ts'
import { dependenciesOf, type Constructor } from './recipe.ts'

/** The instances of one request or job. */
export interface Scope {
  readonly resolver: Resolver
  /** Made on first use: many requests resolve nothing that is scoped. */
  shelves: Map<Binding, Kept[]> | undefined
}

export type Hook = (value: never, app: never) => unknown

/** Turns keys into instances. `Container` fills its tables. */
export class Resolver {
  readonly bindings = new Map<BindingKey, Binding>()
  readonly aliases = new Map<BindingKey, BindingKey>()
  /** By consumer, then by what it needs. A key in place of a binding redirects to that key. */
  readonly contextual = new Map<BindingKey, Map<BindingKey, Binding | BindingKey>>()
  readonly extenders = new Map<BindingKey, Hook[]>()
  readonly listeners: { key: BindingKey | undefined; callback: Hook }[] = []
  /** The bindings under construction, outermost first. */
  readonly #path: Binding[] = []
  readonly #app: never

  constructor(app: unknown) {
    this.#app = app as never
  }

  canonical(key: BindingKey): BindingKey {
    for (let next = this.aliases.get(key); next !== undefined; next = this.aliases.get(key)) key = next
    return key
  }

  resolve(key: BindingKey): unknown {
    if (runtime.overrideCount !== 0 || runtime.footprint !== undefined) {
      const swap = observeSwap(key)
      if (swap) return swap.value
    }
    const given = this.contextual.size === 0 ? undefined : this.#givenFor(key)
    if (given instanceof Binding) return this.#build(given)
    if (given !== undefined && given !== key) return this.#redirect(key, given)

    const binding = this.bindings.get(key)
    if (binding) return this.#instanceOf(binding)
    const target = this.aliases.get(key)
    return target === undefined ? this.#instanceOf(this.#implicitBinding(key)) : this.resolve(target)
  }

  /** The real service as a facade holds it: kept even if it is transient, and never a swap of this key. */
  hold(key: BindingKey): Kept {
    return this.#keep(this.bindings.get(key) ?? this.#implicitBinding(key))
  }

  /** Forgets the instance of a transient binding that a facade holds. */
  release(key: BindingKey): void {
    const binding = this.bindings.get(key)
    if (binding?.lifetime !== 'transient') return
    binding.kept.length = 0
    this.#currentScope()?.shelves?.delete(binding)
    runtime.revision++
  }

  #instanceOf(binding: Binding): unknown {
    return binding.lifetime === 'transient' ? this.#build(binding) : this.#keep(binding).value
  }

  #givenFor(key: BindingKey): Binding | BindingKey | undefined {
    const consumer = this.#path.at(-1)
    if (!consumer) return undefined
    const byClass = consumer.Target && this.contextual.get(consumer.Target)?.get(key)
    return this.contextual.get(consumer.key)?.get(key) ?? byClass
  }

  /** Resolves `given` as if a factory for `key` had asked, so that the consumer's rules do not apply twice. */
  #redirect(key: BindingKey, given: BindingKey): unknown {
    return this.#construct(new Binding(key, 'transient', () => this.resolve(given)))
  }

  #implicitBinding(key: BindingKey): Binding {
    let binding: Binding
    if (isObjectToken(key)) {
      binding = new Binding(key, 'singleton', () => key.object)
    } else if (typeof key === 'function') {
      binding = new Binding(key, 'transient', key as Constructor, false)
    } else {
      throw missingError(key, this.#path)
    }
    this.bindings.set(key, binding)
    return binding
  }

  #currentScope(): Scope | undefined {
    const scope = runtime.contexts.getStore()?.scope
    return scope?.resolver === this ? scope : undefined
  }

  #keep(binding: Binding): Kept {
    const kept = findKept(binding.kept)
    if (!kept) return this.#keepInScopeOrBuild(binding)
    runtime.footprint?.include(kept.footprint)
    return kept
  }

  #keepInScopeOrBuild(binding: Binding): Kept {
    const scope = this.#currentScope()
    let kept = findKept(scope?.shelves?.get(binding))
    if (kept || binding.lifetime === 'scoped') {
      const captor = this.#path.find(({ lifetime }) => lifetime === 'singleton')
      if (captor) throw scopedInSingletonError(captor, binding, this.#path)
      if (!scope) throw noScopeError(binding, this.#path)
    }
    if (kept) {
      runtime.footprint?.include(kept.footprint)
      return kept
    }

    const footprint = new Footprint()
    footprint.usesScope = binding.lifetime === 'scoped'
    kept = { value: footprint.track(() => this.#build(binding)), footprint }
    if (!footprint.usesScope) {
      shelve(binding.kept, kept)
    } else if (scope) {
      scope.shelves ??= new Map()
      const shelf = scope.shelves.get(binding) ?? []
      scope.shelves.set(binding, shelf)
      shelve(shelf, kept)
    }
    return kept
  }

  #build(binding: Binding): unknown {
    if (this.extenders.size === 0 && this.listeners.length === 0) return this.#construct(binding)
    return this.#construct(binding, (built) => this.#runHooks(binding.key, built))
  }

  #construct(binding: Binding, finish?: (built: unknown) => unknown): unknown {
    if (binding.building) throw circularError(binding, this.#path)
    binding.building = true
    this.#path.push(binding)
    try {
      const built = binding.factory ? binding.factory(this.#app) : this.#instantiate(binding, binding.Target!)
      return finish ? finish(built) : built
    } finally {
      binding.building = false
      this.#path.pop()
    }
  }

  #instantiate(binding: Binding, Target: Constructor): unknown {
    const keys = (binding.dependencies ??= dependenciesOf(Target))
    if (!keys) throw missingError(Target, this.#path.slice(0, -1))
    // Spelled out, because spreading an array costs more than the rest of a small construction.
    switch (keys.length) {
      case 0:
        return new Target()
      case 1:
        return new Target(this.resolve(keys[0]!))
      case 2:
        return new Target(this.resolve(keys[0]!), this.resolve(keys[1]!))
      default:
        return new Target(...keys.map((key) => this.resolve(key)))
    }
  }

  #runHooks(key: BindingKey, built: unknown): unknown {
    let value = built as never
    for (const extend of this.extenders.get(key) ?? []) value = extend(value, this.#app) as never
    for (const { key: wanted, callback } of this.listeners) {
      const matches = wanted === key || (typeof wanted === 'function' && (value as unknown) instanceof wanted)
      if (wanted === undefined || matches) callback(value, this.#app)
    }
    return value
  }
}
