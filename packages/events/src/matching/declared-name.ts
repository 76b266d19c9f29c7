import { invalidArgument, isSameClass, show } from '@facade/core/support'
import type { EventClass } from '../contract.ts'

/** The statics that give a class a name of its own, which survives minifying and renaming. */
export type NameProperty = 'eventName' | 'listenerName'

/** Only a class's own static counts: a subclass that inherited the name would be stored as its parent. */
export function declaredName(Class: EventClass, property: NameProperty): string | undefined {
  const name: unknown = Object.hasOwn(Class, property) ? Reflect.get(Class, property) : undefined
  if (name === undefined || (typeof name === 'string' && name !== '' && !name.includes('*'))) return name
  throw invalidArgument(`The ${property} of ${Class.name} is ${show(name)}. Give it a text with no '*'.`)
}

/**
 * Whether two classes are one, or copies of one that declare its name. The name of the class will not do:
 * two modules may each have a `Created`.
 */
export function isClassOrCopy(one: EventClass, other: EventClass, property: NameProperty): boolean {
  if (one === other) return true
  const name = declaredName(one, property)
  if (name === undefined || name !== declaredName(other, property)) return false
  // Different class names mean different classes, unless a name is short enough to be a minifier's, such as `Ate`.
  return one.name.length <= 3 || other.name.length <= 3 || isSameClass(one, other, property)
}
