import { ServiceProvider } from '@facade/core'
import { Channels, channelsKey } from './channels.ts'
import { logKey, LogManager } from './manager.ts'
import { settingsOf } from './settings.ts'

/** Makes the `Log` facade work, on the channels of `config.log`. List it first, so that it closes last. */
export class LogServiceProvider extends ServiceProvider {
  override register(): void {
    const channels = this.app.instance(channelsKey, new Channels(this.app))
    this.app.singleton(
      logKey,
      () =>
        new LogManager(
          (name) => channels.target(name),
          (name) => channels.resolveName(name),
        ),
    )
  }

  /** A call of `Log` never throws, so a mistake in the config has to show here. */
  override boot(): void {
    settingsOf(this.app)
    this.app.make(channelsKey).get()
  }
}
