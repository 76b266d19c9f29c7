import { toBindingKey, type Key } from '../container/key.ts'
import { dismissAmbiguity } from '../layers/layers.ts'
import { findProperty, isPlainObject, type AnyFunction } from '../values.ts'
import type { createForwarder } from './forwarder.ts'
import { Handle, type FacadeFunction } from './handle.ts'
import { isIntrospected } from './introspection.ts'
import { mockMarkerOf } from './mock-marker.ts'

/**
 * Errors that may be gone by the time of the call. Merely reading a method, as in destructuring, must not throw them.
 */
const RETRYABLE_CODES = new Set([
  'E_NO_APPLICATION',
  'E_BINDING_MISSING',
  'E_SCOPE_MISSING',
  'E_TEST_AMBIGUOUS',
])

/** What the testing part of core adds to a facade's members. */
export interface MemberHooks {
  readonly createForwarder: typeof createForwarder
  /** The names of a service's methods, as far as they are known without building it. */
  methodNamesOf(key: Key): string[]
}

/**
 * Gives a facade, and every subclass of it, the members of its service.
 *
 * A Proxy around the facade would run on every call. This one is the facade's *prototype*: it runs the
 * first time that a method is read, and leaves a plain function on the facade that later reads find first.
 */
export class Members {
  readonly #base: FacadeFunction
  readonly #fixedAccessor: unknown
  readonly #handles = new WeakMap<object, Handle>()
  readonly #forwarders = new WeakMap<Handle, Map<string, AnyFunction>>()
  readonly #hooks: MemberHooks

  constructor(base: FacadeFunction, hooks: MemberHooks) {
    this.#hooks = hooks
    this.#base = base
    // oxlint-disable-next-line typescript/unbound-method -- compared, not called
    this.#fixedAccessor = base.getFacadeAccessor
    const functionLike = Object.create(Function.prototype) as object
    Object.setPrototypeOf(base, new Proxy(functionLike, this.#traps()))
    this.handleOf(base)
  }

  /**
   * The handle of this facade or of a subclass. Any other receiver, such as a detached static's `this`, gets the base's
   * handle.
   */
  handleOf(receiver: unknown): Handle {
    return this.#find(receiver) ?? this.#find(this.#base)!
  }

  readonly #find = (receiver: unknown): Handle | undefined => {
    if (typeof receiver !== 'function') return undefined
    const known = this.#handles.get(receiver)
    if (known) return known
    const facade = receiver as unknown as FacadeFunction
    return facade === this.#base || Object.prototype.isPrototypeOf.call(this.#base, facade)
      ? this.#adopt(facade)
      : undefined
  }

  /** Every function has a `name` and a `length` of its own, which would hide the service's. */
  #adopt(facade: FacadeFunction): Handle {
    const className: unknown = facade === this.#base ? undefined : findProperty(facade, 'name')?.value
    const handle = new Handle(
      facade,
      typeof className === 'string' ? className : undefined,
      this.#fixedAccessor,
    )
    this.#handles.set(facade, handle)
    for (const name of ['name', 'length']) {
      // A function's built-in `name` and `length` are read-only. A writable one is a static that the user wrote.
      if (Object.getOwnPropertyDescriptor(facade, name)?.writable !== false) continue
      Object.defineProperty(facade, name, {
        configurable: true,
        get: () => {
          const service = this.#serviceIfAny(handle, true)
          if (service && typeof service !== 'function' && name in service)
            return this.#read(handle, name, false)
          return name === 'name' ? handle.name : 0
        },
        set(value: unknown) {
          Reflect.set(handle.service() as object, name, value)
        },
      })
    }
    return handle
  }

