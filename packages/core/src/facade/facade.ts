import type { Application } from '../application/application.ts'
import { setCurrentApp } from '../application/current.ts'
import { FACADE, objectToken, toBindingKey, type Key, type Resolved } from '../container/key.ts'
import type { Injectable } from '../container/recipe.ts'
import { FacadeCallError, invalidArgument } from '../errors.ts'
import { mockStateOf } from '../mocks/object.ts'
import { knownOptions, warnOfUnknownOptions } from '../options/known-options.ts'
import { runtime } from '../runtime.ts'
import { isObjectLike, show } from '../values.ts'
import type { FacadeFunction } from './handle.ts'
import { Members } from './members.ts'
import { commonStatics, defineStatics, fakeStatics, type FakeFactory } from './statics.ts'
import type { FacadeOf, FacadeOptions, FakeableFacade, FakeOptions, Public } from './types.ts'

interface Options {
  fake?: FakeFactory
  asyncMethods?: object
}

const OPTIONS = knownOptions<FakeOptions<unknown, unknown, []>>('Facade()', {
  fake: true,
  asyncMethods: true,
})

/**
 * Makes a facade: a class whose static members are those of a service in the container.
 *
 * @example
 * class Payments extends Facade(PaymentGateway, { fake: () => new FakePayments() }) {}
 * await Payments.charge(order)
 *
 * const Pdf = Facade(PdfChecker) // any class, with no binding and no provider
 */
export function Facade<K extends Key, Fake extends Public<Resolved<K>>, Args extends unknown[]>(
  key: K & Injectable<K>,
  options: FakeOptions<Resolved<K>, Fake, Args>,
): FakeableFacade<Resolved<K>, Fake, Args>
export function Facade<Service = unknown>(key: string, options?: FacadeOptions<Service>): FacadeOf<Service>
export function Facade<K extends Key>(
  key: K & Injectable<K>,
  options?: FacadeOptions<Resolved<K>>,
): FacadeOf<Resolved<K>>
export function Facade(key: Key, options: object = {}): unknown {
  return createFacade(key, options)
}

/**
 * Makes a facade for an object that is in no container. It needs no application.
 *
 * @example
 * const Clock = Facade.of({ now: () => new Date() })
 */
Facade.of = function (object: object, options?: object): unknown {
  if (!isObjectLike(object)) {
    throw invalidArgument(`Facade.of() takes an object or a function, not ${show(object)}.`)
  }
  return createFacade(objectToken(object), options ?? {})
} as {
  <Service extends object, Fake extends Public<Service>, Args extends unknown[]>(
    object: Service,
    options: FakeOptions<Service, Fake, Args>,
  ): FakeableFacade<Service, Fake, Args>
  <Service extends object>(object: Service, options?: FacadeOptions<Service>): FacadeOf<Service>
}

/** Points all facades at an application, or at none. In a test, that holds for the test alone. */
Facade.setFacadeApplication = function (app: Application | undefined): void {
  setCurrentApp(app)
}

function createFacade(key: Key, options: Options): FacadeFunction {
  warnOfUnknownOptions(options, OPTIONS)
  const { fake, asyncMethods } = options
  const name = toBindingKey(key)
  if (asyncMethods) runtime.asyncMethods.set(name, new Set(Object.keys(asyncMethods)))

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
  const members = new Members(base)
  defineStatics(base, { ...commonStatics, ...(fake && fakeStatics(fake)) }, (receiver) =>
    members.handleOf(receiver),
  )
  return base
}
