import { FacadeError } from '@facade/core'

/** A channel cannot write. `app.health()` and `app.shutdown()` report it; a call of `Log` never throws it. */
export class LogError extends FacadeError<'E_LOG_UNAVAILABLE'> {
  override name = 'LogError'
}
