import { Facade } from './facade.ts'
import { appKey, configKey } from './runtime/application/application.ts'
import { brand } from './runtime/copies/brand.ts'

/**
 * The current application.
 *
 * @example
 * const invoices = App.make(Invoices)
 */
export class App extends Facade(appKey) {
  static {
    brand(this, '@facade/core:App')
  }
}

/**
 * The current application's configuration.
 *
 * @example
 * Config.get('shop.currency', 'EUR')
 */
export class Config extends Facade(configKey) {
  static {
    brand(this, '@facade/core:Config')
  }
}
