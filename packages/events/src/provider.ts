import { ServiceProvider } from '@facade/core'
import { brand, registerTask } from '@facade/core/support'
import { EventDispatcher, eventsKey } from './dispatcher.ts'
import { ListenerRunner, runnerKey } from './listeners/runner.ts'

/** Makes the `Event` facade work. Add listeners in the `boot()` of your own providers. */
export class EventServiceProvider extends ServiceProvider {
  static {
    brand(this, '@facade/events:EventServiceProvider')
  }

  override register(): void {
    const runner = this.app.instance(runnerKey, new ListenerRunner(this.app))
    this.app.singleton(eventsKey, () => new EventDispatcher(() => runner))
    registerTask(this.app, runner.task)
  }

  override boot(): void {
    this.app.make(runnerKey).names.assertDistinct()
  }
}
