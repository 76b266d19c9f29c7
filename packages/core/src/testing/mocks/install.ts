import { types } from 'node:util'
import { describeKey, type BindingKey, type Key } from '../../runtime/container/key.ts'
import { processWide } from '../../runtime/copies/process-wide.ts'
import { FacadeCallError } from '../../runtime/errors.ts'
import { methodsOf } from '../../runtime/facade/forwarder.ts'
import { findRealService, findReplacement, sampleOf, serviceKey } from '../../runtime/facade/lookup.ts'
import { outlivedReplacementOf } from '../../runtime/facade/services.ts'
import type { Layer } from '../../runtime/layers/layer.ts'
import { addSwap, layerForSwap, type Swap } from '../../runtime/layers/swaps.ts'
import { findProperty } from '../../runtime/values.ts'
import { markTestProcess } from '../test-process.ts'
import { interceptHandles, serviceClassOf } from './handles.ts'
import { MockState, type MockMode, type Original } from './mock.ts'
import { mockStateOf } from './object.ts'

/** The methods that each service's facade lists in `asyncMethods`. */
export const asyncMethodsByKey = processWide(
  '@facade/core:async-methods',
  () => new Map<BindingKey, ReadonlySet<string>>(),
)

/** The names of a service's methods, as far as they are known without building it. Assertions are left out. */
export function methodNamesOf(key: Key): string[] {
  const subject = serviceKey(key)
  const methods = methodsOf(serviceClassOf(subject)?.prototype ?? sampleOf(subject))
  const names = new Set([...methods, ...(asyncMethodsByKey.get(subject) ?? [])])
  return [...names].filter((name) => !name.startsWith('assert'))
}

/** The caller's mock of a service, made now if it has none. With no `mode`, an existing mock keeps its mode. */
export function installMock(key: Key, mode: MockMode | undefined, name?: string): MockState {
  const subject = serviceKey(key)
  const layer = layerForSwap(subject)
  const replaced = findReplacement(key)
  const existing = mockStateOf(replaced?.value)
  if (existing && replaced?.layer === layer) {
    existing.mode = mode ?? existing.mode
    return existing
  }

  markTestProcess()
  interceptHandles()
  const original = existing?.original ?? describeOriginal(subject, name ?? describeKey(subject), replaced)
  const mock = new MockState(original, mode ?? existing?.mode ?? 'strict', existing)
  addSwap(subject, mock.object)
  // The mock is verified after all other clean-ups, so that calls made while the test's application shuts down still
  // count.
  if (layer.kind !== 'process') layer.cleanups.unshift(() => mock.verify())
  else mock.warnsOfCounts = true
  return mock
}

/** Throws if a mock that the layer has in place has failed, or lacks a call. */
export function verifyMocks(layer: Layer): void {
  for (const override of layer.overrides) mockStateOf((override as Partial<Swap>).value)?.verify()
}

export function requireMock(key: Key, name: string): MockState {
  const mock = mockStateOf(findReplacement(key)?.value)
  if (mock) return mock
  throw new FacadeCallError(
    'E_NOT_FAKED',
    `${name} has recorded no calls. Call ${name}.spy() first, before the code under test runs.`,
  )
}

/** A mock that is put over a fake passes its calls on to that fake, and not to the real service. */
function describeOriginal(key: BindingKey, name: string, replaced: Swap | undefined): Original {
  const sample = replaced ? (Object(replaced.value) as object) : sampleOf(key)
  return {
    key,
    name,
    sample,
    replacement: replaced?.value,
    service: () =>
      replaced ? replaced.value : (outlivedReplacementOf(key) ?? findRealService(key, name).value),
    currentMock: () => mockStateOf(findReplacement(key)?.value),
    isAsync(method) {
      if (asyncMethodsByKey.get(key)?.has(method)) return true
      const real: unknown = sample && findProperty(sample, method)?.value
      return types.isAsyncFunction(real) && !types.isGeneratorFunction(real)
    },
  }
}
