import type { FacadeOf } from './facade-types.ts'
import { Facade } from './facade.ts'
import { appKey, configKey, type Application } from './runtime/application/application.ts'
import type { ConfigRepository } from './runtime/config/repository.ts'
import { brand } from './runtime/copies/brand.ts'

// For inferred types, the declarations would import this very package, and the build would inline a second copy of it.
const AppBase: FacadeOf<Application> = Facade(appKey)
const ConfigBase: FacadeOf<ConfigRepository> = Facade(configKey)

/**
 * The current application.
 *
 * @example
 * const invoices = App.make(Invoices)
 */
export class App extends AppBase {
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
export class Config extends ConfigBase {
  static {
    brand(this, '@facade/core:Config')
  }
}
