import type {
  Consumer,
  ConsumerOptions,
  FailureQuery,
  JobMessage,
  QueueConnection,
  StoredFailure,
} from '../../contract.ts'
import { RedisBatches } from './batches.ts'
import { BullmqConsumer } from './consumer.ts'
import { RedisFailures } from './failures.ts'
import { Link } from './link.ts'
import { ownKey, type Settings } from './settings.ts'

export class BullmqConnection implements QueueConnection {
  readonly batches: RedisBatches
  readonly #link: Link
  readonly #failures: RedisFailures

  constructor(settings: Settings) {
    this.#link = new Link(settings)
    this.#failures = new RedisFailures(this.#link)
    this.batches = new RedisBatches(this.#link)
  }

  push(messages: readonly JobMessage[]): Promise<string[]> {
    return this.#add(messages, false)
  }

  async chain(messages: readonly JobMessage[]): Promise<void> {
    await this.#add(messages, true)
  }

  async pushOnce(message: JobMessage): Promise<void> {
    const marker = ownKey(this.#link.settings, `queued:${message.id}`)
    await this.#link.call(async (session) =>
      session.run('addOnce', marker, await session.additions([message])),
    )
  }

  async consume(options: ConsumerOptions): Promise<Consumer> {
    // A worker's own clients would try for ever, also with a wrong password.
    const peers = await this.#link.call(({ client, peers }) =>
      client.exists(this.#anyKey()).then(() => peers),
    )
    const consumer = new BullmqConsumer(peers, this.#link.settings, this.#failures, options)
    try {
      await this.#link.call(() => consumer.connected())
    } catch (error) {
      await consumer.close()
      throw error
    }
    consumer.start()
    return consumer
  }

  size(queue: string): Promise<number> {
    return this.#link.call((session) =>
      session.queue(queue).getJobCountByTypes('waiting', 'prioritized', 'delayed', 'active'),
    )
  }

  failed(query: FailureQuery): Promise<StoredFailure[]> {
    return this.#failures.list(query)
  }

  retry(id: string): Promise<boolean> {
    return this.#failures.retry(id)
  }

  forget(id: string): Promise<boolean> {
    return this.#failures.forget(id)
  }

  /** With a key, so that on a cluster it asks the node that has the queues. */
  ping(): Promise<unknown> {
    return this.#link.call(({ client }) => client.exists(this.#anyKey()))
  }

  close(): Promise<void> {
    return this.#link.close()
  }

  #add(messages: readonly JobMessage[], areChained: boolean): Promise<string[]> {
    return this.#link.enqueue('add', this.#anyKey(), (session) => session.additions(messages, areChained))
  }

  #anyKey(): string {
    return ownKey(this.#link.settings, '')
  }
}
