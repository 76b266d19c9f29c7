export type { EventsConfig } from './config.ts'
export type {
  EventClass,
  EventKey,
  EventMap,
  EventOf,
  EventRegistrar,
  ListenerClass,
  ListenerContext,
  ListenerFunction,
  QueuedListenerContext,
  QueuedOptions,
  Subscriber,
} from './contract.ts'
export type { EventDispatcher } from './dispatcher.ts'
export { EventError } from './errors.ts'
export { Event } from './facade.ts'
export type { FakeEvents } from './fake/events.ts'
export { EventServiceProvider } from './provider.ts'
