import { knownOptions } from '@facade/core/support'
import type { EventClass } from './contract.ts'

export interface EventsConfig {
  /**
   * Event classes that reach a queued listener without being named in its `listen`: subclasses,
   * and those that it matches by name or pattern. A worker needs them to rebuild the event.
   */
  classes?: readonly EventClass[] | undefined
}

export const EVENTS_CONFIG = knownOptions<EventsConfig>('config.events', { classes: true })

declare module '@facade/core' {
  interface AppConfig {
    events?: EventsConfig
  }
}
