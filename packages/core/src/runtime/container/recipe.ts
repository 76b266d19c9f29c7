import { sourceOf } from '../copies/classes.ts'
import { ContainerError } from '../errors.ts'
import { show } from '../values.ts'
import { describeKey, type BindingKey, type Class, type Key, type Resolved } from './key.ts'

/** The services of a list of keys. A string key has no type, so it fits any parameter. */
export type Injected<Keys> = {
  -readonly [I in keyof Keys]: Keys[I] extends string ? never : Resolved<Keys[I]>
}

/** Resolves to an error for a class whose `inject` does not fit its constructor. */
export type Injectable<C> = C extends { inject: infer Keys extends readonly unknown[] }
  ? C extends abstract new (...args: Injected<Keys>) => unknown
    ? unknown
    : { error: 'static inject does not match the parameters of the constructor' }
  : unknown

/** As {@link Injectable}, for a class that the container is certain to construct. */
export type Constructible<C> = C extends { inject: readonly unknown[] }
  ? Injectable<C>
  : C extends new () => unknown
    ? unknown
    : { error: 'the constructor has parameters, so the class needs a static inject' }

/** How to get a service: a class to construct, or a function to call. */
export type Recipe<Service, App, C> = (C & Class<Service> & Constructible<C>) | ((app: App) => Service)

export type Constructor = new (...args: unknown[]) => unknown

/** Whether a class's constructor has parameters, or seems to be that of a parent which has some. */
export type ParameterKind = 'none' | 'own' | 'inherited'

/** Tells a class from a factory. Classes written as functions count if they have methods. */
export function isClass(recipe: unknown): recipe is Constructor {
  if (typeof recipe !== 'function') return false
  const prototype = Object.getOwnPropertyDescriptor(recipe, 'prototype')
  if (!prototype) return false
  return !prototype.writable || Object.getOwnPropertyNames(prototype.value ?? {}).length > 1
}

export function assertRecipe(key: BindingKey, recipe: unknown): void {
  if (typeof recipe === 'function') return
  const given =
    typeof recipe === 'object' || typeof recipe === 'string' ? `a ready ${typeof recipe}` : show(recipe)
  throw new ContainerError(
    'E_BINDING_INVALID',
    `${describeKey(key)} needs a class or a factory, not ${given}. To bind a value, use app.instance(key, value).`,
  )
}

/** The keys in a class's `static inject`, if it has one. */
export function injectedKeysOf(Target: Constructor): readonly Key[] | undefined {
  const { inject } = Target as { inject?: unknown }
  if (inject === undefined || Array.isArray(inject)) return inject as Key[] | undefined
  throw new ContainerError(
    'E_BINDING_INVALID',
    `The static inject of ${describeKey(Target)} must be an array of keys.`,
  )
}

/**
 * A subclass without a constructor has a `length` of 0, whatever its parent takes. Only its source text tells it from
 * one whose own constructor supplies the parent's arguments, and compilers rewrite that text, so this only warns.
 */
export function parametersOf(Target: Constructor): ParameterKind {
  if (Target.length > 0) return 'own'
  const Parent: unknown = Object.getPrototypeOf(Target)
  if (!isClass(Parent) || isBuiltInOrOldStyle(Parent) || parametersOf(Parent) === 'none') return 'none'
  return /\bconstructor\s*\((?![^]*?super\(\.\.\.)/.test(sourceOf(Target)) ? 'none' : 'inherited'
}

/** Constructors such as `Error` and `EventEmitter` count their optional parameters too. */
function isBuiltInOrOldStyle(Target: Constructor): boolean {
  return !sourceOf(Target).startsWith('class')
}
