import { ConfigError, type Application } from '@facade/core'
import { log, show } from '@facade/core/support'
import type { EventClass, EventKey } from './contract.ts'
import { EventError, invalid } from './errors.ts'
import { isEventClass } from './keys.ts'
import type { Handler, ListenerConstructor } from './listener.ts'
import { declaredName } from './occurrence.ts'
import type { Registry } from './registry.ts'

export const storedName = (Class: EventClass) => declaredName(Class, 'eventName') ?? Class.name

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
    const [found] = this.#registry.queued(({ handler }) => handler.queued?.name === name)
    return found?.handler.listener as ListenerConstructor | undefined
  }

  eventClass(name: string): EventClass | undefined {
    const isIt = (key: EventKey): key is EventClass => isEventClass(key) && storedName(key) === name
    return (
      this.#listed().find(isIt) ?? this.#registry.queued(({ keys }) => keys.some(isIt))[0]?.keys.find(isIt)
    )
  }

  /** Refuses a queued listener that would make a name stand for two classes. */
  assertFree(keys: readonly EventKey[], { listener, queued }: Handler): void {
    if (!queued) return
    const holder = this.listener(queued.name)
    if (holder && holder !== listener) throw nameTaken('queued listeners', queued.name, 'listenerName')
    this.assertDistinct(keys.filter(isEventClass))
    if (!holder) warnIfMinified(listener as ListenerConstructor, 'listenerName')
  }

  /** Checks the names of these classes, against each other and against those that are known. */
  assertDistinct(classes: readonly EventClass[] = this.#listed()): void {
    for (const Class of classes) {
      const name = storedName(Class)
      if (name === '') throw invalid('A queued event is stored by name. Give its class a static eventName.')
      const holders = [this.eventClass(name), classes.find((other) => storedName(other) === name)]
      if (holders.some((holder) => holder && holder !== Class))
        throw nameTaken('event classes', name, 'eventName')
      warnIfMinified(Class, 'eventName')
    }
  }

  #listed(): readonly EventClass[] {
    const listed = this.#app?.config.get('events.classes') ?? []
    if (Array.isArray(listed) && listed.every(isEventClass)) return listed
    throw new ConfigError('E_CONFIG_INVALID', 'config.events.classes must be a list of event classes.')
  }
}

/** Two builds can give the same short name to different classes, and no check in one process would notice. */
function warnIfMinified(Class: EventClass, property: 'eventName' | 'listenerName'): void {
  if (Class.name.length > 2 || declaredName(Class, property) !== undefined) return
  log(
    'warn',
    `The class ${show(Class.name)} is queued under a name that looks minified, and may mean another class in ` +
      `the next build. Give it a static ${property}.`,
  )
}

function nameTaken(kind: string, name: string, property: string): EventError {
  return new EventError(
    'E_EVENT_NAME_TAKEN',
    `Two ${kind} would be stored as ${show(name)}. Give each a static ${property} of its own.`,
  )
}
