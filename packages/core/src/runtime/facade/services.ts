import { currentContainer } from '../application/current.ts'
import { toBindingKey, type Key, type Resolved } from '../container/key.ts'
import { findEndedSwap, reportLateCall } from '../layers/ended.ts'
import type { Swap } from '../layers/swaps.ts'
import { runtime } from '../state.ts'
import { findReplacement, findService, serviceKey } from './lookup.ts'
import { mockMarkerOf } from './mock-marker.ts'

/** What a facade for this key would use right now: the caller's swap, or the current application's service. */
export function resolveService<K extends Key>(key: K): Resolved<K> {
  return findService(key).value as Resolved<K>
}

/** As {@link resolveService}, or `undefined` if the key is neither swapped nor bound. */
export function optionalService<K extends Key>(key: K): Resolved<K> | undefined {
  return findReplacement(key) || currentContainer()?.bound(key) ? resolveService(key) : undefined
}

/**
 * The fake or swap that the caller sees for this key, also from under a mock. It costs next to nothing outside
 * tests, so a handle that was taken earlier, such as a disk, can ask on every call and never get past a fake.
 */
export function replacementOf(key: Key): unknown {
  if (runtime.overrideCount === 0) return undefined
  const swap = findReplacement(key)
  if (!swap) return undefined
  reportLateCall(swap)
  return underMock(swap.value) ?? outlivedReplacementOf(key)
}

/**
 * If the caller's test has ended, the fake or swap that it had for this key. A partial fake asks this before it lets
 * a call through to the real service.
 */
export function outlivedReplacementOf(key: Key): unknown {
  const swap = findEndedSwap(toBindingKey(key)) ?? findEndedSwap(serviceKey(key))
  return underMock((swap as Swap | undefined)?.value)
}

function underMock(replacement: unknown): unknown {
  const mock = mockMarkerOf(replacement)
  return mock ? mock.original.replacement : replacement
}

/**
 * The service that a handle, such as a named store, is to use now, given the one that it was taken from. That
 * is the caller's fake if there is one, and the real service again if the handle came from a fake that has ended.
 */
export function followFake(key: Key, takenFrom: object): unknown {
  return replacementOf(key) ?? (runtime.endedFakes?.has(takenFrom) ? resolveService(key) : takenFrom)
}
