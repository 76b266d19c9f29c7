import { runtime } from '../state.ts'

/**
 * One value for all loaded copies of a module. Use it in place of a module's own `WeakMap` or `AsyncLocalStorage`.
 *
 * @example
 * const backends = processWide('@shop/payments:backends', () => new WeakMap<object, Backend>())
 */
export function processWide<Value>(id: `${string}:${string}`, create: () => Value): Value {
  const values = runtime.processWide
  if (!values.has(id)) values.set(id, create())
  return values.get(id) as Value
}
