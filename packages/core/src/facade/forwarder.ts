import { FACADE, type Key } from '../container/key.ts'
import { FacadeCallError } from '../errors.ts'
import { mockStateOf } from '../mocks/object.ts'
import { runTraced } from '../support/assertions.ts'
import { replacementOf } from '../support/services.ts'
import { isThenable, type AnyFunction } from '../values.ts'
import type { Handle } from './handle.ts'
import { findRealService, findReplacement } from './lookup.ts'

type Service = Record<string, unknown> | undefined

/**
 * The function that a facade has in place of one method. It works detached, as in `const { get } = Cache`.
 * `handleFor` is asked only when it is called on something else, such as a subclass with another accessor.
 */
export function createForwarder(
  handle: Handle,
  name: string,
  handleFor: (receiver: unknown) => Handle | undefined,
  usualService?: object,
): AnyFunction {
  const { facade } = handle
  const usual = usualService as Record<string, AnyFunction>

  // Kept short, because the compiler inlines only so many bytes into one caller.
  function forwardToService(this: unknown, ...args: unknown[]): unknown {
    // On a constant, the compiler finds the method once. Otherwise all facades share one slow property lookup.
    if (this === facade && handle.isStill(usual)) return usual[name]!(...args)
    return forwardToAny.apply(this, args)
  }

  function forwardToAny(this: unknown, ...args: unknown[]): unknown {
    const target = this === facade ? handle : (handleFor(this) ?? handle)
    const service = target.service() as Service
    return methodOf(service, target, name).apply(service, args)
  }

  function forwardAssertion(this: unknown, ...args: unknown[]): unknown {
    const target = handleFor(this) ?? handle
    const asserter = asserterOf(target, name)
    return runTraced(forwardAssertion, () => methodOf(asserter, target, name).apply(asserter, args))
  }

  return name.startsWith('assert') ? forwardAssertion : usual ? forwardToService : forwardToAny
}

function methodOf(service: Service, handle: Handle, name: string): AnyFunction {
  const method = service?.[name]
  if (typeof method !== 'function') throw missingMethodError(handle, name, service)
  return method as AnyFunction
}

/** A spy has every method and never fails, so a fake's assertion goes past it to the fake. */
function asserterOf(handle: Handle, name: string): Service {
  const key = handle.facade.getFacadeAccessor()
  const isMocked = mockStateOf(findReplacement(key)?.value)?.expects(name)
  if (!handle.facade[FACADE].hasFake || isMocked) return handle.service() as Service
  const fake = replacementOf(key)
  if (fake !== undefined) return fake as Service
  if (realServiceHas(key, name)) return handle.service() as Service
  throw notFakedError(handle, name)
}

function lacksItsFake({ facade }: Handle): boolean {
  return facade[FACADE].hasFake && replacementOf(facade.getFacadeAccessor()) === undefined
}

function realServiceHas(key: Key, name: string): boolean {
  try {
    return typeof (findRealService(key).value as Service)?.[name] === 'function'
  } catch {
    // With no application or no binding, the forgotten fake is still the likeliest cause.
    return false
  }
}

function notFakedError({ name: facade }: Handle, name: string): FacadeCallError {
  return new FacadeCallError(
    'E_NOT_FAKED',
    `${facade}.${name}() needs the fake. Call ${facade}.fake() first, before the code under test runs.`,
  )
}

function missingMethodError(handle: Handle, name: string, service: Service): FacadeCallError {
  const methods = methodsOf(service)
  const advice = isThenable(service)
    ? 'Its factory is async, and facades are not: await it in boot() and bind the result with app.instance().'
    : methods.length > 0
      ? `It has: ${methods.join(', ')}.`
      : 'It has no methods at all. If its key is an abstract class, bind that in a provider.'
  const fake = lacksItsFake(handle) ? ` For a method of the fake, call ${handle.name}.fake() first.` : ''
  return new FacadeCallError(
    'E_METHOD_MISSING',
    `The service behind ${handle.name} has no method ${name}(). ${advice}${fake}`,
  )
}

function methodsOf(service: unknown): string[] {
  const names = new Set<string>()
  for (let owner = Object(service) as object | null; owner; owner = Reflect.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function' && !(name in Object.prototype)) names.add(name)
    }
  }
  return [...names].sort()
}
