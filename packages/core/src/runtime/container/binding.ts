import type { CachedInstance } from './instances.ts'
import type { BindingKey } from './key.ts'
import { isClass, type Constructor } from './recipe.ts'

export type Lifetime = 'transient' | 'singleton' | 'scoped'
export type Factory = (app: never) => unknown

/** One way to get a service, and the instances that came of it. */
export class Binding {
  readonly key: BindingKey
  readonly lifetime: Lifetime
  readonly Target: Constructor | undefined
  readonly factory: Factory | undefined
  /** False for a class that was never bound and is built on sight. */
  readonly explicit: boolean
  /** The value given to `app.instance`. */
  given: unknown = undefined
  /** Set if it stands for a `give` of a factory or of another key, or for an `extend` of an instance that exists. */
  origin: 'given-factory' | 'given-key' | 'extender' | undefined = undefined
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

/** What one consumer gets for each key, by `when().needs().give()`. `undefined` is what everyone gets. */
export type Rules = Map<BindingKey, Binding | undefined>
