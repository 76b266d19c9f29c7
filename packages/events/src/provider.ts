import { ServiceProvider } from '@facade/core'
import { registerTask } from '@facade/core/support'
import { EventDispatcher, eventsKey } from './dispatcher.ts'
import { Hub, hubKey } from './hub.ts'

/** Makes the `Event` facade work. Add listeners in the `boot()` of your own providers. */
export class EventServiceProvider extends ServiceProvider {
  override register(): void {
    const hub = this.app.instance(hubKey, new Hub(this.app))
    this.app.singleton(eventsKey, () => new EventDispatcher(() => hub))
    registerTask(this.app, hub.task)
  }

  override boot(): void {
    this.app.make(hubKey).names.assertDistinct()
  }
}
