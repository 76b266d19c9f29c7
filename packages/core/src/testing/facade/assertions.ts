import { FACADE, type Key } from '../../runtime/container/key.ts'
import { FacadeCallError } from '../../runtime/errors.ts'
import { createForwarder, methodOf, type Service } from '../../runtime/facade/forwarder.ts'
import type { Handle } from '../../runtime/facade/handle.ts'
import { findRealService, findReplacement } from '../../runtime/facade/lookup.ts'
import { replacementOf } from '../../runtime/facade/services.ts'
import { runAssertion } from '../assertions/assertions.ts'
import { mockStateOf } from '../mocks/object.ts'

/** As `createForwarder`, but an `assert…` method goes to the facade's fake, and its failure points at the test. */
export const createForwarderOrAssertion: typeof createForwarder = (handle, name, handleFor, usualService) => {
  if (!name.startsWith('assert')) return createForwarder(handle, name, handleFor, usualService)
  return function forwardAssertion(this: unknown, ...args: unknown[]): unknown {
    const target = handleFor(this) ?? handle
    const asserter = asserterOf(target, name)
    return runAssertion(forwardAssertion, () => methodOf(asserter, target, name).apply(asserter, args))
  }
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
