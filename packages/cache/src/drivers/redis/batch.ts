import type { Cluster, Redis } from 'ioredis'
import type { Client, Connection } from './connection.ts'

export interface Request {
  /** The key to read, or a function that sends any other command. */
  readonly command: string | ((client: Client) => Promise<unknown>)
  readonly resolve: (reply: unknown) => void
  readonly reject: (error: unknown) => void
}

/** Redis serves nobody else during one MGET, so a huge run of reads goes as several. */
const MOST_KEYS_PER_MGET = 1000

/** The requests of one tick. They go out in one write and in their order, neighbouring reads as one MGET. */
export class Batch {
  readonly #requests: readonly Request[]
  readonly #connection: Connection
  readonly #timer: NodeJS.Timeout
  readonly #onSettled: (batch: Batch) => void
  #unanswered = 0

  constructor(
    requests: readonly Request[],
    connection: Connection,
    timeout: number,
    onSettled: (batch: Batch) => void,
  ) {
    this.#requests = requests
    this.#connection = connection
    this.#onSettled = onSettled
    this.#timer = setTimeout(
      () => this.fail(connection.unavailable(`did not answer within ${timeout} ms`)),
      timeout,
    )
  }

  send(client: Client): void {
    const nodes = client.isCluster ? (client as Cluster).nodes() : [client as Redis]
    // A node of a cluster has no socket until its first command.
    const sockets = nodes.map((node) => node.stream as Redis['stream'] | undefined)
    for (const socket of sockets) socket?.cork()
    try {
      // A cluster refuses an MGET over several hash slots.
      this.#sendAll(client, client.isCluster ? 1 : MOST_KEYS_PER_MGET)
    } catch (error) {
      this.fail(this.#connection.explain(error))
    } finally {
      for (const socket of sockets) socket?.uncork()
    }
  }

  /** Rejects every request that has no answer yet. */
  fail(error: unknown): void {
    for (const { reject } of this.#requests) reject(error)
    this.#settle()
  }

  #sendAll(client: Client, longestRun: number): void {
    let reads: Request[] = []
    const sendReads = () => {
      if (reads.length > 0) this.#sendReads(client, reads)
      reads = []
    }
    for (const request of this.#requests) {
      if (typeof request.command === 'string') {
        if (reads.push(request) === longestRun) sendReads()
      } else {
        sendReads()
        this.#await(request.command(client), [request], request.resolve)
      }
    }
    sendReads()
  }

  #sendReads(client: Client, reads: readonly Request[]): void {
    const keys = reads.map(({ command }) => command as string)
    this.#await(client.call('mget', keys), reads, (replies) => {
      reads.forEach(({ resolve }, index) => resolve((replies as unknown[])[index]))
    })
  }

  #await(reply: Promise<unknown>, requests: readonly Request[], deliver: (reply: unknown) => void): void {
    this.#unanswered++
    reply.then(
      (answer) => {
        deliver(answer)
        if (--this.#unanswered === 0) this.#settle()
      },
      (cause: unknown) => {
        const error = this.#connection.explain(cause)
        for (const { reject } of requests) reject(error)
        if (--this.#unanswered === 0) this.#settle()
      },
    )
  }

  #settle(): void {
    clearTimeout(this.#timer)
    this.#onSettled(this)
  }
}
