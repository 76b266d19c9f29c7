import { currentContainer, currentContainerIfCertain, noApplicationError } from '../application/current.ts'
import { resolverOf } from '../container/container.ts'
import {
  describeKey,
  isObjectToken,
  toBindingKey,
  TOKEN,
  type BindingKey,
  type Key,
} from '../container/key.ts'
import { observeSwap, type Swap } from '../layers/swaps.ts'

export interface Found {
  readonly value: unknown
  /** Whether the service is scoped, or may turn out to be. A facade must not cache such a service. */
  readonly scoped: boolean
  readonly swap?: Swap
}

/** The key under which a service is swapped: facades and aliases give way to what they stand for. */
export function serviceKey(key: Key): BindingKey {
  const name = toBindingKey(key)
  const app = currentContainerIfCertain()
  return app ? resolverOf(app).canonical(name) : name
}

/**
 * The caller's swap for a service. A swap that was made before the application existed is filed under the alias that it
 * was given.
 */
export function findReplacement(key: Key): Swap | undefined {
  return observeSwap(toBindingKey(key)) ?? observeSwap(serviceKey(key))
}

/** What a facade for this key stands for right now. `subject` names the caller in errors. */
export function findService(key: Key, subject?: string): Found {
  const swap = findReplacement(key)
  return swap ? { value: swap.value, scoped: false, swap } : findRealService(key, subject)
}

/** The service behind any swap of this key. */
export function findRealService(key: Key, subject?: string): Found {
  const name = toBindingKey(key)
  if (isObjectToken(name)) return { value: name.object, scoped: false }
  const app = currentContainer()
  const standIn = typeof name === 'object' && name[TOKEN].standIn
  const value = standIn && !app?.bound(name) ? standIn() : undefined
  if (value !== undefined) return { value, scoped: false }
  if (!app) throw noApplicationError(subject ?? describeKey(name))
  const resolver = resolverOf(app)
  const { value: built, dependencies } = resolver.resolveForFacade(resolver.canonical(name))
  return { value: built, scoped: dependencies.usesScope || dependencies.pendingBuilds !== undefined }
}

/**
 * An instance or a prototype that shows a service's members without building the service. Never the result of a
 * factory, which exists only if an earlier test happened to use it.
 */
export function sampleOf(key: BindingKey): object | undefined {
  if (isObjectToken(key)) return key.object
  const app = currentContainerIfCertain()
  const binding = app && resolverOf(app).bindings.get(key)
  const Target = binding?.Target ?? (typeof key === 'function' ? key : undefined)
  const sample = binding?.given ?? (Target?.prototype as unknown)
  return sample === undefined || sample === null ? undefined : (Object(sample) as object)
}
