import { runtime } from '../state.ts'
import { isPromise } from '../values.ts'
import type { BuildDependencies } from './build-dependencies.ts'

/** An instance that is reused: a singleton, a scoped one, a driver, or the one that a facade uses. */
export interface CachedInstance {
  value: unknown
  readonly dependencies: BuildDependencies
  /** The extenders that have decorated it. */
  extenders?: readonly object[] | undefined
}

export function findCached<Item extends CachedInstance>(
  instances: readonly Item[] | undefined,
): Item | undefined {
  // An instance is dropped when an override that it depends on ends. So with no overrides, the first instance suits
  // every caller.
  return runtime.overrideCount === 0
    ? instances?.[0]
    : instances?.find((cached) => cached.dependencies.matchesCaller())
}

/** Caches an instance until one of the overrides that it was built from ends. */
export function addCached<Item extends CachedInstance>(instances: Item[], cached: Item): void {
  const drop = () => {
    const index = instances.indexOf(cached)
    if (index === -1) return
    instances.splice(index, 1)
    runtime.revision++
  }
  instances.push(cached)
  cached.dependencies.watch(({ seen }) => {
    if (seen?.layer.overrides.includes(seen)) seen.onRemove.add(drop)
    // The override ended while the instance was being built, as with `fakeFor` inside a factory.
    else if (seen) drop()
  }, true)
  // A rejected promise is not cached, so that its factory is tried again, like one that throws.
  if (isPromise(cached.value)) cached.value.catch(drop)
}
