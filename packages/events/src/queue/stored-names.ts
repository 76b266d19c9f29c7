import { ConfigError, type Application } from '@facade/core'
import { invalidArgument, show, warnOfMinifiedNames, warnOfMisspeltMembers } from '@facade/core/support'
import type { EventClass, EventKey } from '../contract.ts'
import { EventError } from '../errors.ts'
import type { Handler, ListenerConstructor } from '../listeners/handler.ts'
import type { Registry } from '../listeners/registry.ts'
import { declaredName, isClassOrCopy, type NameProperty } from '../matching/declared-name.ts'
import { isEventClass } from '../matching/keys.ts'

const storedName = (Class: EventClass) => declaredName(Class, 'eventName') ?? Class.name

/**
 * The classes that stored names stand for. They follow from the queued listeners, which a worker
 * registers just as the process that dispatches does.
 */
export class StoredNames {
  readonly #app: Application | undefined
  readonly #registry: Registry

  constructor(app: Application | undefined, registry: Registry) {
    this.#app = app
    this.#registry = registry
  }

  listener(name: string): ListenerConstructor | undefined {
    // Of several copies, the newest has the newest code.
    const found = this.#registry.queued(({ handler }) => handler.queued?.name === name).at(-1)
    return found?.handler.listener as ListenerConstructor | undefined
  }

  eventClass(name: string): EventClass | undefined {
    const hasName = (key: EventKey): key is EventClass => isEventClass(key) && storedName(key) === name
    return (
      this.#configuredClasses().find(hasName) ??
      this.#registry.queued(({ keys }) => keys.some(hasName))[0]?.keys.find(hasName)
    )
  }

  /** Refuses a queued listener that would make a name stand for two classes. */
  assertAvailable(keys: readonly EventKey[], { listener, queued }: Handler): void {
    if (!queued) return
    const owner = this.listener(queued.name)
    if (owner && !isClassOrCopy(owner, listener as ListenerConstructor, 'listenerName'))
      throw nameTaken('queued listeners', queued.name, 'listenerName')
    this.assertDistinct(keys.filter(isEventClass))
    if (!owner) warnIfMinified(listener as ListenerConstructor, 'listenerName')
  }

  /** Checks the names of these classes, against each other and against those that are known. */
  assertDistinct(classes: readonly EventClass[] = this.#configuredClasses()): void {
    for (const Class of classes) {
      const name = storedName(Class)
      if (name === '')
        throw invalidArgument('A queued event is stored by name. Give its class a static eventName.')
      const known = this.eventClass(name)
      const isFirstInList = classes.find((other) => storedName(other) === name) === Class
      if (!isFirstInList || (known && !isClassOrCopy(known, Class, 'eventName')))
        throw nameTaken('event classes', name, 'eventName')
      warnIfMinified(Class, 'eventName')
      warnOfMisspeltMembers(Class, ['eventName'])
    }
  }

  #configuredClasses(): readonly EventClass[] {
    const classes = this.#app?.config.get('events.classes') ?? []
    if (Array.isArray(classes) && classes.every(isEventClass)) return classes
    throw new ConfigError('E_CONFIG_INVALID', 'config.events.classes must be a list of event classes.')
  }
}

function warnIfMinified(Class: EventClass, property: NameProperty): void {
  if (declaredName(Class, property) === undefined) warnOfMinifiedNames([Class.name], property)
}

function nameTaken(kind: string, name: string, property: NameProperty): EventError {
  return new EventError(
    'E_EVENT_NAME_TAKEN',
    `Two ${kind} would be stored as ${show(name)}. Give each a static ${property} of its own.`,
  )
}
