import { activeDependencies, type BuildDependencies } from '../container/build-dependencies.ts'
import { describeKey, type BindingKey } from '../container/key.ts'
import { TestingError } from '../errors.ts'
import { runtime } from '../state.ts'
import { findEndedSwap } from './ended.ts'
import type { Layer, Override } from './layer.ts'
import { addOverride, readLayers, removeOverride, throwAmbiguous, writableLayer } from './layers.ts'

/** What replaces a service: a fake, a mock or any other object. */
export interface Swap extends Override {
  readonly value: unknown
  /** Marks a test that asked for the real service although its suite has swapped it. */
  readonly restoresReal: boolean
}

/** The swap that the caller sees for this key. Work that has outlived its test falls back on that test's swap. */
function findSwap(key: BindingKey): Swap | undefined {
  return runtime.overrideCount === 0 ? undefined : findInLayers(key)
}

function findInLayers(key: BindingKey): Swap | undefined {
  const swap = readLayers(
    (layer) => layer.overrides.findLast((override) => override.subject === key) as Swap | undefined,
    (tests) => throwAmbiguous(`of which at least one has replaced ${describeKey(key)}`, tests),
  )
  return swap && !swap.restoresReal ? swap : (findEndedSwap(key) as Swap | undefined)
}

/** As {@link findSwap}, and notes the answer for any singleton that is being built from it. */
export function observeSwap(key: BindingKey): Swap | undefined {
  const dependencies = activeDependencies()
  if (dependencies) dependOnSwap(dependencies, key)
  return findSwap(key)
}

function dependOnSwap(dependencies: BuildDependencies, key: BindingKey): void {
  dependencies.record(key, () => findSwap(key))
}

export function layerForSwap(key: BindingKey): Layer {
  const own = runtime.contexts.getStore()?.layer
  // A fake from a test that has ended would replace the services of the test that is running now.
  if (own?.kind === 'test' && !own.open) {
    throw new TestingError(
      'E_TEST_AMBIGUOUS',
      `A test that has ended, perhaps by a time-out, cannot replace ${describeKey(key)}. Await all of its work.`,
    )
  }
  return writableLayer(`a replacement for ${describeKey(key)}`)
}

export function addSwap(key: BindingKey, value: unknown, restoresReal = false): Swap {
  const swap: Swap = { subject: key, layer: layerForSwap(key), onRemove: new Set(), value, restoresReal }
  addOverride(swap)
  if (!restoresReal && swap.layer.kind !== 'process') swap.layer.replaced.set(key, swap)
  return swap
}

/** Gives the caller the real service again, without taking a suite's swap away from its other tests. */
export function restoreReal(key: BindingKey): void {
  const own = layerForSwap(key).overrides.filter((override) => override.subject === key)
  own.reverse().forEach(removeOverride)
  if (findSwap(key)) addSwap(key, undefined, true)
}
