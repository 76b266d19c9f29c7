import { types } from 'node:util'
import { observeSwap } from '../isolation/swaps.ts'
import { runtime, type Scope } from '../runtime.ts'
import { Binding, findCached, addCached, type Injection, type CachedInstance } from './binding.ts'
import { activeDependencies, BuildDependencies } from './build-dependencies.ts'
import { circularError, missingError, noScopeError, scopedInSingletonError } from './errors.ts'
import { KeyCopies } from './key-copies.ts'
import { isObjectToken, type BindingKey } from './key.ts'
import { dependenciesOf, type Constructor } from './recipe.ts'

/** What one consumer gets for each key: a binding of its own, or another key. */
type Rules = Map<BindingKey, Binding | BindingKey>

export type Hook = (value: never, app: never) => unknown

export type Fallback = (key: BindingKey) => unknown

/** Turns keys into instances. `Container` fills its tables. */
export class Resolver {
  readonly bindings = new Map<BindingKey, Binding>()
  readonly aliases = new Map<BindingKey, BindingKey>()
  readonly tags = new Map<string, Set<BindingKey>>()
  /** By consumer. */
  readonly contextual = new Map<BindingKey, Rules>()
  readonly extenders = new Map<BindingKey, Hook[]>()
  readonly listeners: { key: BindingKey | undefined; callback: Hook }[] = []
  /** Whether any of the three above is in use. Most applications use none, and then no build looks at them. */
  customised = false
  readonly #fallbacks: Fallback[] = []
  readonly copies = new KeyCopies()
  /** The innermost binding under construction, and the contextual rules for what it needs. */
  #current: Binding | undefined = undefined
  #rules: Rules | undefined = undefined
  readonly #app: never

  constructor(app: unknown) {
    this.#app = app as never
  }

  canonical(key: BindingKey): BindingKey {
    for (let next = this.aliases.get(key); next !== undefined; next = this.aliases.get(key)) key = next
    return key
  }

  /** Forgets all that it was told. */
  clear(): void {
    for (const key of this.bindings.keys()) this.replace(key, undefined)
    for (const table of [this.aliases, this.contextual, this.extenders, this.tags, this.copies]) table.clear()
    this.listeners.length = this.#fallbacks.length = 0
  }

  /** Puts a binding in place of whatever the key meant before, or with none, frees the key. */
  replace(key: BindingKey, binding: Binding | undefined): void {
    const previous = this.bindings.get(key)
    if (previous) previous.replaced = true
    if (binding) this.bindings.set(key, binding)
    else this.bindings.delete(key)
    this.aliases.delete(key)
    if (typeof key === 'function') this.copies.noteBound(key)
    runtime.revision++
  }

  addFallback(fallback: Fallback): void {
    this.#fallbacks.push(fallback)
    // A facade may be using an instance that was built on sight, and that the fallback has.
    for (const binding of this.bindings.values()) if (!binding.explicit) binding.instances.length = 0
    runtime.revision++
  }

