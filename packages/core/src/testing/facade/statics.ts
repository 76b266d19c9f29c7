import { toBindingKey } from '../../runtime/container/key.ts'
import { processWide } from '../../runtime/copies/process-wide.ts'
import type { Handle } from '../../runtime/facade/handle.ts'
import { findRealService, findReplacement, serviceKey } from '../../runtime/facade/lookup.ts'
import {
  defineStatic,
  defineStatics,
  keyOf,
  serviceHas,
  warnOfClash,
  type Statics,
} from '../../runtime/facade/statics.ts'
import { findEndedSwap } from '../../runtime/layers/ended.ts'
import { removeOverride } from '../../runtime/layers/layers.ts'
import { addSwap, restoreReal, type Swap } from '../../runtime/layers/swaps.ts'
import { runtime } from '../../runtime/state.ts'
import { withCleanup, type AnyFunction } from '../../runtime/values.ts'
import { mockControls } from '../mocks/controls.ts'
import { installMock, requireMock } from '../mocks/install.ts'
import { isTestProcess, markTestProcess } from '../test-process.ts'

export type FakeFactory = (actual: () => unknown, ...args: unknown[]) => object

/** Gives a facade the methods with which a test replaces its service. */
export function defineTestStatics(
  base: object,
  createFake: FakeFactory | undefined,
  handleOf: (receiver: unknown) => Handle,
): void {
  defineStatics(base, { ...replacingStatics, ...(createFake && fakeStatics(createFake)) }, handleOf)
  const controls = mockControls(
    (receiver) => installMock(keyOf(handleOf(receiver)), undefined, handleOf(receiver).name),
    (receiver) => requireMock(keyOf(handleOf(receiver)), handleOf(receiver).name),
  )
  for (const [name, control] of Object.entries(controls)) defineStatic(base, name, control)
  // `expects` is an ordinary word, so a service's own method of that name comes first.
  defineStatic(base, 'expects', function (this: unknown, ...args: [method: string]) {
    const handle = handleOf(this)
    if (!serviceHas(handle, 'expects')) return controls.expects.apply(this, args)
    return (handle.service() as { expects: AnyFunction }).expects(...args)
  })
}

const replacingStatics: Statics = {
  swap(handle, replacement) {
    const swap = addSwap(serviceKey(keyOf(handle)), replacement)
    return { [Symbol.dispose]: () => removeOverride(swap) }
  },
  restore(handle) {
    if (!isTestProcess() && !findReplacement(keyOf(handle))) warnOfClashOnceBuilt(handle, 'restore')
    restoreReal(toBindingKey(keyOf(handle)))
    restoreReal(serviceKey(keyOf(handle)))
  },
  isFake: (handle) => findReplacement(keyOf(handle)) !== undefined,

  spy: (handle) => installMock(keyOf(handle), 'spy', handle.name).object,
  partialMock: (handle) => installMock(keyOf(handle), 'partial', handle.name).object,
}

/** A service that comes from a factory shows its members only once it is built. */
function warnOfClashOnceBuilt(handle: Handle, name: string): void {
  try {
    warnOfClash(handle, name, handle.service())
  } catch {
    // With no service to build, the facade's method hides nothing.
  }
}

function fakeStatics(createFake: FakeFactory): Statics {
  function install(handle: Handle, args: unknown[]): { fake: object; swap: Swap } {
    markTestProcess()
    const key = serviceKey(keyOf(handle))
    // If the caller's test has ended, what this fake passes on goes to that test's fake, and not to the real service.
    const actual = () => {
      const ended = findEndedSwap(key) as Swap | undefined
      return ended && swap?.layer.open ? ended.value : findRealService(key, handle.name).value
    }
    let swap: Swap | undefined = undefined
    const fake = createFake(actual, ...args)
    swap = addSwap(key, fake)
    restoreOnDispose(fake, swap)
    return { fake, swap }
  }
  return {
    fake: (handle, ...args) => install(handle, args).fake,
    fakeFor(handle, callback: AnyFunction, ...args) {
      const { fake, swap } = install(handle, args)
      return withCleanup(
        () => callback(fake),
        () => removeOverride(swap),
      )
    },
  }
}

const ownDisposers = processWide(
  '@facade/core:disposers',
  () => new WeakMap<object, (() => void) | undefined>(),
)

/** Makes `using` restore the service. A dispose method of the fake's own runs when it is restored, in any way. */
function restoreOnDispose(fake: Partial<Disposable>, swap: Swap): void {
  // The fake's own dispose method is saved once, because a factory may return the same object again, with ours in its
  // place.
  if (!ownDisposers.has(fake)) ownDisposers.set(fake, fake[Symbol.dispose])
  swap.onRemove.add(() => {
    runtime.endedFakes ??= new WeakSet()
    runtime.endedFakes.add(fake)
    ownDisposers.get(fake)?.call(fake)
  })
  Object.defineProperty(fake, Symbol.dispose, { value: () => removeOverride(swap), configurable: true })
}
