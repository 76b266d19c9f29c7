import { Facade } from '../facade/facade.ts'
import { appKey, configKey } from './application.ts'

/**
 * The current application.
 *
 * @example
 * const invoices = App.make(Invoices)
 */
export class App extends Facade(appKey) {}

/**
 * The current application's configuration.
 *
 * @example
 * Config.get('shop.currency', 'EUR')
 */
export class Config extends Facade(configKey) {}
