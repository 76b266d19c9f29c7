import type { Key, Resolved } from '../../runtime/container/key.ts'
import { serviceKey } from '../../runtime/facade/lookup.ts'
import { addSwap } from '../../runtime/layers/swaps.ts'
import { installMock } from './install.ts'
import type { MockMode } from './mock.ts'
import type { Mock, Public } from './types.ts'

type Setup<K> = (mock: Mock<Resolved<K>>) => unknown

/** Makes the container and the facades give `value` for this key, until the test ends. */
export function instance<K extends Key, Value extends Public<Resolved<K>>>(key: K, value: Value): Value {
  addSwap(serviceKey(key), value)
  return value
}

/**
 * Replaces a service with a mock, on which any call without an expectation fails the test.
 *
 * @example
 * mock(PaymentGateway, (gateway) => gateway.shouldReceive('charge').once().andResolve({ id: 'ch_1' }))
 */
export function mock<K extends Key>(key: K, setup?: Setup<K>): Mock<Resolved<K>> {
  return install(key, 'strict', setup)
}

/** Like {@link mock}, but calls without an expectation go to the real service. */
export function partialMock<K extends Key>(key: K, setup?: Setup<K>): Mock<Resolved<K>> {
  return install(key, 'partial', setup)
}

/** Like {@link mock}, but calls without an expectation return nothing. Check them with `shouldHaveReceived`. */
export function spy<K extends Key>(key: K, setup?: Setup<K>): Mock<Resolved<K>> {
  return install(key, 'spy', setup)
}

function install<K extends Key>(key: K, mode: MockMode, setup: Setup<K> | undefined): Mock<Resolved<K>> {
  const object = installMock(key, mode).object as Mock<Resolved<K>>
  setup?.(object)
  return object
}
