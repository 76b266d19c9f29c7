import { currentContainer, currentContainerIfCertain, setCurrentApp } from '../application/current.ts'
import { resolverOf } from '../container/container.ts'
import type { Key } from '../container/key.ts'
import { warnOnce } from '../logging/warn-once.ts'
import { findProperty } from '../values.ts'
import type { Handle } from './handle.ts'
import { sampleOf, serviceKey } from './lookup.ts'

/** A facade's own methods, each given the handle of the facade or subclass that it was called on. */
export type Statics = Record<string, (handle: Handle, ...args: never[]) => unknown>

export const keyOf = ({ facade }: Handle): Key => facade.getFacadeAccessor()

export const runtimeStatics: Statics = {
  getFacadeRoot: (handle) => handle.service(),
  setFacadeApplication: (_, app) => setCurrentApp(app),
  clearResolvedInstance(handle) {
    const app = currentContainer()
    if (app) resolverOf(app).forgetTransient(serviceKey(keyOf(handle)))
  },
  [Symbol.for('nodejs.util.inspect.custom')]: (handle: Handle) => `[Facade ${handle.name}]`,
}

/** Makes every facade resolve its transient binding again at its next use. */
export function clearResolvedInstances(): void {
  const app = currentContainer()
  if (!app) return
  const resolver = resolverOf(app)
  for (const key of resolver.bindings.keys()) resolver.forgetTransient(key)
}

export function defineStatics(base: object, statics: Statics, handleOf: (receiver: unknown) => Handle): void {
  for (const name of Reflect.ownKeys(statics)) {
    defineStatic(base, name, function (this: unknown, ...args: never[]) {
      const handle = handleOf(this)
      if (typeof name === 'string' && name !== 'getFacadeRoot') warnOfClash(handle, name)
      return statics[name as string]!(handle, ...args)
    })
  }
}

export function defineStatic(base: object, name: PropertyKey, value: unknown): void {
  Object.defineProperty(base, name, { value, writable: true, configurable: true })
}

/** Warns if the facade's own method of this name hides one of the service. */
export function warnOfClash(handle: Handle, name: string, service?: unknown): void {
  if (!findProperty(Object(service) as object, name) && !serviceHas(handle, name)) return
  warnOnce(
    `${handle.name}.${name}() is the facade's own method, and does not call the ${name}() of its service. ` +
      `For that, write ${handle.name}.getFacadeRoot().${name}(), or give the service's method another name.`,
  )
}

/** Whether the real service has a member, as far as that is known without building it. */
export function serviceHas(handle: Handle, name: string): boolean {
  const key = serviceKey(keyOf(handle))
  const app = currentContainerIfCertain()
  const built: unknown = app && resolverOf(app).bindings.get(key)?.instances[0]?.value
  return [sampleOf(key), built].some((sample) => findProperty(Object(sample) as object, name) !== undefined)
}
