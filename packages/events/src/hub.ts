import { token, type Application } from '@facade/core'
import {
  optionalService,
  pushTask,
  resolveService,
  show,
  type Task,
  type TaskContext,
} from '@facade/core/support'
import type { EventKey, QueuedListenerContext } from './contract.ts'
import { EventError, invalid } from './errors.ts'
import type { Handler, ListenerConstructor, ListenerInstance, Queued } from './listener.ts'
import { StoredNames } from './names.ts'
import type { Occurrence } from './occurrence.ts'
import { Registry } from './registry.ts'
import { assertReadable, revive, store, type StoredEvent } from './stored.ts'

export const hubKey = token.for<Hub>('events.hub')

/** Tells, from a listener's result, whether the dispatch ends with it. */
export type IsFinal = (result: unknown) => boolean

/** One application's listeners, and the running of them, here or in a worker. */
export class Hub {
  readonly registry: Registry
  readonly names: StoredNames
  /** The job of every queued listener. */
  readonly task: Task<StoredEvent> = {
    name: 'facade:event',
    handle: (stored, context) => this.#handleJob(stored, context),
    failed: (stored, error) => this.#failJob(stored, error),
  }
  readonly #app: Application | undefined

  /** Only a fake has a hub with no application. */
  constructor(app: Application | undefined) {
    this.#app = app
    this.registry = new Registry(app)
    this.names = new StoredNames(app, this.registry)
  }

  add(keys: readonly EventKey[], handler: Handler, once: boolean): () => void {
    if (once && handler.queued)
      throw invalid(
        `${handler.listener.name} is queued, and a worker could not find it after once(). Use listen().`,
      )
    this.names.assertFree(keys, handler)
    return this.registry.add(keys, handler, once)
  }

  /** Runs the listeners in turn, and gives the result that ended the dispatch, if any did. */
  async run(occurrence: Occurrence, isFinal: IsFinal): Promise<unknown> {
    const { event, name } = occurrence
    for (const { handler, once, remove, isActive } of this.registry.matching(occurrence)) {
      if (!isActive()) continue
      // Before it runs, so that neither a concurrent nor a nested dispatch runs it again.
      if (once) remove()
      if (handler.queued) {
        await this.#queue(occurrence, handler.queued)
        continue
      }
      const result = await (handler.isClass
        ? this.#listener(handler.listener).handle(event, { name })
        : handler.listener.call(undefined, event, { name }))
      if (isFinal(result)) return result
    }
    return undefined
  }

  /** Throws what `run` would for an event that its queued listeners cannot be given. */
  assertQueueable(occurrence: Occurrence): void {
    for (const { handler, isActive } of this.registry.matching(occurrence)) {
      if (handler.queued && isActive()) store(occurrence, handler.queued.name, this.names)
    }
  }

  build<Instance>(Class: new () => Instance): Instance {
    if (this.#app) return this.#app.make(Class) as Instance
    // Dependencies need the container, so `resolveService` gives the class's swap or says what is missing.
    return ('inject' in Class ? resolveService(Class) : (optionalService(Class) ?? new Class())) as Instance
  }

  #queue(occurrence: Occurrence, { name, options }: Queued): Promise<void> {
    return pushTask(this.task, store(occurrence, name, this.names), options)
  }

  #handleJob(stored: StoredEvent, { attempt, signal, fail }: TaskContext): unknown {
    const { Listener, event } = this.#open(stored)
    const context: QueuedListenerContext = { name: stored.name, attempt, signal, fail }
    return this.#listener(Listener).handle(event, context)
  }

  #failJob(stored: StoredEvent, error: Error): unknown {
    let job
    try {
      job = this.#open(stored)
    } catch {
      // This is why the job failed, which the queue reports. There is no listener to tell.
      return undefined
    }
    return this.#listener(job.Listener).failed?.(job.event, error)
  }

  #open(stored: StoredEvent): { Listener: ListenerConstructor; event: unknown } {
    assertReadable(stored)
    const Listener = this.names.listener(stored.listener)
    if (Listener) return { Listener, event: revive(stored, this.names) }
    throw new EventError(
      'E_LISTENER_UNKNOWN',
      `This process has no queued listener ${show(stored.listener)}. Call Event.listen() for it in a provider ` +
        'that the worker boots too, and retry the job. If the code is minified, give it a static listenerName.',
    )
  }

  #listener(Class: ListenerConstructor): ListenerInstance {
    const listener = this.build(Class)
    if (typeof listener.handle === 'function') return listener
    throw invalid(`The listener ${Class.name} needs a handle(event) method.`)
  }
}
