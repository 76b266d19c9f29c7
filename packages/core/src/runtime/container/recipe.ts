import { ContainerError } from '../errors.ts'
import { show } from '../values.ts'
import { describeKey, toBindingKey, type BindingKey, type Class, type Key, type Resolved } from './key.ts'

/** A string says nothing about its service, so it is let through for any parameter. */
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

/** The keys in a class's `static inject`, or undefined if its constructor needs some and it lists none. */
export function dependenciesOf(Target: Constructor): BindingKey[] | undefined {
  const { inject } = Target as { inject?: unknown }
  if (inject === undefined) return requiresArguments(Target) ? undefined : []
  if (Array.isArray(inject)) return inject.map((key: Key) => toBindingKey(key, Target))
  throw new ContainerError(
    'E_BINDING_INVALID',
    `The static inject of ${describeKey(Target)} must be an array of keys.`,
  )
}

/** A subclass without a constructor reports a length of 0, whatever its parent takes. */
function requiresArguments(Target: Constructor): boolean {
  if (Target.length > 0) return true
  const Parent: unknown = Object.getPrototypeOf(Target)
  const inherits = isClass(Parent) && isDeclaredClass(Parent) && !/\bconstructor\s*\(/.test(sourceOf(Target))
  return inherits && requiresArguments(Parent)
}

/** Built-ins and old-style constructors, such as `Error` and `EventEmitter`, count optional parameters too. */
function isDeclaredClass(Target: Constructor): boolean {
  return sourceOf(Target).startsWith('class')
}

function sourceOf(Target: Constructor): string {
  return Function.prototype.toString.call(Target)
}
