import {
  invalidArgument,
  isPlainObject,
  knownTaskOptions,
  mergeTaskOptions,
  show,
  warnOfIgnoredMembers,
  warnOfIgnoredTaskOptions,
  warnOfMisspeltMembers,
  type TaskOptions,
} from '@facade/core/support'
import type { EventClass } from '../contract.ts'
import { declaredName } from '../matching/declared-name.ts'

/** How the jobs of a queued listener are stored and run. */
export interface QueueSettings {
  readonly name: string
  readonly options: TaskOptions
}

const OPTION_NAMES = Object.keys(knownTaskOptions('static queued').names)

const moveToQueued = (name: string) => `Write static queued = { ${name}: … }.`

/** Reads and checks a listener's `static queued`. It gives `undefined` for one that is not queued. */
export function queueSettingsOf(Class: EventClass): QueueSettings | undefined {
  warnOfMisspeltMembers(Class, ['queued', 'listenerName', 'inject'])
  warnOfIgnoredMembers(Class, ['shouldQueue'], () => 'Write static queued = true.')
  warnOfIgnoredTaskOptions(Class, moveToQueued)
  const { queued = false } = Class as { queued?: unknown }
  if (queued === false) return undefined
  const given = queued === true ? {} : queued
  if (!isPlainObject(given) || !Object.keys(given).every((key) => OPTION_NAMES.includes(key))) {
    throw invalidArgument(
      `The static queued of ${Class.name} is ${show(queued)}. Give true, or an object with some of ${OPTION_NAMES.join(', ')}.`,
    )
  }
  // A static's strings are widened to `string`, so the compiler cannot check them. Better here than at a dispatch.
  const options = mergeTaskOptions(given)
  const name = declaredName(Class, 'listenerName') ?? Class.name
  if (name === '')
    throw invalidArgument('A queued listener is stored by name. Give this class a static listenerName.')
  return { name, options }
}

const checkedClasses = new WeakSet<object>()

/** A listener's fields show only once it is built. The first of each class is looked at. */
export function warnOfInstanceSettings(listener: object, Class: object): void {
  if (checkedClasses.has(Class)) return
  checkedClasses.add(Class)
  warnOfIgnoredMembers(listener, ['queued', 'shouldQueue'], () => 'Write static queued = true.')
  warnOfIgnoredTaskOptions(listener, moveToQueued)
  if ('queued' in Class) warnOfMisspeltMembers(listener, ['failed'])
}
