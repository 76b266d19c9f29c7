import type { CachedInstance } from './instances.ts'
import type { BindingKey } from './key.ts'
import { isClass, parametersOf, type Constructor, type ParameterKind } from './recipe.ts'

export type Lifetime = 'transient' | 'singleton' | 'scoped'
export type Factory = (app: never) => unknown

/** One way to get a service, and the instances that came of it. */
export class Binding {
  readonly key: BindingKey
  readonly lifetime: Lifetime
  readonly Target: Constructor | undefined
  readonly parameters: ParameterKind | undefined
  readonly factory: Factory | undefined
  /** False for a class that was never bound, and is auto-wired. */
  readonly explicit: boolean
  /** The value given to `app.instance`. */
  given: unknown = undefined
  /** Set on the internal bindings that `give` and `extend` make, which are in no table. */
  origin: 'given-factory' | 'given-key' | 'extender' | undefined = undefined
  /** The cached instances: the real one, and one for each set of swaps that a test has built it with. */
  readonly instances: CachedInstance[] = []

  constructor(key: BindingKey, lifetime: Lifetime, recipe: Constructor | Factory, explicit = true) {
    const constructs = isClass(recipe) || Object.is(recipe, key)
    this.key = key
    this.lifetime = lifetime
    this.Target = constructs ? (recipe as Constructor) : undefined
    this.parameters = this.Target && parametersOf(this.Target)
    this.factory = constructs ? undefined : (recipe as Factory)
    this.explicit = explicit
  }
}

/** What one consumer gets for each key, by `when().needs().give()`. `undefined` means the key's ordinary binding. */
export type Rules = Map<BindingKey, Binding | undefined>
