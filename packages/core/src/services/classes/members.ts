import { types } from 'node:util'
import { warnOnce } from '../../runtime/logging/warn-once.ts'
import { OTHER_NAMES } from '../../runtime/options/known-options.ts'
import { nearestName } from '../../runtime/options/nearest-name.ts'
import { findProperty, isPlainObject } from '../../runtime/values.ts'
import { TASK_OPTION_NAMES } from '../tasks/options.ts'

// A user's class may have any members, so only those whose names resemble our options get a warning.

/** A class or an instance, followed by all that it inherits from, short of what every function or object has. */
function prototypeChainOf(target: object): object[] {
  const parent = Reflect.getPrototypeOf(target)
  const isBuiltIn = parent === null || (typeof target === 'function' && typeof parent !== 'function')
  return isBuiltIn ? [] : [target, ...prototypeChainOf(parent)]
}

const classOf = (target: object) => (typeof target === 'function' ? target : target.constructor)

/** The source text of a class, or of an instance's class, and then that of each parent. */
export function classSourcesOf(target: object): string[] {
  return prototypeChainOf(classOf(target) ?? Object)
    .filter((Class) => typeof Class === 'function')
    .map((Class) => Function.prototype.toString.call(Class))
}

/** Whether the class reads this member itself, as a mail about a late flight reads its `delay`. */
function isUsedByClass(target: object, name: string): boolean {
  // A class that reads `this.tries` or `this.backoff` still expects the queue to honour them, so it gets the warning.
  if (name === 'tries' || name === 'backoff') return false
  const owners = ['this', 'constructor', classOf(target)?.name || 'this'].join('|').replaceAll(/[^\w|]/g, '.')
  const read = new RegExp(String.raw`(?:${owners})\.${name.replaceAll(/\W/g, '.')}\b(?!\s*=[^=])`)
  return classSourcesOf(target).some((source) => read.test(source))
}

function describe(target: object, name: string): string {
  return `The ${typeof target === 'function' ? 'static' : 'member'} '${name}' of ${classOf(target)?.name}`
}

/** Warns of the statics of a class, or the members of an instance, whose names look like typos of `known` ones. */
export function warnOfMisspeltMembers(target: object, known: readonly string[]): void {
  for (const names of prototypeChainOf(target).map((owner) => Object.getOwnPropertyNames(owner))) {
    for (const name of names) {
      if (known.includes(name)) continue
      const meant = known.find((ours) => ours === OTHER_NAMES.get(name)) ?? nearestName(name, known)
      if (meant && !names.includes(meant) && !isUsedByClass(target, name))
        warnOnce(`${describe(target, name)} is ignored. Did you mean '${meant}'?`)
    }
  }
}

/** Warns of those of `names` that a class has as statics, or an instance as members, where nothing reads them. */
export function warnOfIgnoredMembers(
  target: object,
  names: readonly string[],
  advice: (name: string) => string,
): void {
  for (const name of names) {
    if (name in target && !isUsedByClass(target, name))
      warnOnce(`${describe(target, name)} is ignored. ${advice(name)}`)
  }
}

/** As {@link warnOfIgnoredMembers}, for options such as `tries = 3` in the place where Laravel has them. */
export function warnOfIgnoredTaskOptions(target: object, advice: (name: string) => string): void {
  const names = TASK_OPTION_NAMES.filter((name) => name in target && couldBeOption(target, name))
  warnOfIgnoredMembers(target, names, advice)
}

/** Whether a member's value could be a task option. A `connection` that holds a database client is not one. */
function couldBeOption(target: object, name: string): boolean {
  const property = findProperty(target, name)
  const value: unknown = property?.value
  if (property?.get || (name === 'backoff' && isPlainObject(value))) return true
  return typeof value === 'object' ? Array.isArray(value) || types.isDate(value) : value !== undefined
}
