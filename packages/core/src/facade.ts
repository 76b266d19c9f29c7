// A facade joins two parts: the runtime's forwarding to a service, and the methods with which a test replaces that.

import type { FacadeOf, FacadeOptions, FacadeStatics, FakeableFacade, FakeOptions } from './facade-types.ts'
import type { Application } from './runtime/application/application.ts'
import { setCurrentApp } from './runtime/application/current.ts'
import { FACADE, objectToken, toBindingKey, token, type Key, type Resolved } from './runtime/container/key.ts'
import type { Injectable } from './runtime/container/recipe.ts'
import { FacadeCallError, invalidArgument } from './runtime/errors.ts'
import { makeExtendable } from './runtime/facade/extendable.ts'
import type { FacadeFunction } from './runtime/facade/handle.ts'
import { Members } from './runtime/facade/members.ts'
import { clearResolvedInstances, defineStatics, runtimeStatics } from './runtime/facade/statics.ts'
import { knownOptions, warnOfUnknownOptions } from './runtime/options/known-options.ts'
import { isObjectLike, show, type AnyFunction } from './runtime/values.ts'
import { createForwarderOrAssertion } from './testing/facade/assertions.ts'
import { defineTestStatics, type FakeFactory } from './testing/facade/statics.ts'
import { asyncMethodsByKey, methodNamesOf } from './testing/mocks/install.ts'
import { mockStateOf } from './testing/mocks/object.ts'
import type { Public } from './testing/mocks/types.ts'

interface Options {
  fake?: FakeFactory
  asyncMethods?: object
}

const OPTIONS = knownOptions<FakeOptions<unknown, unknown, []>>('Facade()', {
  fake: true,
  asyncMethods: true,
})

/** The type of {@link Facade}. It has no `getFacadeAccessor`, so that a subclass needs no `override`. */
export interface FacadeBase extends Omit<FacadeStatics<unknown>, 'getFacadeAccessor'> {
  <K extends Key, Fake extends Public<Resolved<K>>, Args extends unknown[]>(
    key: K & Injectable<K>,
    options: FakeOptions<Resolved<K>, Fake, Args>,
  ): FakeableFacade<Resolved<K>, Fake, Args>
  <Service = unknown>(key: string, options?: FacadeOptions<Service>): FacadeOf<Service>
  <K extends Key>(key: K & Injectable<K>, options?: FacadeOptions<Resolved<K>>): FacadeOf<Resolved<K>>
  /** Only so that a class can extend it. There are no instances. */
  new (): object
  /**
   * Makes a facade for an object that is in no container. It needs no application.
   *
   * @example
   * const Clock = Facade.of({ now: () => new Date() })
   */
  of: {
    <Service extends object, Fake extends Public<Service>, Args extends unknown[]>(
      object: Service,
      options: FakeOptions<Service, Fake, Args>,
    ): FakeableFacade<Service, Fake, Args>
    <Service extends object>(object: Service, options?: FacadeOptions<Service>): FacadeOf<Service>
  }
  /** Points all facades at an application, or at none. In a test, that holds for the test alone. */
  setFacadeApplication: (app: Application | undefined) => void
  /** Makes every facade resolve a transient binding again at its next use. Fakes and mocks stay. */
  clearResolvedInstances: () => void
}

/**
 * Makes a facade: a class whose static members are those of a service in the container.
 *
 * @example
 * class Payments extends Facade(PaymentGateway, { fake: () => new FakePayments() }) {}
 * await Payments.charge(order)
 *
 * const Pdf = Facade(PdfChecker) // any class, with no binding and no provider
 *
 * class DB extends Facade { // Laravel's form, which has no types for the service's members
 *   static getFacadeAccessor() { return 'db' }
 * }
 */
export const Facade = function Facade(key: Key, options: object = {}): unknown {
  if (new.target && key === undefined)
    throw new FacadeCallError('E_METHOD_MISSING', 'A facade has no instances. Call its static methods.')
  return createFacade(key, options)
} as unknown as FacadeBase

const subclassBase = makeExtendable(Facade, createFacade(token('Facade'), {}))

function of(this: unknown, ...args: [object: object, options?: object]): unknown {
  // A subclass inherits this static, and means the method of its service.
  if (Object.prototype.isPrototypeOf.call(Facade, this as object))
    return (Reflect.get(subclassBase, 'of', this) as AnyFunction).apply(this, args)
  const [object, options] = args
  if (!isObjectLike(object)) {
    throw invalidArgument(`Facade.of() takes an object or a function, not ${show(object)}.`)
  }
  return createFacade(objectToken(object), options ?? {})
}

const ownStatics = {
  of,
  clearResolvedInstances,
  setFacadeApplication: (app?: Application) => setCurrentApp(app),
}
for (const [name, value] of Object.entries(ownStatics))
  Object.defineProperty(Facade, name, { value, writable: true, enumerable: true, configurable: true })

function createFacade(key: Key, options: Options): FacadeFunction {
  warnOfUnknownOptions(options, OPTIONS)
  const { fake, asyncMethods } = options
  const name = toBindingKey(key)
  if (asyncMethods) asyncMethodsByKey.set(name, new Set(Object.keys(asyncMethods)))

  // A function and not a class, so that the facade of a function can be called.
  function callable(...args: unknown[]): unknown {
    const handle = members.handleOf(new.target ?? base)
    const service = new.target ? undefined : handle.service()
    if (typeof service === 'function') return service(...args)
    throw new FacadeCallError(
      'E_METHOD_MISSING',
      mockStateOf(service)
        ? `${handle.name} is mocked, and a mock has only methods. To replace a function, use swap(fn).`
        : `${handle.name} is a facade. Call its static methods.`,
    )
  }

  const base = Object.defineProperties(callable, {
    [FACADE]: { value: { hasFake: fake !== undefined } },
    getFacadeAccessor: { value: () => name, writable: true, configurable: true },
  }) as unknown as FacadeFunction
  const members = new Members(base, { createForwarder: createForwarderOrAssertion, methodNamesOf })
  const handleOf = (receiver: unknown) => members.handleOf(receiver)
  defineStatics(base, runtimeStatics, handleOf)
  defineTestStatics(base, fake, handleOf)
  return base
}
