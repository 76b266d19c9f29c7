import { token, type Application } from '@facade/core'
import { invalidArgument, optionalService, pushTask, resolveService, type Task } from '@facade/core/support'
import type { EventKey } from '../contract.ts'
import type { DispatchedEvent } from '../matching/dispatched-event.ts'
import { warnOfInstanceSettings, type QueueSettings } from '../queue/settings.ts'
import { StoredNames } from '../queue/stored-names.ts'
import { toStored, type StoredEvent } from '../queue/stored.ts'
import { createListenerTask } from '../queue/task.ts'
import type { Handler, ListenerConstructor, ListenerInstance } from './handler.ts'
import { Registry } from './registry.ts'

export const runnerKey = token.for<ListenerRunner>('events.runner')

/** Tells, from a listener's result, whether the dispatch ends with it. */
export type IsFinal = (result: unknown) => boolean

/** Holds one application's listeners, and runs or queues those that match an event. */
export class ListenerRunner {
  readonly registry: Registry
  readonly names: StoredNames
  readonly task: Task<StoredEvent>
  readonly #app: Application | undefined

  /** Only a fake has a runner with no application. */
  constructor(app: Application | undefined) {
    this.#app = app
    this.registry = new Registry(app)
    this.names = new StoredNames(app, this.registry)
    this.task = createListenerTask(this.names, (Class) => this.#buildListener(Class))
  }

  add(keys: readonly EventKey[], handler: Handler, once: boolean): () => void {
    if (once && handler.queued)
      throw invalidArgument(
        `${handler.listener.name} is queued, and a worker could not find it after once(). Use listen().`,
      )
    this.names.assertAvailable(keys, handler)
    return this.registry.add(keys, handler, once)
  }

  /** Runs the listeners in turn, and gives the result that ended the dispatch, if any did. */
  async run(dispatched: DispatchedEvent, isFinal: IsFinal): Promise<unknown> {
    const { event, name } = dispatched
    for (const { handler, once, remove, isActive } of this.registry.matching(dispatched)) {
      if (!isActive()) continue
      // A `once` listener is removed before it runs, so that neither a concurrent nor a nested dispatch runs it again.
      if (once) remove()
      if (handler.queued) {
        await this.#queue(dispatched, handler.queued)
        continue
      }
      const result = await (handler.isClass
        ? this.#buildListener(handler.listener).handle(event, { name })
        : handler.listener.call(undefined, event, { name }))
      if (isFinal(result)) return result
    }
    return undefined
  }

  /** Whether a queued listener has to wait for another, and so is not pushed in the call of `run` itself. */
  queuesLater(dispatched: DispatchedEvent): boolean {
    return [...this.registry.matching(dispatched)].slice(1).some(({ handler }) => handler.queued)
  }

  /** Throws what `run` would for an event that its queued listeners cannot be given. */
  assertQueueable(dispatched: DispatchedEvent): void {
    for (const { handler, isActive } of this.registry.matching(dispatched)) {
      if (handler.queued && isActive()) toStored(dispatched, handler.queued.name, this.names)
    }
  }

  build<Instance>(Class: new () => Instance): Instance {
    if (this.#app) return this.#app.make(Class) as Instance
    // Dependencies need the container, so `resolveService` gives the class's swap or says what is missing.
    return ('inject' in Class ? resolveService(Class) : (optionalService(Class) ?? new Class())) as Instance
  }

  #queue(dispatched: DispatchedEvent, { name, options }: QueueSettings): Promise<void> {
    return pushTask(this.task, toStored(dispatched, name, this.names), options)
  }

  #buildListener(Class: ListenerConstructor): ListenerInstance {
    const listener = this.build(Class)
    if (typeof listener.handle !== 'function')
      throw invalidArgument(`The listener ${Class.name} needs a handle(event) method.`)
    warnOfInstanceSettings(listener, Class)
    return listener
  }
}
