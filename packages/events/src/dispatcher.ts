import { token } from '@facade/core'
import {
  followMocks,
  invalidArgument,
  isClass,
  noteUnderWay,
  OperationChannel,
  processWide,
  queueKey,
  outlivedReplacementOf,
  replacementOf,
  show,
  type Constructible,
} from '@facade/core/support'
import type {
  Dispatchable,
  EventKey,
  EventOf,
  EventRegistrar,
  Listener,
  PayloadArguments,
  Subscriber,
} from './contract.ts'
import { toHandler } from './listeners/handler.ts'
import type { IsFinal, ListenerRunner } from './listeners/runner.ts'
import { sampleEventOf, toDispatchedEvent, type DispatchedEvent } from './matching/dispatched-event.ts'
import { toKeys } from './matching/keys.ts'

export const eventsKey = token.for<EventDispatcher>('events', {
  hint: "Add EventServiceProvider, from '@facade/events', to the providers of createApp().",
})

const channel = new OperationChannel('facade:events:dispatch')

const isFalse: IsFinal = (result) => result === false
const isNonNullish: IsFinal = (result) => result !== undefined && result !== null

/** Tells whether a fake keeps a dispatch from the listeners. */
type Intercept = (dispatched: DispatchedEvent) => boolean

/** Each fake's `Intercept`. The map is process-wide, so that a fake from another copy of this package is found. */
const intercepts = processWide('@facade/events:intercepts', () => new WeakMap<object, Intercept>())

/** What the `Event` facade stands for. */
export class EventDispatcher implements EventRegistrar {
  static {
    followMocks(eventsKey, [{ Class: this }])
  }

  readonly #runner: () => ListenerRunner

  /** @internal Only a fake has an `intercept`. */
  constructor(runner: () => ListenerRunner, intercept?: Intercept) {
    this.#runner = runner
    if (intercept) intercepts.set(this, intercept)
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
    const instance = (
      isClass(subscriber) ? this.#runner().build(subscriber) : subscriber
    ) as Partial<Subscriber>
    if (typeof instance?.subscribe !== 'function')
      throw invalidArgument(`${show(subscriber)} is not a subscriber. It needs a subscribe(events) method.`)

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
    await this.#run(toDispatchedEvent(event, payload), isFalse)
  }

  /** Runs the listeners until one returns something other than `undefined` or `null`, and gives that. */
  async until<const Dispatched extends string | object>(
    event: Dispatched & Dispatchable<Dispatched>,
    ...[payload]: PayloadArguments<Dispatched>
  ): Promise<unknown> {
    return this.#run(toDispatchedEvent(event, payload), isNonNullish)
  }

  /**
   * Whether a dispatch of this class or name would reach a listener: its own, a parent class's or a pattern's.
   *
   * @example
   * if (Event.hasListeners(ReportBuilt)) await Event.dispatch(new ReportBuilt(await summarise()))
   */
  hasListeners(event: EventKey): boolean {
    const sample = sampleEventOf(toKeys([event])[0]!)
    return this.#runner()
      .registry.matching(sample)
      .some(({ isActive }) => isActive())
  }

  #add(events: unknown, listener: unknown, once: boolean): () => void {
    const keys = toKeys(events)
    if (keys.length === 0) throw invalidArgument('The list of events to listen to is empty.')
    return this.#runner().add(keys, toHandler(listener), once)
  }

  #run(dispatched: DispatchedEvent, isFinal: IsFinal): Promise<unknown> | undefined {
    // The fake is looked up on every dispatch, since a reference to the dispatcher may predate a fake or outlive it.
    const fake = replacementOf(eventsKey)
    const isFaked =
      fake !== undefined &&
      [...new Set([fake, outlivedReplacementOf(eventsKey)])].some((each) =>
        intercepts.get(each as object)?.(dispatched),
      )
    if (isFaked) return undefined
    const runner = this.#runner()
    const queuesLater = replacementOf(queueKey) !== undefined && runner.queuesLater(dispatched)
    const running = channel.hasSubscribers
      ? channel.trace({ name: dispatched.name }, () => runner.run(dispatched, isFinal))
      : runner.run(dispatched, isFinal)
    if (queuesLater) noteUnderWay('queue', running, { name: 'Event.dispatch()', task: /^facade:event$/ })
    return running
  }
}
