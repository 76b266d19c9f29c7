import { FacadeError } from '@facade/core'
import { brand } from '@facade/core/support'

/** An event cannot be given to a queued listener, or cannot be read back for one. */
export class EventError extends FacadeError<
  | 'E_EVENT_NAME_TAKEN'
  | 'E_EVENT_UNKNOWN'
  | 'E_EVENT_UNSUPPORTED'
  | 'E_EVENT_UNREADABLE'
  | 'E_LISTENER_UNKNOWN'
> {
  static {
    brand(this, '@facade/events:EventError')
  }

  override name = 'EventError'
}
