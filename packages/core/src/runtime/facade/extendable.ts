import { FacadeCallError } from '../errors.ts'
import type { FacadeFunction } from './handle.ts'

/**
 * Lets a class extend `parent` itself and name its key in `getFacadeAccessor`, as in Laravel. Such classes inherit
 * from `base`, a facade whose own key stands for nothing, while `parent` stays an ordinary function. Returns `base`.
 */
export function makeExtendable(parent: object, base: FacadeFunction): FacadeFunction {
  const placeholder = base.getFacadeAccessor()
  base.getFacadeAccessor = function (this: unknown) {
    // Test runners look for a method on the base before they spy on it.
    if (this === base) return placeholder
    throw new FacadeCallError(
      'E_METHOD_MISSING',
      "A class that extends Facade needs a key: add static getFacadeAccessor() { return 'key' }, or extend Facade(key).",
    )
  }
  const link = new Proxy(Object.create(base) as object, {
    get: (target, name, receiver): unknown =>
      Reflect.get(receiver === parent ? Function.prototype : target, name, receiver),
    set: (target, name, value, receiver) =>
      Reflect.set(receiver === parent ? Function.prototype : target, name, value, receiver),
  })
  Object.setPrototypeOf(parent, link)
  return base
}
