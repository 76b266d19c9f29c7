import { ContainerError, invalidArgument } from '../errors.ts'
import { show } from '../values.ts'
import { Binding, type Factory, type Lifetime } from './binding.ts'
import { BuildDependencies } from './build-dependencies.ts'
import type { Hook } from './customisations.ts'
import { describeKey, isFacade, isOptionalToken, toBindingKey } from './key.ts'
import type { BindingKey, Class, Key, Resolved, Token } from './key.ts'
import { assertRecipe, isClass } from './recipe.ts'
import type { Constructible, Injectable, Injected, Recipe } from './recipe.ts'
import { Resolver } from './resolver.ts'

const RESOLVER = Symbol.for('@facade/core:resolver')

/** How the rest of core, in any loaded copy, reaches behind a container's public methods. */
export function resolverOf(container: Container): Resolver {
  return (container as unknown as { [RESOLVER]: Resolver })[RESOLVER]
}

/**
 * Makes a string a second key of a package's service, unless the application uses that string itself, now or later.
 *
 * @example
 * nameService(this.app, 'cache', cacheKey)
 */
export function nameService(app: Container, name: string, key: Key): void {
  const resolver = resolverOf(app)
  const target = toBindingKey(key)
  if (app.bound(name) || resolver.canonical(target) === name) return
  resolver.replace(name, undefined, target)
  resolver.serviceNames.add(name)
}

/** The steps of `when(A).needs(B).give(C)`. */
export interface ContextualBinding<App> {
  needs<K extends Key>(
    key: K,
  ): {
    /** Takes a factory, or any key, a class included. */
    give<Given>(given: (Given & Key<Resolved<K>> & Injectable<Given>) | ((app: App) => Resolved<K>)): void
  }
}

/** Knows how to build services. Resolution is synchronous, because facade calls are. */
export class Container {
  readonly #resolver = new Resolver(this)

  constructor() {
    Object.defineProperty(this, RESOLVER, { value: this.#resolver })
  }

  /**
   * Binds a key, to be built anew each time that it is resolved.
   *
   * @example
   * app.bind(Invoices, PdfInvoices)
   * app.bind(Invoices, (app) => new PdfInvoices(app.make(Storage)))
   */
  bind<K extends Key, C>(key: K, recipe: Recipe<NoInfer<Resolved<K>>, this, C>): void
  bind<C extends Class>(Target: C & Constructible<C>): void
  bind(key: Key, recipe: unknown = key): void {
    this.#add(key, 'transient', recipe)
  }

  /** Binds a key, to be built once, when it is first resolved. */
  singleton<K extends Key, C>(key: K, recipe: Recipe<NoInfer<Resolved<K>>, this, C>): void
  singleton<C extends Class>(Target: C & Constructible<C>): void
  singleton(key: Key, recipe: unknown = key): void {
    this.#add(key, 'singleton', recipe)
  }

  /** Binds a key, to be built once in each `app.scope()`. */
  scoped<K extends Key, C>(key: K, recipe: Recipe<NoInfer<Resolved<K>>, this, C>): void
  scoped<C extends Class>(Target: C & Constructible<C>): void
  scoped(key: Key, recipe: unknown = key): void {
    this.#add(key, 'scoped', recipe)
  }

  /** Like `bind`, unless the key is already bound. */
  bindIf<K extends Key, C>(key: K, recipe: Recipe<NoInfer<Resolved<K>>, this, C>): void
  bindIf<C extends Class>(Target: C & Constructible<C>): void
  bindIf(key: Key, recipe: unknown = key): void {
    if (!this.bound(key)) this.#add(key, 'transient', recipe)
  }

  /** Like `singleton`, unless the key is already bound. */
  singletonIf<K extends Key, C>(key: K, recipe: Recipe<NoInfer<Resolved<K>>, this, C>): void
  singletonIf<C extends Class>(Target: C & Constructible<C>): void
  singletonIf(key: Key, recipe: unknown = key): void {
    if (!this.bound(key)) this.#add(key, 'singleton', recipe)
  }

  /** Like `scoped`, unless the key is already bound. */
  scopedIf<K extends Key, C>(key: K, recipe: Recipe<NoInfer<Resolved<K>>, this, C>): void
  scopedIf<C extends Class>(Target: C & Constructible<C>): void
  scopedIf(key: Key, recipe: unknown = key): void {
    if (!this.bound(key)) this.#add(key, 'scoped', recipe)
  }

  /** Binds a key to a value that already exists, and returns the value. */
  instance<K extends Key, Value extends Resolved<K>>(key: K, value: Value): Value {
    const binding = this.#add(key, 'singleton', () => value)
    binding.given = value
    binding.instances.push({ value, dependencies: new BuildDependencies(), extenders: undefined })
    return value
  }

  /** Makes `alias` a second name for `key`. */
  alias(key: Key, alias: Key): void {
    const { aliases, serviceNames } = this.#resolver
    const [target, name] = [toBindingKey(key), toBindingKey(alias)]
    // In alias('cache', Cache), 'cache' is the application's own binding, so the package's alias of that name is
    // removed.
    if (serviceNames.has(target) && aliases.get(target) === name) this.#resolver.replace(target, undefined)
    for (let step: BindingKey | undefined = target; step !== undefined; step = aliases.get(step)) {
      if (step === name) {
        throw new ContainerError(
          'E_CIRCULAR_DEPENDENCY',
          `${describeKey(name)} cannot be an alias of ${describeKey(target)}, which leads back to it.`,
        )
      }
    }
    this.#resolver.replace(name, undefined, target)
  }

  /**
   * Decorates a service each time that it is built, and at once if it already has been.
   *
   * @example
   * app.extend(Payments, (payments) => new AuditedPayments(payments))
   */
  extend<K extends Key>(key: K, extender: (service: Resolved<K>, app: this) => NoInfer<Resolved<K>>): void {
    this.#resolver.extend({ key: toBindingKey(key), extend: extender })
  }

  /** Adds keys to one or more groups, which `tagged` resolves together. */
  tag(keys: Key | readonly Key[], tags: string | readonly string[]): void {
    const members = toArray(keys).map((key) => toBindingKey(key))
    for (const tag of toArray(tags))
      this.#resolver.tags.set(tag, new Set([...(this.#resolver.tags.get(tag) ?? []), ...members]))
  }

  /** Resolves the keys with this tag, in the order in which they were tagged. */
  tagged<Service = unknown>(tag: string): Service[] {
    const resolver = this.#resolver
    const names = [...(resolver.tags.get(tag) ?? [])]
    // A service that was tagged under two of its names is one member.
    const members = new Map(names.map((name) => [resolver.canonical(name), name])).values()
    return [...members].map((key) => resolver.resolve(key) as Service)
  }

  /**
   * Gives some consumers a different implementation than everyone else gets.
   *
   * @example
   * app.when(Reports).needs(Database).give(ReadReplica)
   */
  when(consumers: Key | readonly Key[]): ContextualBinding<this> {
    const give = (needed: Key, given: unknown) => {
      const isFactory = typeof given === 'function' && !isClass(given) && !isFacade(given)
      this.#resolver.customisations.addRule({
        consumers: toArray(consumers).map((key) => toBindingKey(key)),
        needed: toBindingKey(needed),
        given: isFactory ? { factory: given as Factory } : { key: toBindingKey(given as Key) },
      })
    }
    return { needs: (key) => ({ give: (given) => give(key, given) }) }
  }

