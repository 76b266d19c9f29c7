import { guardStrayCall } from '@facade/core/support'
import { atEndOfTick, type Link, type RedisConnection } from 'internal-redis'
import { Batch, type Request } from './batch.ts'

export type Argument = string | number

/** Collects the commands of each tick into a batch. Every one is answered or rejected within the time-out. */
export class Batcher {
  readonly #connection: RedisConnection
  #collected: Request[] = []
  /** Held here and not in the client's own queue, so that one that has timed out is never sent. */
  readonly #unsent = new Set<Batch>()
  readonly #unsettled = new Set<Batch>()
  #connecting = false
  #onIdle: (() => void) | undefined

  constructor(connection: RedisConnection) {
    this.#connection = connection
  }

  /** The decoded value at a key. */
  read(key: string): Promise<unknown> {
    return this.#enqueue(key)
  }

  call(command: string, args: Argument[]): Promise<unknown> {
    return this.#enqueue(({ client }) => client.call(command, args))
  }

  /** For what needs the client itself, such as a command for one node of a cluster. */
  use<Reply>(send: (link: Link) => Promise<Reply>): Promise<Reply> {
    return this.#enqueue(send) as Promise<Reply>
  }

  /** Lets the commands under way finish, which the time-out bounds, and then disconnects. */
  async close(): Promise<void> {
    this.#flush()
    if (this.#unsettled.size > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve))
    this.#connection.close()
  }

  #enqueue(command: Request['command']): Promise<unknown> {
    guardStrayCall('Redis', 'Cache.fake()')
    return new Promise((resolve, reject) => {
      if (this.#collected.push({ command, resolve, reject }) === 1) atEndOfTick(this.#flush)
    })
  }

  readonly #flush = (): void => {
    if (this.#collected.length === 0) return
    const batch = new Batch(this.#collected, this.#connection, this.#forget)
    this.#collected = []
    this.#unsettled.add(batch)

    const link = this.#connecting ? undefined : this.#connection.ready
    if (link) return batch.send(link)
    this.#unsent.add(batch)
    if (!this.#connecting) void this.#sendOnceConnected()
  }

  async #sendOnceConnected(): Promise<void> {
    this.#connecting = true
    try {
      const link = await this.#connection.connect()
      for (const batch of this.#unsent) batch.send(link)
    } catch (error) {
      for (const batch of this.#unsent) batch.fail(error)
    }
    this.#unsent.clear()
    this.#connecting = false
  }

  readonly #forget = (batch: Batch): void => {
    this.#unsent.delete(batch)
    this.#unsettled.delete(batch)
    if (this.#unsettled.size === 0) this.#onIdle?.()
  }
}
