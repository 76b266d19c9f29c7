import { FacadeError } from '@facade/core'
import { brand } from '@facade/core/support'

/** A channel cannot write. `app.health()` and `app.shutdown()` report it; a call of `Log` never throws it. */
export class LogError extends FacadeError<'E_LOG_UNAVAILABLE'> {
  static {
    brand(this, '@facade/log:LogError')
  }

  override name = 'LogError'
}
