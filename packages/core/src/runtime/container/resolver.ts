import { observeSwap } from '../layers/swaps.ts'
import { runtime, type Scope } from '../state.ts'
import { Binding, findCached, isPromise, type Injection, type CachedInstance } from './binding.ts'
import { activeDependencies, BuildDependencies } from './build-dependencies.ts'
import { Build, needsFollowing, resumedBuild } from './build.ts'
import { Customisations, type Extender, type Rules } from './customisations.ts'
import { circularError, missingError } from './errors.ts'
import { KeyCopies } from './key-copies.ts'
import { isObjectToken, isOptionalToken, toBindingKey, type BindingKey } from './key.ts'
import { dependenciesOf, type Constructor } from './recipe.ts'
import { checkScopedUse, keepInstance } from './scopes.ts'

export type Fallback = (key: BindingKey) => unknown

/** Turns keys into instances. `Container` fills its tables. */
export class Resolver {
  readonly bindings = new Map<BindingKey, Binding>()
  readonly aliases = new Map<BindingKey, BindingKey>()
  /** The aliases that packages have given their services. Any use of such a name by the application wins. */
  readonly serviceNames = new Set<BindingKey>()
  readonly tags = new Map<string, Set<BindingKey>>()
  readonly #customisations = new Customisations(this)
  readonly #fallbacks: Fallback[] = []
  readonly copies = new KeyCopies()
  /** The innermost binding under construction, and the contextual rules for what it needs. */
  #current: Binding | undefined = undefined
  #rules: Rules | undefined = undefined
  /** How many async factories that have contextual rules have not settled. */
  #pendingWithRules = 0
  readonly #app: never

  constructor(app: unknown) {
    this.#app = app as never
  }

