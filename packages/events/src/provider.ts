import { ServiceProvider } from '@facade/core'
import { brand, declareConfig, nameService, registerTask } from '@facade/core/support'
import { EVENTS_CONFIG } from './config.ts'
import { EventDispatcher, eventsKey } from './dispatcher.ts'
import { ListenerRunner, runnerKey } from './listeners/runner.ts'

/** Makes the `Event` facade work. Add listeners in the `boot()` of your own providers. */
export class EventServiceProvider extends ServiceProvider {
  static {
    brand(this, '@facade/events:EventServiceProvider')
  }

  override register(): void {
    declareConfig(this.app, 'events', EVENTS_CONFIG)
    const runner = this.app.instance(runnerKey, new ListenerRunner(this.app))
    this.app.singleton(eventsKey, () => new EventDispatcher(() => runner))
    nameService(this.app, 'events', eventsKey)
    registerTask(this.app, runner.task)
  }

  override boot(): void {
    this.app.make(runnerKey).names.assertDistinct()
  }
}
