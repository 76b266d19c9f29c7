import type { AnyFunction } from '../../runtime/values.ts'

type Wrapper<Owner> = (original: () => unknown, owner: Owner, args: unknown[]) => unknown

/**
 * Wraps a method of one of Node's classes. Jest loads this package anew for each test file, and shares those classes
 * between the files, so a later call takes the place of an earlier one's wrapper.
 */
export function wrapNodeMethod<Owner extends object>(
  prototype: Owner,
  name: string,
  wrapper: Wrapper<Owner>,
): void {
  const key = Symbol.for(`@facade/core:wrapped:${name}`)
  const installed = Object.getOwnPropertyDescriptor(prototype, key)?.value as { wrapper: unknown } | undefined
  if (installed) return void (installed.wrapper = wrapper)

  const slot = { wrapper }
  // An inherited method is looked up at each call, because `node:domain` and tracers replace `emit` later.
  const own = Object.hasOwn(prototype, name) ? { [name]: Reflect.get(prototype, name) as unknown } : undefined
  const holder = (own ?? Object.getPrototypeOf(prototype)) as Record<string, AnyFunction>
  function wrapped(this: Owner, ...args: unknown[]): unknown {
    return slot.wrapper(() => holder[name]!.apply(this, args), this, args)
  }
  Object.defineProperties(prototype, {
    [key]: { value: slot },
    [name]: { value: wrapped, writable: true, enumerable: true, configurable: true },
  })
}

/** Subscribes to a diagnostics channel, in place of what an earlier test file subscribed. */
export function subscribeOnce(name: string, subscriber: (message: never) => void): void {
  const channel = process.getBuiltinModule('node:diagnostics_channel').channel(name)
  const key = Symbol.for('@facade/core:subscriber')
  const earlier = Reflect.get(channel, key) as AnyFunction | undefined
  if (earlier) channel.unsubscribe(earlier)
  channel.subscribe(subscriber as AnyFunction)
  Reflect.set(channel, key, subscriber)
}
