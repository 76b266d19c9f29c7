import { token } from '@facade/core'
import { isClass, replacementOf, show, type Constructible } from '@facade/core/support'
import type {
  Dispatchable,
  EventClass,
  EventKey,
  EventOf,
  EventRegistrar,
  Listener,
  PayloadArguments,
  Subscriber,
} from './contract.ts'
import { invalid } from './errors.ts'
import type { Hub, IsFinal } from './hub.ts'
import { toKeys } from './keys.ts'
import { toHandler } from './listener.ts'
import { toOccurrence, type Occurrence } from './occurrence.ts'

export interface EventsConfig {
  /**
   * Event classes that reach a queued listener without being named in its `listen`: subclasses,
   * and those that it hears by name or pattern. A worker needs them to rebuild the event.
   */
  classes?: readonly EventClass[] | undefined
}

declare module '@facade/core' {
  interface AppConfig {
    events?: EventsConfig
  }
}

export const eventsKey = token.for<EventDispatcher>('events', {
  hint: "Add EventServiceProvider, from '@facade/events', to the providers of createApp().",
})

const isFalse: IsFinal = (result) => result === false
const isAnswer: IsFinal = (result) => result !== undefined && result !== null

/** What the `Event` facade stands for. */
export class EventDispatcher implements EventRegistrar {
  readonly #hub: () => Hub
  readonly #intercept: ((occurrence: Occurrence) => boolean) | undefined

  /** @internal `intercept` is the fake's: it tells whether it keeps a dispatch from the listeners. */
  constructor(hub: () => Hub, intercept?: (occurrence: Occurrence) => boolean) {
    this.#hub = hub
    this.#intercept = intercept
  }

  /**
   * Adds a listener, and returns the function that removes it. One that a test adds is that test's own.
   *
   * @example
   * Event.listen(OrderPaid, ({ orderId }) => reserveStock(orderId))
   * Event.listen([OrderPaid, OrderRefunded], UpdateLedger)
   * Event.listen('order.*', (payload, { name }) => audit(name, payload))
   */
  listen<const Key extends EventKey, Class>(
    events: Key | readonly Key[],
    listener: Listener<NoInfer<EventOf<Key>>, Class>,
  ): () => void {
    return this.#add(events, listener, false)
  }

  /** As {@link listen}, for the next event only. */
  once<const Key extends EventKey, Class>(
    events: Key | readonly Key[],
    listener: Listener<NoInfer<EventOf<Key>>, Class>,
  ): () => void {
    return this.#add(events, listener, true)
  }

  /**
   * Lets a subscriber add its listeners, and returns the function that removes them all. The container builds a class.
   *
   * @example
   * Event.subscribe({ subscribe: (events) => events.listen(OrderPaid, UpdateLedger) })
   */
  subscribe<Class>(
    subscriber: Subscriber | (Class & (new (...args: never) => Subscriber) & Constructible<Class>),
  ): () => void {
    const instance = (isClass(subscriber) ? this.#hub().build(subscriber) : subscriber) as Partial<Subscriber>
    if (typeof instance?.subscribe !== 'function')
      throw invalid(`${show(subscriber)} is not a subscriber. It needs a subscribe(events) method.`)

    const removers: (() => void)[] = []
    const removeAll = () => removers.splice(0).forEach((remove) => remove())
    const adder = (once: boolean) => (events: unknown, listener: unknown) => {
      removers.push(this.#add(events, listener, once))
      return removers.at(-1)!
    }
    try {
      instance.subscribe({ listen: adder(false), once: adder(true) })
    } catch (error) {
      removeAll()
      throw error
    }
    return removeAll
  }

  /**
   * Runs the listeners in the order in which they were added, awaiting each. One that returns `false` stops
   * the rest. One that throws stops them too, and the call rejects with its error.
   *
   * @example
   * await Event.dispatch(new OrderPaid(7))
   * await Event.dispatch('order.paid', { orderId: 7 })
   */
  async dispatch<const Dispatched extends string | object>(
    event: Dispatched & Dispatchable<Dispatched>,
    ...[payload]: PayloadArguments<Dispatched>
  ): Promise<void> {
    await this.#run(toOccurrence(event, payload), isFalse)
  }

  /** Runs the listeners until one returns something other than `undefined` or `null`, and gives that. */
  async until<const Dispatched extends string | object>(
    event: Dispatched & Dispatchable<Dispatched>,
    ...[payload]: PayloadArguments<Dispatched>
  ): Promise<unknown> {
    return this.#run(toOccurrence(event, payload), isAnswer)
  }

  #add(events: unknown, listener: unknown, once: boolean): () => void {
    const keys = toKeys(events)
    if (keys.length === 0) throw invalid('The list of events to listen to is empty.')
    return this.#hub().add(keys, toHandler(listener), once)
  }

  #run(occurrence: Occurrence, isFinal: IsFinal): Promise<unknown> | undefined {
    // A dispatcher may be kept from before a fake, or for longer than one, and follows the change.
    const fake = replacementOf(eventsKey)
    const isFaked =
      typeof fake === 'object' && fake !== null && #intercept in fake && fake.#intercept?.(occurrence)
    return isFaked ? undefined : this.#hub().run(occurrence, isFinal)
  }
}
