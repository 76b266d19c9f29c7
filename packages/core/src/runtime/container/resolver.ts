import { reportLateCall } from '../layers/ended.ts'
import { observeSwap } from '../layers/swaps.ts'
import { runtime, type Scope } from '../state.ts'
import { isPromise } from '../values.ts'
import { Binding, type Rules } from './binding.ts'
import { activeDependencies, BuildDependencies } from './build-dependencies.ts'
import { Build, resumedBuild, resumedRules } from './build.ts'
import { Customisations, type Extender } from './customisations.ts'
import { circularError, missingError } from './errors.ts'
import { findCached, type CachedInstance } from './instances.ts'
import { KeyCopies } from './key-copies.ts'
import { describeKey, isObjectToken, isOptionalToken, toBindingKey, type BindingKey } from './key.ts'
import { injectedKeysOf, type Constructor, type ParameterKind } from './recipe.ts'
import { checkScopedUse, keepInstance } from './scopes.ts'

export type Fallback = (key: BindingKey) => unknown

/** A binding that is being built on the call stack. */
interface Frame {
  readonly binding: Binding
  readonly rules: Rules | undefined
  readonly consumer: Frame | undefined
}

/** Turns keys into instances. `Container` fills its tables. */
export class Resolver {
  readonly bindings = new Map<BindingKey, Binding>()
  readonly aliases = new Map<BindingKey, BindingKey>()
  /** The aliases that packages have given their services. Any use of such a name by the application wins. */
  readonly serviceNames = new Set<BindingKey>()
  readonly tags = new Map<string, Set<BindingKey>>()
  readonly customisations = new Customisations(this)
  /** Set by the application. The log is itself a service, so the container cannot import it. */
  warn: (message: string) => void = () => {}
  readonly #fallbacks: Fallback[] = []
  readonly #copies = new KeyCopies()
  readonly #app: never
  #frame: Frame | undefined = undefined

  constructor(app: unknown) {
    this.#app = app as never
  }

  /** A swap comes first, then a contextual rule, and then the key's binding or alias. */
  resolve(key: BindingKey): unknown {
    const swap = observeSwap(key)
    if (swap) return (reportLateCall(swap), swap.value)
    const given = this.#givenFor(key)
    if (given) return this.#build(given)
    const binding = this.bindings.get(key)
    return binding ? this.#instanceOf(binding) : this.#resolveUnbound(key)
  }

  /** The real service as a facade uses it: cached even if it is transient, and never a swap of this key. */
  resolveForFacade(key: BindingKey): { value: unknown; dependencies: BuildDependencies } {
    const binding = this.bindings.get(key) ?? this.#implicitBinding(key)
    const cached = this.#cachedOrNew(binding)
    return { value: this.#valueOf(binding, cached), dependencies: cached.dependencies }
  }

  canonical(key: BindingKey): BindingKey {
    for (let next = this.#targetOf(key); next !== undefined; next = this.#targetOf(key)) key = next
    return key
  }

  /** Puts a binding or an alias in place of whatever the key meant before, or with neither, frees the key. */
  replace(key: BindingKey, binding: Binding | undefined, aliasOf?: BindingKey): void {
    if (binding) this.bindings.set(key, binding)
    else this.bindings.delete(key)
    const wasAlias = this.aliases.delete(key)
    this.serviceNames.delete(key)
    if (aliasOf !== undefined) this.aliases.set(key, aliasOf)
    if (typeof key === 'function') this.#copies.noteBound(key)
    runtime.revision++
    if (this.customisations.isEmpty || (!wasAlias && aliasOf === undefined)) return
    for (const extender of this.customisations.reindex()) this.#extendInstances(extender)
  }

  extend(extender: Extender): void {
    this.#extendInstances(extender)
    this.customisations.addExtender(extender)
  }

  addFallback(fallback: Fallback): void {
    this.#fallbacks.push(fallback)
    // A facade may have cached an auto-wired instance of a class that the new fallback provides.
    for (const binding of this.bindings.values()) if (!binding.explicit) binding.instances.length = 0
    runtime.revision++
  }

  /** Forgets the instance of a transient binding that a facade uses. */
  forgetTransient(key: BindingKey): void {
    const binding = this.bindings.get(key)
    if (binding?.lifetime !== 'transient') return
    binding.instances.length = 0
    this.#currentScope()?.instances?.delete(binding)
    runtime.revision++
  }

  clear(): void {
    const tables = [
      this.bindings,
      this.aliases,
      this.serviceNames,
      this.tags,
      this.customisations,
      this.#copies,
    ]
    for (const table of tables) table.clear()
    this.#fallbacks.length = 0
    runtime.revision++
  }

  #add(binding: Binding): Binding {
    this.bindings.set(binding.key, binding)
    return binding
  }

  #givenFor(key: BindingKey): Binding | undefined {
    if (this.customisations.isEmpty) return undefined
    return (this.#frame ? this.#frame.rules : resumedRules(this))?.get(key)
  }

  #resolveUnbound(key: BindingKey): unknown {
    const target = this.#targetOf(key)
    if (target !== undefined) return this.resolve(target)
    if (isOptionalToken(key)) return this.#resolveOptional(toBindingKey(key.optional))
    return this.#instanceOf(this.#implicitBinding(key))
  }

