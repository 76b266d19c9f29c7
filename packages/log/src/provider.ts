import { ServiceProvider } from '@facade/core'
import { brand, declareConfig, nameService } from '@facade/core/support'
import { AppBackend, channelsKey } from './channels/app-backend.ts'
import { settingsOf } from './channels/settings.ts'
import { LOG_CONFIG } from './config.ts'
import { logKey, LogManager } from './manager.ts'

/** Makes the `Log` facade work, on the channels of `config.log`. List it first, so that it closes last. */
export class LogServiceProvider extends ServiceProvider {
  static {
    brand(this, '@facade/log:LogServiceProvider')
  }

  override register(): void {
    declareConfig(this.app, 'log', LOG_CONFIG)
    const backend = this.app.instance(channelsKey, new AppBackend(this.app))
    this.app.singleton(logKey, () => new LogManager(backend))
    nameService(this.app, 'log', logKey)
  }

  /** A call of `Log` never throws, so a mistake in the config has to show here. */
  override boot(): void {
    settingsOf(this.app)
    this.app.make(channelsKey).writer()
  }
}
