import { ServiceProvider } from '@facade/core'
import { AppBroker, brokerKey, payloadLimitOf } from './broker.ts'
import { managerKey, QueueManager } from './manager.ts'
import { registryOf } from './registry.ts'

/** Makes `Queue` and `Bus` work, on the connections and jobs of `config.queue`. */
export class QueueServiceProvider extends ServiceProvider {
  #broker: AppBroker | undefined

  override register(): void {
    const broker = (this.#broker = this.app.instance(brokerKey, new AppBroker(this.app)))
    this.app.singleton(managerKey, () => new QueueManager(() => broker))
  }

  /** Reads the config now, so that a mistake in it stops the start and not the first push. */
  override boot(): void {
    registryOf(this.app)
    payloadLimitOf(this.app)
  }

  override async drain(): Promise<void> {
    await this.#broker?.stopWorkers()
  }
}