  #traps(): ProxyHandler<object> {
    const isOwn = (name: string | symbol): name is symbol =>
      typeof name === 'symbol' || name in Object.prototype
    const method = (name: string | symbol) =>
      isOwn(name) ? undefined : this.#read(this.handleOf(this.#base), name, false)
    return {
      get: (target, name, receiver) => {
        if (isOwn(name) || name === 'arguments' || name === 'caller')
          return Reflect.get(target, name, receiver)
        return this.#read(this.handleOf(receiver), name, true)
      },
      set: (target, name, value, receiver) => {
        if (isOwn(name)) return Reflect.set(target, name, value, receiver)
        const handle = this.handleOf(receiver)
        // `jest.spyOn` installs its spy by assignment. The spy must stay on the facade, and not reach the service.
        if (typeof value === 'function' && '_isMockFunction' in value)
          return Reflect.set({}, name, value, receiver)
        return Reflect.set(handle.service() as object, name, value)
      },
      // An automock, as from `vi.mock(module)`, has only the methods that are listed.
      ownKeys: () => this.#hooks.methodNamesOf(this.#base.getFacadeAccessor()),
      // Test runners use `has` and `getOwnPropertyDescriptor` before they spy on a method.
      has: (target, name) => name in target || method(name) !== undefined,
      getOwnPropertyDescriptor: (_, name) => {
        const value = method(name)
        return typeof value === 'function' ? { value, writable: true, configurable: true } : undefined
      },
    }
  }

  #read(handle: Handle, name: string, mayInstall: boolean): unknown {
    // A facade is never a thenable, so that `await Cache` gives the facade.
    if (name === 'then') return undefined
    const service = this.#serviceIfAny(handle, isIntrospected(name))
    if (!service) {
      if (isIntrospected(name)) return undefined
      const key = toBindingKey(handle.facade.getFacadeAccessor())
      const isGetter =
        typeof key === 'function' && findProperty(key.prototype as object, name)?.get !== undefined
      return isGetter ? Reflect.get(handle.service() as object, name) : this.#forwarder(handle, name)
    }

    const property = mockMarkerOf(service) ? undefined : findProperty(service, name)
    if (property && typeof property.value !== 'function') return Reflect.get(service, name)
    if (!property) {
      // A mock, a service that is a Proxy, or a member that does not exist, which a call then reports.
      const value: unknown = Reflect.get(service, name)
      const isMethod =
        typeof value === 'function' || (value === undefined && !isIntrospected(name) && !(name in service))
      return isMethod ? this.#forwarder(handle, name) : value
    }

    // A function in a field of an instance may be a callback, and assigning to it must reach the service.
    const isField = Object.hasOwn(service, name) && !isPlainObject(service) && typeof service !== 'function'
    if (!mayInstall || isField || this.#defines(handle.facade, name)) return this.#forwarder(handle, name)
    // The forwarder keeps its usual service for ever, so a scoped instance must not become that service.
    const value = this.#hooks.createForwarder(
      handle,
      name,
      this.#find,
      handle.isCached(service) ? service : undefined,
    )
    Object.defineProperty(handle.facade, name, { value, writable: true, configurable: true })
    return value
  }

  /** True for `super.method()` inside a subclass's own `method`, which must not be replaced. */
  #defines(facade: object, name: string): boolean {
    if (Object.hasOwn(facade, name)) return true
    return facade !== this.#base && this.#defines(Reflect.getPrototypeOf(facade)!, name)
  }

  #serviceIfAny(handle: Handle, quietly: boolean): object | undefined {
    try {
      const service = handle.service()
      return service === undefined || service === null ? undefined : (Object(service) as object)
    } catch (error) {
      dismissAmbiguity(error)
      if (quietly || RETRYABLE_CODES.has((Object(error) as { code: string }).code)) return undefined
      throw error
    }
  }

  #forwarder(handle: Handle, name: string): AnyFunction {
    const forwarders = this.#forwarders.get(handle) ?? new Map<string, AnyFunction>()
    this.#forwarders.set(handle, forwarders)
    if (!forwarders.has(name)) forwarders.set(name, this.#hooks.createForwarder(handle, name, this.#find))
    return forwarders.get(name)!
  }
}
