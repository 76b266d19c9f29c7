import type { Key } from '@facade/core'
import { replacementOf } from '@facade/core/support'
import type { Broker } from './broker.ts'

const brokers = new WeakMap<object, Broker>()

/** Ties a fake to its broker, without putting that on the facade. */
export function registerStandIn(fake: object, broker: Broker): void {
  brokers.set(fake, broker)
}

/** The broker of the fake that the caller sees for this key. Every call asks, so no older handle gets past one. */
export function standInFor(key: Key): Broker | undefined {
  const replacement = replacementOf(key)
  return replacement === undefined ? undefined : brokers.get(replacement as object)
}
