import { performance } from 'node:perf_hooks'
import { guardStrayCall } from '@facade/core/support'
import { Batch, type Request } from './batch.ts'
import type { Client, Connection } from './connection.ts'

export type Argument = string | number

/** Collects the commands of each tick into a batch. Every one is answered or rejected within the time-out. */
export class Batcher {
  readonly #connection: Connection
  readonly #timeout: number
  #collected: Request[] = []
  /** Held here and not in the client's own queue, so that one that has timed out is never sent. */
  readonly #unsent = new Set<Batch>()
  readonly #unsettled = new Set<Batch>()
  /** One for all batches, left running between them: a timer for each would be a twentieth of a round trip. */
  #deadlineTimer: NodeJS.Timeout | undefined
  #connecting = false
  #onIdle: (() => void) | undefined

  constructor(connection: Connection, timeout: number) {
    this.#connection = connection
    this.#timeout = timeout
  }

  /** The decoded value at a key. */
  read(key: string): Promise<unknown> {
    return this.#enqueue(key)
  }

  call(command: string, args: Argument[]): Promise<unknown> {
    return this.#enqueue((client) => client.call(command, args))
  }

  /** For what needs the client itself, such as a command for one node of a cluster. */
  use<Reply>(send: (client: Client) => Promise<Reply>): Promise<Reply> {
    return this.#enqueue(send) as Promise<Reply>
  }

  /** Lets the commands under way finish, which the time-out bounds, and then disconnects. */
  async close(): Promise<void> {
    this.#flush()
    if (this.#unsettled.size > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve))
    clearTimeout(this.#deadlineTimer)
    this.#connection.close()
  }

  #enqueue(command: Request['command']): Promise<unknown> {
    guardStrayCall('Redis', 'Cache.fake()')
    return new Promise((resolve, reject) => {
      if (this.#collected.push({ command, resolve, reject }) === 1) process.nextTick(this.#flush)
    })
  }

  readonly #flush = (): void => {
    if (this.#collected.length === 0) return
    const batch = new Batch(
      this.#collected,
      this.#connection,
      performance.now() + this.#timeout,
      this.#forget,
    )
    this.#collected = []
    this.#unsettled.add(batch)
    this.#deadlineTimer ??= this.#watch(this.#timeout)

    const client = this.#connecting ? undefined : this.#connection.readyClient
    if (client) return batch.send(client)
    this.#unsent.add(batch)
    if (!this.#connecting) void this.#sendOnceConnected()
  }

  async #sendOnceConnected(): Promise<void> {
    this.#connecting = true
    try {
      const client = await this.#connection.whenReady()
      for (const batch of this.#unsent) batch.send(client)
    } catch (error) {
      for (const batch of this.#unsent) batch.fail(error)
    }
    this.#unsent.clear()
    this.#connecting = false
  }

  /** It lets replies be read first, so that Redis is not blamed for an event loop that was blocked. */
  #watch(milliseconds: number): NodeJS.Timeout {
    return setTimeout(() => setImmediate(this.#failOverdue), milliseconds).unref()
  }

  readonly #failOverdue = (): void => {
    const now = performance.now()
    const overdue = [...this.#unsettled].filter(({ deadline }) => deadline <= now)
    if (overdue.length > 0) this.#connection.reset()
    for (const batch of overdue)
      batch.fail(this.#connection.unavailable(`did not answer within ${this.#timeout} ms`))
    const [next] = this.#unsettled
    this.#deadlineTimer = next && this.#watch(next.deadline - now)
  }

  readonly #forget = (batch: Batch): void => {
    this.#unsent.delete(batch)
    this.#unsettled.delete(batch)
    if (this.#unsettled.size === 0) this.#onIdle?.()
  }
}
