import { Cache } from '@facade/cache'
import { Job } from '@facade/queue'
import { carrier } from '@/lib/carrier'

export class ShipOrder extends Job<{ source: string }> {
  static jobName = 'orders.ship'

  async handle() {
    await Cache.put(`shipped:${this.data.source}`, { pid: process.pid, version: `job 0, ${carrier()}` })
  }
}