  /** As `resolve`, for a caller that has looked the binding up. Without swaps or rules, no other can apply. */
  resolveBinding(binding: Binding): unknown {
    const isPlain = runtime.overrideCount === 0 && runtime.trackedBuilds === 0 && this.#rules === undefined
    if (!isPlain) return this.resolve(binding.key)
    if (binding.lifetime === 'transient') return this.#build(binding)
    return (binding.instances[0] ?? this.#fromScopeOrNew(binding)).value
  }

  resolve(key: BindingKey): unknown {
    if (runtime.overrideCount !== 0 || runtime.trackedBuilds !== 0) {
      const swap = observeSwap(key)
      if (swap) return swap.value
    }
    const given = this.#rules?.get(key)
    if (given instanceof Binding) return this.#build(given)
    if (given !== undefined && given !== key) return this.#redirect(key, given)

    const target = this.aliases.get(key)
    if (target !== undefined) return this.resolve(target)
    const binding = this.bindings.get(key) ?? this.#implicitBinding(key)
    return binding.lifetime === 'transient' ? this.#build(binding) : this.#cachedOrNew(binding).value
  }

  /** The real service as a facade uses it: cached even if it is transient, and never a swap of this key. */
  resolveForFacade(key: BindingKey): CachedInstance {
    return this.#cachedOrNew(this.bindings.get(key) ?? this.#implicitBinding(key))
  }

  /** Forgets the instance of a transient binding that a facade uses. */
  forgetTransient(key: BindingKey): void {
    const binding = this.bindings.get(key)
    if (binding?.lifetime !== 'transient') return
    binding.instances.length = 0
    this.#currentScope()?.instances?.delete(binding)
    runtime.revision++
  }

  /** Resolves `given` as if a factory for `key` had asked, so that the consumer's rules do not apply twice. */
  #redirect(key: BindingKey, given: BindingKey): unknown {
    return this.#build(
      Object.assign(new Binding(key, 'transient', () => this.resolve(given)), { hooked: false }),
    )
  }

  #implicitBinding(key: BindingKey): Binding {
    let binding: Binding
    if (isObjectToken(key)) {
      binding = new Binding(key, 'singleton', () => key.object)
    } else if (typeof key === 'function') {
      binding = new Binding(key, 'transient', key as Constructor, false)
    } else if (this.#fallbacks.length > 0) {
      binding = new Binding(key, 'transient', () => this.#requireFromFallback(key), false)
    } else {
      throw missingError(key, this.#path(), this.bindings.keys())
    }
    this.bindings.set(key, binding)
    return binding
  }

  #askFallbacks(key: BindingKey): unknown {
    for (const fallback of this.#fallbacks) {
      const found = fallback(key)
      if (found !== undefined) return found
    }
    return undefined
  }

  #requireFromFallback(key: BindingKey): unknown {
    const found = this.#askFallbacks(key)
    if (found !== undefined) return found
    // Or each name that was ever asked for in vain would stay in the table.
    this.replace(key, undefined)
    throw missingError(key, this.#path().slice(0, -1), this.bindings.keys())
  }

  #currentScope(): Scope<Binding, CachedInstance> | undefined {
    const scope = runtime.contexts.getStore()?.scope
    return scope?.resolver === this ? (scope as Scope<Binding, CachedInstance>) : undefined
  }

  #cachedOrNew(binding: Binding): CachedInstance {
    const cached = findCached(binding.instances)
    if (!cached) return this.#fromScopeOrNew(binding)
    activeDependencies()?.include(cached.dependencies)
    return cached
  }

  #fromScopeOrNew(binding: Binding): CachedInstance {
    const scope = this.#currentScope()
    let cached = findCached(scope?.instances?.get(binding))
    if (cached || binding.lifetime === 'scoped') {
      const singleton = this.#path().find(({ lifetime }) => lifetime === 'singleton')
      if (singleton) throw scopedInSingletonError(singleton, binding, this.#path())
      if (!scope) throw noScopeError(binding, this.#path())
    }
    if (cached) {
      activeDependencies()?.include(cached.dependencies)
      return cached
    }

    const dependencies = new BuildDependencies()
    dependencies.usesScope = binding.lifetime === 'scoped'
    const build = () => this.#build(binding)
    // Only tests need to know what a factory read after an await, and following it there slows every facade.
    const follows = runtime.contextual && types.isAsyncFunction(binding.factory)
    cached = {
      value: follows ? dependencies.trackAcrossAwaits(build) : dependencies.track(build),
      dependencies,
    }
    if (!dependencies.usesScope) {
      addCached(binding.instances, cached)
    } else if (scope) {
      scope.instances ??= new Map()
      const instances = scope.instances.get(binding) ?? []
      scope.instances.set(binding, instances)
      addCached(instances, cached)
    }
    return cached
  }

  #build(binding: Binding): unknown {
    if (binding.building) throw circularError(binding, this.#path())
    const consumer = this.#current
    binding.building = true
    // Checked first, because writing a reference costs more than reading one, and it seldom changes.
    if (binding.consumer !== consumer) binding.consumer = consumer
    this.#current = binding
    try {
      return this.customised ? this.#createCustomised(binding) : this.#create(binding)
    } finally {
      binding.building = false
      this.#current = consumer
    }
  }

  #create(binding: Binding): unknown {
    return binding.factory === undefined
      ? this.#instantiate(binding, binding.Target!)
      : binding.factory(this.#app)
  }

  #createCustomised(binding: Binding): unknown {
    const consumerRules = this.#rules
    this.#rules = this.#rulesOf(binding)
    try {
      const built = this.#create(binding)
      return binding.hooked ? this.#runHooks(binding.key, built) : built
    } finally {
      this.#rules = consumerRules
    }
  }

  #rulesOf({ key, Target }: Binding): Rules | undefined {
    const [byKey, byClass] = [this.contextual.get(key), Target && this.contextual.get(Target)]
    return byKey && byClass && byKey !== byClass ? new Map([...byClass, ...byKey]) : (byKey ?? byClass)
  }

  /** The bindings under construction, outermost first. */
  #path(): Binding[] {
    const path: Binding[] = []
    for (let binding = this.#current; binding; binding = binding.consumer) path.unshift(binding)
    return path
  }

  #instantiate(binding: Binding, Target: Constructor): unknown {
    if (Target !== binding.key && this.#hasOwnRecipe(Target)) return this.resolve(Target)
    if (this.#fallbacks.length > 0 && isUnbound(binding, Target)) {
      const found = this.#askFallbacks(Target)
      if (found !== undefined) return found
    }
    const needs = (binding.injections ??= this.#injectionsOf(binding, Target))
    // Spelled out, because spreading an array costs more than the rest of a small construction.
    switch (needs.length) {
      case 0:
        return new Target()
      case 1:
        return new Target(this.#supply(needs[0]!))
      case 2:
        return new Target(this.#supply(needs[0]!), this.#supply(needs[1]!))
      default:
        return new Target(...needs.map((need) => this.#supply(need)))
    }
  }

  #injectionsOf(binding: Binding, Target: Constructor): Injection[] {
    if (!binding.explicit) this.copies.check(Target)
    const keys = dependenciesOf(Target)
    if (!keys) throw missingError(Target, this.#path().slice(0, -1))
    return keys.map((key) => ({ key, binding: undefined }))
  }

  /** With `bind(Gateway, Stripe)`, a binding or a mock of `Stripe` itself decides what that is. */
  #hasOwnRecipe(Target: Constructor): boolean {
    return this.bindings.get(Target)?.explicit === true || observeSwap(Target) !== undefined
  }

  #supply(need: Injection): unknown {
    if (need.binding !== undefined && !need.binding.replaced) return this.resolveBinding(need.binding)
    need.binding = this.bindings.get(need.key)
    return this.resolve(need.key)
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

/** Whether the class is built on sight, or as the recipe of another key, and not by a binding of its own. */
function isUnbound(binding: Binding, Target: Constructor): boolean {
  return !binding.explicit || Target !== binding.key
}
