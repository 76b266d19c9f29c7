import { Facade } from '@facade/core'
import { brand } from '@facade/core/support'
import { FakeLog } from './fake/log.ts'
import { logKey } from './manager.ts'

/**
 * The application's log.
 *
 * @example
 * Log.info('Order shipped', { orderId: 7 })
 */
export class Log extends Facade(logKey, { fake: () => new FakeLog() }) {
  static {
    brand(this, '@facade/log:Log')
  }
}
