import { Facade } from '@facade/core'
import { FakeLog } from './fake/log.ts'
import { logKey } from './manager.ts'

/**
 * The application's log.
 *
 * @example
 * Log.info('Order shipped', { orderId: 7 })
 */
export class Log extends Facade(logKey, { fake: () => new FakeLog() }) {}
