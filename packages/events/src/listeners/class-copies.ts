import { isSameClass, log, show } from '@facade/core/support'
import type { EventClass } from '../contract.ts'
import { isClassOrCopy } from '../matching/declared-name.ts'

/** Unlike `declaredName`, it takes whatever is there: a wrong name is refused at the dispatch. */
const nameOf = (Class: EventClass): unknown =>
  (Object.hasOwn(Class, 'eventName') && (Class as { eventName?: unknown }).eventName) || Class.name

/** The classes that have listeners, by stored name, so that an event from another bundle finds its own. */
export class ClassCopies {
  readonly #byName = new Map<unknown, Set<EventClass>>()
  readonly #warned = new WeakSet<EventClass>()

  add(Class: EventClass): void {
    const name = nameOf(Class)
    this.#byName.set(name, (this.#byName.get(name) ?? new Set<EventClass>()).add(Class))
  }

  delete(Class: EventClass): void {
    const classes = this.#byName.get(nameOf(Class))
    if (classes?.delete(Class) && classes.size === 0) this.#byName.delete(nameOf(Class))
  }

  /** Calls back with each other copy of the class whose prototype this is, of those that have listeners. */
  forEachCopy(prototype: object, event: object, callback: (copy: EventClass) => void): void {
    const Class = prototype.constructor as EventClass | undefined
    const namesakes = typeof Class === 'function' && Class !== Object && this.#byName.get(nameOf(Class))
    if (!namesakes) return
    for (const other of namesakes) {
      if (other === Class) continue
      if (isClassOrCopy(other, Class, 'eventName')) callback(other)
      else if (!(event instanceof other)) this.#warnOnce(Class, other)
    }
  }

  #warnOnce(Class: EventClass, other: EventClass): void {
    const sharesEventName = Object.hasOwn(Class, 'eventName') && Object.hasOwn(other, 'eventName')
    if (this.#warned.has(Class) || !(sharesEventName || isSameClass(Class, other))) return
    this.#warned.add(Class)
    log(
      'warn',
      sharesEventName
        ? `${Class.name} and ${other.name} have the eventName ${show(nameOf(Class))}. They are taken for two ` +
            `events, so the listeners of ${other.name} do not hear this one.`
        : `${Class.name} looks like another loaded copy of a class that has listeners, and they do not hear it. ` +
            'Give the class a static eventName.',
    )
  }
}
