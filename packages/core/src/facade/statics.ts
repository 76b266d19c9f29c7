import { currentContainer, currentContainerIfCertain, setCurrentApp } from '../application/current.ts'
import { resolverOf } from '../container/container.ts'
import { toBindingKey, type Key } from '../container/key.ts'
import { processWide } from '../copies/process-wide.ts'
import { removeOverride } from '../isolation/layers.ts'
import { addSwap, restoreReal, type Swap } from '../isolation/swaps.ts'
import { mockControls } from '../mocks/controls.ts'
import { installMock, requireMock } from '../mocks/install.ts'
import { runtime } from '../runtime.ts'
import { findProperty, withCleanup, type AnyFunction } from '../values.ts'
import type { Handle } from './handle.ts'
import { findRealService, findReplacement, sampleOf, serviceKey } from './lookup.ts'

export type FakeFactory = (actual: () => unknown, ...args: unknown[]) => object

/** A facade's own methods, each given the handle of the facade or subclass that it was called on. */
type Statics = Record<string, (handle: Handle, ...args: never[]) => unknown>

const keyOf = ({ facade }: Handle): Key => facade.getFacadeAccessor()

export const commonStatics: Statics = {
  getFacadeRoot: (handle) => handle.service(),
  setFacadeApplication: (_, app) => setCurrentApp(app),
  swap(handle, replacement) {
    const swap = addSwap(serviceKey(keyOf(handle)), replacement)
    return { [Symbol.dispose]: () => removeOverride(swap) }
  },
  restore(handle) {
    restoreReal(toBindingKey(keyOf(handle)))
    restoreReal(serviceKey(keyOf(handle)))
  },
  isFake: (handle) => findReplacement(keyOf(handle)) !== undefined,
  clearResolvedInstance(handle) {
    const app = currentContainer()
    if (app) resolverOf(app).forgetTransient(serviceKey(keyOf(handle)))
  },
  spy: (handle) => installMock(keyOf(handle), 'spy', handle.name).object,
  partialMock: (handle) => installMock(keyOf(handle), 'partial', handle.name).object,
  [Symbol.for('nodejs.util.inspect.custom')]: (handle: Handle) => `[Facade ${handle.name}]`,
}

/** Makes every facade resolve its transient binding again at its next use. */
export function clearResolvedInstances(): void {
  const app = currentContainer()
  if (!app) return
  const resolver = resolverOf(app)
  for (const key of resolver.bindings.keys()) resolver.forgetTransient(key)
}

export function fakeStatics(createFake: FakeFactory): Statics {
  function install(handle: Handle, args: unknown[]): { fake: object; swap: Swap } {
    const key = serviceKey(keyOf(handle))
    const fake = createFake(() => findRealService(key, handle.name).value, ...args)
    const swap = addSwap(key, fake)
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
  // Remembered, because a factory may return the same object each time, by then with our method on it.
  if (!ownDisposers.has(fake)) ownDisposers.set(fake, fake[Symbol.dispose])
  swap.onRemove.add(() => {
    runtime.endedFakes ??= new WeakSet()
    runtime.endedFakes.add(fake)
    ownDisposers.get(fake)?.call(fake)
  })
  Object.defineProperty(fake, Symbol.dispose, { value: () => removeOverride(swap), configurable: true })
}

export function defineStatics(base: object, statics: Statics, handleOf: (receiver: unknown) => Handle): void {
  const define = (name: PropertyKey, value: unknown) =>
    Object.defineProperty(base, name, { value, writable: true, configurable: true })

  for (const name of Reflect.ownKeys(statics)) {
    define(name, function (this: unknown, ...args: never[]) {
      return statics[name as string]!(handleOf(this), ...args)
    })
  }
  const controls = mockControls(
    (receiver) => installMock(keyOf(handleOf(receiver)), undefined, handleOf(receiver).name),
    (receiver) => requireMock(keyOf(handleOf(receiver)), handleOf(receiver).name),
  )
  for (const [name, control] of Object.entries(controls)) define(name, control)
  // It is an ordinary word, so a service's own method of that name comes first.
  define('expects', function (this: unknown, ...args: [method: string]) {
    const handle = handleOf(this)
    if (!serviceHas(handle, 'expects')) return controls.expects.apply(this, args)
    return (handle.service() as { expects: AnyFunction }).expects(...args)
  })
}

/** Whether the real service has a member, as far as that is known without building it. */
function serviceHas(handle: Handle, name: string): boolean {
  const key = serviceKey(keyOf(handle))
  const app = currentContainerIfCertain()
  const built: unknown = app && resolverOf(app).bindings.get(key)?.instances[0]?.value
  return [sampleOf(key), built].some((sample) => findProperty(Object(sample) as object, name) !== undefined)
}
