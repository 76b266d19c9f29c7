import type { Constructible, TaskContext, TaskOptions } from '@facade/core/support'

/**
 * The payloads of events that are named by a string. A name that is not here has an `unknown` payload.
 *
 * @example
 * declare module '@facade/events' {
 *   interface EventMap { 'order.paid': { orderId: number } }
 * }
 */
export interface EventMap {}

/** Any class can be an event. A `static eventName` is its stored name, and lets names and patterns match it. */
export type EventClass<Instance extends object = object> = abstract new (...args: never) => Instance

/** A class, which includes its subclasses, a name, or a pattern in which `*` stands for any text. */
export type EventKey = EventClass | keyof EventMap | (string & {})

type NamesLike<Pattern> = Pattern extends `${infer Start}*${infer Rest}`
  ? `${Start}${string}${NamesLike<Rest>}`
  : Pattern & string

type DeclaredPayload<Name> = [Name] extends [never] ? unknown : EventMap[Name & keyof EventMap]

/** What the listeners of a class, a name or a pattern are given. */
export type EventOf<Key> =
  Key extends EventClass<infer Instance>
    ? Instance
    : Key extends '*'
      ? unknown
      : DeclaredPayload<Extract<keyof EventMap, NamesLike<Key>>>

/** The arguments that follow an event: the payload for a name, and none for an instance. */
export type PayloadArguments<Dispatched> = Dispatched extends keyof EventMap
  ? undefined extends EventMap[Dispatched]
    ? [payload?: EventMap[Dispatched]]
    : [payload: EventMap[Dispatched]]
  : Dispatched extends string
    ? [payload?: unknown]
    : []

/** Catches a forgotten `new`, which would otherwise compile for a class with no fields. */
export type Dispatchable<Dispatched> = Dispatched extends EventClass
  ? { error: 'dispatch an instance, not the class' }
  : unknown

export interface ListenerContext {
  /** The name that was dispatched. For an instance, its class's `eventName`, or else the name of the class. */
  readonly name: string
}

/** What a queued listener gets besides its event: also `attempt`, `signal` and `fail`. */
export interface QueuedListenerContext extends ListenerContext, TaskContext {}

/** What a listener class may give as its `static queued`, in place of `true`. */
export interface QueuedOptions extends TaskOptions {}

/** Returning `false` stops the listeners after it. */
export type ListenerFunction<Heard> = (event: Heard, context: ListenerContext) => unknown

/** The container builds it for each event. */
export type ListenerClass<Heard> =
  | (new (...args: never) => { handle: ListenerFunction<Heard> })
  | QueuedListenerClass<Heard>

export interface QueuedListenerClass<Heard> {
  new (...args: never): {
    handle: (event: Heard, context: QueuedListenerContext) => unknown
    /** Runs once, after the last attempt. */
    failed?: (event: Heard, error: Error) => unknown
  }
  readonly queued: boolean | object
  /** The name under which its jobs are stored. Default: the name of the class. */
  readonly listenerName?: string
}

/** A function, or a class whose `static inject` fits its constructor. */
export type Listener<Heard, Class = unknown> =
  | ListenerFunction<Heard>
  | (Class & ListenerClass<Heard> & Constructible<Class>)

/** Adds listeners. Each method returns the function that removes what it added. */
export interface EventRegistrar {
  listen<const Key extends EventKey, Class>(
    events: Key | readonly Key[],
    listener: Listener<NoInfer<EventOf<Key>>, Class>,
  ): () => void
  once<const Key extends EventKey, Class>(
    events: Key | readonly Key[],
    listener: Listener<NoInfer<EventOf<Key>>, Class>,
  ): () => void
}

/** Several listeners that are added, and removed, together. */
export interface Subscriber {
  subscribe(events: EventRegistrar): void
}