  /** Checks for a binding in place of catching an error, so that a bound service that fails to build still throws. */
  #resolveOptional(key: BindingKey): unknown {
    const isGiven = observeSwap(key) ?? this.#givenFor(key)
    if (isGiven || this.bindings.get(key)?.explicit || isObjectToken(key)) return this.resolve(key)
    const target = this.#targetOf(key)
    if (target === undefined) return isOptionalToken(key) ? this.resolve(key) : this.#askFallbacks(key)
    // An alias that points to a class provides that class, even if the class is not bound.
    return typeof target === 'function' ? this.resolve(key) : this.#resolveOptional(target)
  }

  #targetOf(alias: BindingKey): BindingKey | undefined {
    const target = this.aliases.get(alias)
    if (target === undefined || !this.serviceNames.has(alias)) return target
    return this.#askFallbacks(alias) === undefined ? target : undefined
  }

  #implicitBinding(key: BindingKey): Binding {
    if (isObjectToken(key)) return this.#add(new Binding(key, 'singleton', () => key.object))
    if (typeof key === 'function') {
      const warning = this.#copies.warningFor(key)
      if (warning) this.warn(warning)
      return this.#add(new Binding(key, 'transient', key as Constructor, false))
    }
    if (this.#fallbacks.length === 0) throw missingError(key, this.#path(), this.bindings.keys())
    return this.#add(new Binding(key, 'transient', () => this.#requireFromFallback(key), false))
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
    // Without this, `bindings` would grow by every unknown name that was ever asked for.
    this.bindings.delete(key)
    throw missingError(key, this.#path().slice(0, -1), this.bindings.keys())
  }

  #instanceOf(binding: Binding): unknown {
    if (binding.lifetime === 'transient') return this.#build(binding)
    return this.#valueOf(binding, this.#cachedOrNew(binding))
  }

  /** While an async factory is pending, a caller's promise for it is watched for a deadlock. */
  #valueOf(binding: Binding, { value, dependencies }: CachedInstance): unknown {
    if (dependencies.pendingBuilds === undefined || !isPromise(value)) return value
    const build = ([...dependencies.pendingBuilds] as Build[]).find((each) => each.binding === binding)
    return build ? build.promiseFor(value, this.#path()) : value
  }

  #cachedOrNew(binding: Binding): CachedInstance {
    const cached = findCached(binding.instances) ?? this.#findInScope(binding)
    if (!cached) return this.#buildCached(binding)
    activeDependencies()?.include(cached.dependencies)
    return cached
  }

  #findInScope(binding: Binding): CachedInstance | undefined {
    const scope = this.#currentScope()
    const cached = findCached(scope?.instances?.get(binding))
    if (binding.lifetime === 'scoped' || cached?.dependencies.usesScope)
      checkScopedUse(binding, scope, this.#path(), resumedBuild(this))
    return cached
  }

  #currentScope(): Scope<Binding, CachedInstance> | undefined {
    const scope = runtime.contexts.getStore()?.scope
    return scope?.resolver === this ? (scope as Scope<Binding, CachedInstance>) : undefined
  }

  #buildCached(binding: Binding): CachedInstance {
    const dependencies = new BuildDependencies()
    dependencies.usesScope = binding.lifetime === 'scoped'
    dependencies.isSingleton = binding.lifetime === 'singleton'
    const extenders = this.customisations.extendersOf(binding.key)
    const cached = { value: dependencies.track(() => this.#build(binding)), dependencies, extenders }
    keepInstance(binding, cached, this.#currentScope())
    return cached
  }

  #build(binding: Binding): unknown {
    const consumer = this.#frame
    for (let frame = consumer; frame; frame = frame.consumer)
      if (frame.binding === binding) throw circularError(binding, this.#path())
    const { customisations } = this
    const rules = customisations.isEmpty ? undefined : customisations.rulesOf(binding)
    this.#frame = { binding, rules, consumer }
    try {
      // A `Build` tracks async work. Only a factory or a hook can await, and only a singleton's constructor needs the
      // work that it starts tracked.
      if (!binding.factory && customisations.isEmpty && binding.lifetime !== 'singleton')
        return this.#create(binding)
      return new Build(this, this.#path(), rules).run(() =>
        customisations.runHooks(binding, this.#create(binding), this.#app),
      )
    } finally {
      this.#frame = consumer
    }
  }

  #create({ key, factory, Target, explicit, parameters }: Binding): unknown {
    if (!Target) return factory!(this.#app)
    // With `bind(Gateway, Stripe)`, a binding or a mock of `Stripe` itself decides what that is.
    if (Target !== key && (this.bindings.get(Target)?.explicit || observeSwap(Target)))
      return this.resolve(Target)
    const found = Target !== key || !explicit ? this.#askFallbacks(Target) : undefined
    if (found !== undefined) return found

    const keys = injectedKeysOf(Target)
    if (!keys) return this.#constructWithoutArguments(Target, parameters!)
    const services = []
    for (const need of keys) services.push(this.resolve(toBindingKey(need, Target)))
    return new Target(...services)
  }

  #constructWithoutArguments(Target: Constructor, parameters: ParameterKind): unknown {
    if (parameters === 'own') throw missingError(Target, this.#path().slice(0, -1))
    if (parameters === 'inherited') {
      this.warn(
        `${describeKey(Target)} is constructed with no arguments, and seems to inherit a constructor that has parameters. ` +
          'List their keys in `static inject`, or bind it to a factory.',
      )
    }
    return new Target()
  }

  /**
   * Applies an extender to existing instances. It runs as a build, so that the checks of cycles and scopes cover what
   * it resolves.
   */
  #extendInstances(extender: Extender): void {
    const binding = this.bindings.get(this.canonical(extender.key))
    if (!binding) return
    const scoped = this.#currentScope()?.instances?.get(binding) ?? []
    for (const cached of new Set([...binding.instances, ...scoped])) {
      if (cached.extenders?.includes(extender)) continue
      const extend = () => extender.extend(cached.value as never, this.#app)
      cached.value = this.#build(
        Object.assign(new Binding(binding.key, binding.lifetime, extend), { origin: 'extender' }),
      )
      cached.extenders = [...(cached.extenders ?? []), extender]
    }
    runtime.revision++
  }

  /** The bindings under construction, outermost first, also those from before an await. */
  #path(): Binding[] {
    const path: Binding[] = []
    for (let frame = this.#frame; frame; frame = frame.consumer) path.unshift(frame.binding)
    const resumed = resumedBuild(this)
    return resumed ? [...resumed.path, ...path] : path
  }
}