  canonical(key: BindingKey): BindingKey {
    for (let next = this.#targetOf(key); next !== undefined; next = this.#targetOf(key)) key = next
    return key
  }

  /** Forgets all that it was told. */
  clear(): void {
    this.#customisations.clear()
    for (const key of this.bindings.keys()) this.replace(key, undefined)
    for (const table of [this.aliases, this.serviceNames, this.tags, this.copies]) table.clear()
    this.#fallbacks.length = 0
  }

  /** Puts a binding or an alias in place of whatever the key meant before, or with neither, frees the key. */
  replace(key: BindingKey, binding: Binding | undefined, aliasOf?: BindingKey): void {
    const previous = this.bindings.get(key)
    if (previous) previous.replaced = true
    if (binding) this.bindings.set(key, binding)
    else this.bindings.delete(key)
    const wasAlias = this.aliases.delete(key)
    this.serviceNames.delete(key)
    if (aliasOf !== undefined) this.aliases.set(key, aliasOf)
    if (typeof key === 'function') this.copies.noteBound(key)
    runtime.revision++
    if (this.#customisations.isEmpty || (!wasAlias && aliasOf === undefined)) return
    for (const extender of this.customise().refile()) this.#extendInstances(extender)
  }

  /** For changing the customisations, after which each binding has to find out again what it needs. */
  customise(): Customisations {
    for (const binding of this.bindings.values()) {
      binding.isPlain = false
      binding.isAsync ||= undefined
    }
    return this.#customisations
  }

  extend(extender: Extender): void {
    this.#extendInstances(extender)
    this.customise().addExtender(extender)
  }

  addFallback(fallback: Fallback): void {
    this.#fallbacks.push(fallback)
    // A facade may be using an instance that was built on sight, and that the fallback has.
    for (const binding of this.bindings.values()) if (!binding.explicit) binding.instances.length = 0
    runtime.revision++
  }

  /** As `resolve`, for a caller that has looked the binding up. Without swaps or rules, no other can apply. */
  resolveBinding(binding: Binding): unknown {
    const obstacles = runtime.overrideCount | runtime.trackedBuilds | this.#pendingWithRules
    if (obstacles !== 0 || this.#rules !== undefined) return this.resolve(binding.key)
    if (binding.lifetime === 'transient') return this.#build(binding)
    return this.valueFor(binding.instances[0] ?? this.#fromScopeOrNew(binding))
  }

  resolve(key: BindingKey): unknown {
    if (runtime.overrideCount !== 0 || runtime.trackedBuilds !== 0) {
      const swap = observeSwap(key)
      if (swap) return swap.value
    }
    const given = this.#rulesOfCaller()?.get(key)
    if (given) return this.#build(given)

    const target = this.#targetOf(key)
    if (target !== undefined) return this.resolve(target)
    let binding = this.bindings.get(key)
    if (!binding && isOptionalToken(key)) return this.#resolveOptional(toBindingKey(key.optional))
    binding ??= this.#implicitBinding(key)
    if (binding.lifetime !== 'transient') return this.valueFor(this.#cachedOrNew(binding))
    // A singleton keeps what it gets, so a factory is followed for it even if it has never given a promise.
    if (binding.factory && runtime.dependencies?.isSingleton) binding.isPlain = false
    return this.#build(binding)
  }

  /** What the caller gets of a cached instance. */
  valueFor(cached: CachedInstance): unknown {
    return cached.build === undefined ? cached.value : this.#pendingValue(cached.build, cached.value)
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

  #targetOf(alias: BindingKey): BindingKey | undefined {
    const target = this.aliases.get(alias)
    if (target === undefined || this.#fallbacks.length === 0 || !this.serviceNames.has(alias)) return target
    return this.#askFallbacks(alias) === undefined ? target : undefined
  }

  /** Looks before it resolves, so that a service that is there and fails to build still throws. */
  #resolveOptional(key: BindingKey): unknown {
    const isGiven = observeSwap(key) ?? this.#rulesOfCaller()?.get(key)
    if (isGiven || this.bindings.get(key)?.explicit || isObjectToken(key)) return this.resolve(key)
    const target = this.#targetOf(key)
    if (target === undefined) return isOptionalToken(key) ? this.resolve(key) : this.#askFallbacks(key)
    // An alias of a class is how that class is provided.
    return typeof target === 'function' ? this.resolve(key) : this.#resolveOptional(target)
  }

  #pendingValue(build: Build, value: unknown): unknown {
    return isPromise(value) ? build.promiseFor(value, this.#path()) : value
  }

  #rulesOfCaller(): Rules | undefined {
    if (this.#current || this.#pendingWithRules === 0) return this.#rules
    const build = runtime.contexts.getStore()?.build
    return build === resumedBuild(this) ? build?.rules : undefined
  }

  /** As a build of its own, so that the guards also hold for what the extender resolves. */
  #extendInstances(extender: Extender): void {
    const binding = this.bindings.get(this.canonical(extender.key))
    if (!binding) return
    for (const cached of new Set([
      ...binding.instances,
      ...(this.#currentScope()?.instances?.get(binding) ?? []),
    ])) {
      if (cached.extenders?.includes(extender)) continue
      const extend = () => extender.extend(cached.value as never, this.#app)
      cached.value = this.#build(
        Object.assign(new Binding(binding.key, binding.lifetime, extend), { origin: 'extender' }),
      )
      cached.extenders = [...(cached.extenders ?? []), extender]
    }
    runtime.revision++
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
    const cached = findCached(scope?.instances?.get(binding))
    if (binding.lifetime === 'scoped' || cached?.dependencies.usesScope) {
      const resumed = resumedBuild(this)
      if (!scope || resumed || this.#current) checkScopedUse(binding, scope, this.#path(), resumed)
    }
    if (!cached) return this.#buildCached(binding, scope)
    activeDependencies()?.include(cached.dependencies)
    return cached
  }

  #buildCached(binding: Binding, scope: Scope<Binding, CachedInstance> | undefined): CachedInstance {
    const dependencies = new BuildDependencies()
    dependencies.usesScope = binding.lifetime === 'scoped'
    dependencies.isSingleton = binding.lifetime === 'singleton'
    const extenders = this.#customisations.isEmpty ? undefined : this.#customisations.extendersOf(binding.key)
    const value = dependencies.track(() => this.#build(binding))
    const cached: CachedInstance = { value, dependencies, build: undefined, extenders }

    keepInstance(binding, cached, scope)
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
      return binding.isPlain ? this.#create(binding) : this.#createInFull(binding)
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

  #createInFull(binding: Binding): unknown {
    const { isEmpty } = this.#customisations
    const consumerRules = this.#rules
    const rules = (this.#rules = isEmpty ? undefined : this.#customisations.rulesOf(binding))
    try {
      if (needsFollowing(binding, rules, isEmpty)) return this.#createFollowed(binding, rules)
      return this.#createWithHooks(binding)
    } finally {
      this.#rules = consumerRules
      binding.isPlain = this.#customisations.isEmpty && !needsFollowing(binding, undefined, true)
    }
  }

  #createWithHooks(binding: Binding): unknown {
    const built = this.#create(binding)
    return this.#customisations.isEmpty ? built : this.#customisations.runHooks(binding, built, this.#app)
  }

  #createFollowed(binding: Binding, rules: Rules | undefined): unknown {
    const build = new Build(this, this.#path(), rules)
    const value = build.run(() => this.#createWithHooks(binding))
    binding.isAsync ||= build.hasReturned
    if (rules && build.hasReturned) {
      this.#pendingWithRules++
      build.onSettled.push(() => this.#pendingWithRules--)
    }
    return value
  }

  /** The bindings under construction, outermost first, also those from before an await. */
  #path(): Binding[] {
    const path: Binding[] = []
    for (let binding = this.#current; binding; binding = binding.consumer) path.unshift(binding)
    const resumed = resumedBuild(this)
    return resumed ? [...resumed.path, ...path] : path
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
}

/** Whether the class is built on sight, or as the recipe of another key, and not by a binding of its own. */
function isUnbound(binding: Binding, Target: Constructor): boolean {
  return !binding.explicit || Target !== binding.key
}
