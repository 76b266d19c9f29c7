import { FACADE } from '../container/key.ts'
import { FacadeCallError } from '../errors.ts'
import { isThenable, type AnyFunction } from '../values.ts'
import type { Handle } from './handle.ts'
import { replacementOf } from './services.ts'

export type Service = Record<string, unknown> | undefined

/**
 * The function that a facade has in place of one method. It works detached, as in `const { get } = Cache`. `handleFor`
 * is asked only when `this` is not the facade itself, as in a subclass with another accessor.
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
    // `usual` is a constant, so V8 looks its method up once. Otherwise all facades share one slow property lookup.
    if (this === facade && handle.isCached(usual)) return usual[name]!(...args)
    return forwardToAny.apply(this, args)
  }

  function forwardToAny(this: unknown, ...args: unknown[]): unknown {
    const target = this === facade ? handle : (handleFor(this) ?? handle)
    const service = target.service(name) as Service
    return methodOf(service, target, name).apply(service, args)
  }

  return usual ? forwardToService : forwardToAny
}

export function methodOf(service: Service, handle: Handle, name: string): AnyFunction {
  const method = service?.[name]
  if (typeof method !== 'function') throw missingMethodError(handle, name, service)
  return method as AnyFunction
}

function lacksItsFake({ facade }: Handle): boolean {
  return facade[FACADE].hasFake && replacementOf(facade.getFacadeAccessor()) === undefined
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

export function methodsOf(service: unknown): string[] {
  const names = new Set<string>()
  for (let owner = Object(service) as object | null; owner; owner = Reflect.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function' && !(name in Object.prototype)) names.add(name)
    }
  }
  return [...names].sort()
}
