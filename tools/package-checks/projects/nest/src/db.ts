import { setTimeout as sleep } from 'node:timers/promises'
import { App } from '@facade/core'
import { Injectable } from '@nestjs/common'

@Injectable()
export class Db {
  #isOpen = false

  onModuleInit() {
    this.#isOpen = true
  }

  onModuleDestroy() {
    this.#isOpen = false
    console.log('db closed')
  }

  /** Lasts until the shutdown has begun. */
  async markShipped(orderId: number) {
    console.log(`shipping ${orderId}`)
    while (App.state !== 'stopping') await sleep(5)
    await sleep(50)
    console.log(this.#isOpen ? `shipped ${orderId}` : 'the db is not open')
  }
}
