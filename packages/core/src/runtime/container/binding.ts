import { types } from 'node:util'
import { runtime } from '../state.ts'
import type { BuildDependencies } from './build-dependencies.ts'
import type { Build } from './build.ts'
import type { Extender } from './customisations.ts'
import type { BindingKey } from './key.ts'
import { isClass, type Constructor } from './recipe.ts'

export type Lifetime = 'transient' | 'singleton' | 'scoped'
export type Factory = (app: never) => unknown

/** An instance that is reused: a singleton, a scoped one, or the one that a facade uses. */
export interface CachedInstance {
  value: unknown
  readonly dependencies: BuildDependencies
  /** While its async factory has not settled. */
  build?: Build | undefined
  /** Those that have decorated it. */
  extenders?: readonly Extender[] | undefined
}

/** One key of a `static inject`, with the binding that it had last time, which saves looking it up. */
export interface Injection {
  readonly key: BindingKey
  binding: Binding | undefined
}

/** One way to get a service, and the instances that came of it. */
export class Binding {
  readonly key: BindingKey
  readonly lifetime: Lifetime
  readonly Target: Constructor | undefined
  readonly factory: Factory | undefined
  /** False for a class that was never bound and is built on sight. */
  readonly explicit: boolean
  /** The keys that `Target` injects, read at its first construction. */
  injections: Injection[] | undefined = undefined
  /** The value given to `app.instance`. */
  given: unknown = undefined
  /** Set if it stands for a `give` of a factory or of another key, or for an `extend` of an instance that exists. */
  origin: 'given-factory' | 'given-key' | 'extender' | undefined = undefined
  /** Whether it has given a promise. Unknown before its first build. */
  isAsync: boolean | undefined = undefined
  /** Set once it is known to need no rules, no hooks and no following across awaits. */
  isPlain = false
  /** Set once its key has been bound to something else. */
  replaced = false
  building = false
  /** While it is being built, the binding that asked for it. */
  consumer: Binding | undefined = undefined
  /** One instance, and one more for each set of swaps that it was built from. */
  readonly instances: CachedInstance[] = []

  constructor(key: BindingKey, lifetime: Lifetime, recipe: Constructor | Factory, explicit = true) {
    const constructs = isClass(recipe) || Object.is(recipe, key)
    this.key = key
    this.lifetime = lifetime
    this.Target = constructs ? (recipe as Constructor) : undefined
    this.factory = constructs ? undefined : (recipe as Factory)
    this.explicit = explicit
  }
}

export function findCached<Item extends CachedInstance>(
  instances: readonly Item[] | undefined,
): Item | undefined {
  // An instance is dropped with its overrides, so without any, the first one is right for every caller.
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
    // It ended while the instance was being built, as with `fakeFor` inside a factory.
    else if (seen) drop()
  }, true)
  // An async factory that rejects has thrown, and so is tried again.
  if (isPromise(cached.value)) cached.value.catch(drop)
}

/**
 * A real promise, of any realm. Any other thenable is a service like the rest, whose `then` is not ours to call:
 * it would run an ORM's query, or start a Fastify server's plugins.
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && types.isPromise(value)
}