  /** Calls back with each new instance of a key or a class or, with no key, of anything. */
  resolving<K extends Key>(key: K, callback: (service: Resolved<K>, app: this) => void): void
  resolving(callback: (service: unknown, app: this) => void): void
  resolving(keyOrCallback: Key | Hook, callback?: Hook): void {
    this.#resolver.customisations.addListener(
      callback
        ? { key: toBindingKey(keyOrCallback as Key), callback }
        : { key: undefined, callback: keyOrCallback as Hook },
    )
  }

  /**
   * Asks another container for each key that is not bound here, before a class is constructed. `undefined` means
   * that it does not have the key either. Several are asked in the order in which they were added.
   *
   * @example
   * app.fallback((key) => other.find(key))
   */
  fallback(find: (key: Token<unknown> | Class | string) => unknown): void {
    if (typeof find !== 'function') throw invalidArgument(`fallback() takes a function, not ${show(find)}.`)
    this.#resolver.addFallback(find)
  }

  /** Resolves a key. A class that is not bound is constructed, with the keys in its `static inject`. */
  make<Service = unknown>(key: string): Service
  make<K extends Key>(key: K & Injectable<K>): Resolved<K>
  make(key: Key): unknown {
    return this.#resolver.resolve(toBindingKey(key))
  }

  /**
   * Calls a function with the services of these keys, and returns its result.
   *
   * @example
   * await app.call([Users, Payments], (users, payments) => payments.charge(users.current()))
   */
  call<const Keys extends readonly Key[], Result>(
    keys: Keys,
    callback: (...services: Injected<Keys>) => Result,
  ): Result {
    if (!Array.isArray(keys) || typeof callback !== 'function')
      throw invalidArgument('call() takes an array of keys, and then a function of their services.')
    return callback(...(keys.map((key: Key) => this.make(key)) as Injected<Keys>))
  }

  /** Whether the key has a binding, an instance or an alias. A name such as `'cache'` is free until you bind it. */
  bound(key: Key): boolean {
    const name = toBindingKey(key)
    if (this.#resolver.serviceNames.has(name)) return false
    return this.#resolver.aliases.has(name) || (this.#resolver.bindings.get(name)?.explicit ?? false)
  }

  #add(key: Key, lifetime: Lifetime, recipe: unknown): Binding {
    const name = toBindingKey(key)
    if (isOptionalToken(name))
      throw new ContainerError(
        'E_BINDING_INVALID',
        `${describeKey(name)} cannot be bound. Bind the key itself.`,
      )
    const source = recipe === key ? name : recipe
    assertRecipe(name, source)
    const binding = new Binding(name, lifetime, source as Factory)
    this.#resolver.replace(name, binding)
    return binding
  }
}

function toArray<Item>(items: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? (items as readonly Item[]) : [items as Item]
}
