import type { Cluster, Redis } from 'ioredis'
import type { Client, Connection } from './connection.ts'
import { decodeReply } from './replies.ts'

export interface Request {
  /** The key to read, or a function that sends any other command. */
  readonly command: string | ((client: Client) => Promise<unknown>)
  readonly resolve: (reply: unknown) => void
  readonly reject: (error: unknown) => void
}

/** Redis serves nobody else during one MGET, so a huge run of reads goes as several. */
const MAX_KEYS_PER_MGET = 1000

/** The requests of one tick. They go out in one write and in their order, neighbouring reads as one MGET. */
export class Batch {
  /** By `performance.now()`. */
  readonly deadline: number
  readonly #requests: readonly Request[]
  readonly #connection: Connection
  readonly #onSettled: (batch: Batch) => void
  #unanswered = 0

  constructor(
    requests: readonly Request[],
    connection: Connection,
    deadline: number,
    onSettled: (batch: Batch) => void,
  ) {
    this.deadline = deadline
    this.#requests = requests
    this.#connection = connection
    this.#onSettled = onSettled
  }

  send(client: Client): void {
    const sockets = this.#requests.length === 1 ? [] : socketsOf(client)
    for (const socket of sockets) socket?.cork()
    try {
      // A cluster refuses an MGET over several hash slots.
      this.#sendAll(client, client.isCluster ? 1 : MAX_KEYS_PER_MGET)
    } catch (error) {
      this.fail(this.#connection.explain(error))
    } finally {
      for (const socket of sockets) socket?.uncork()
    }
  }

  /** Rejects every request that has no answer yet. */
  fail(error: unknown): void {
    for (const { reject } of this.#requests) reject(error)
    this.#onSettled(this)
  }

  #sendAll(client: Client, maxReads: number): void {
    let reads: Request[] = []
    const sendReads = () => {
      if (reads.length > 0) this.#sendReads(client, reads)
      reads = []
    }
    for (const request of this.#requests) {
      if (typeof request.command === 'string') {
        if (reads.push(request) === maxReads) sendReads()
      } else {
        sendReads()
        this.#await(request.command(client), [request], request.resolve)
      }
    }
    sendReads()
  }

  #sendReads(client: Client, reads: readonly Request[]): void {
    const keys = reads.map(({ command }) => command as string)
    const isSingle = keys.length === 1
    this.#await(client.call(isSingle ? 'get' : 'mget', keys), reads, (reply) => {
      const texts = isSingle ? [reply] : (reply as unknown[])
      // Decoded here and not in a `then` of each read, which would cost every one of them another promise.
      reads.forEach(({ resolve, reject }, index) => {
        try {
          resolve(decodeReply(texts[index]))
        } catch (error) {
          reject(error)
        }
      })
    })
  }

  #await(reply: Promise<unknown>, requests: readonly Request[], deliver: (reply: unknown) => void): void {
    this.#unanswered++
    reply.then(
      (answer) => {
        deliver(answer)
        if (--this.#unanswered === 0) this.#onSettled(this)
      },
      (cause: unknown) => {
        const error = this.#connection.explain(cause)
        for (const { reject } of requests) reject(error)
        if (--this.#unanswered === 0) this.#onSettled(this)
      },
    )
  }
}

/** A node of a cluster has no socket until its first command. */
function socketsOf(client: Client): (Redis['stream'] | undefined)[] {
  return client.isCluster
    ? (client as Cluster).nodes().map(({ stream }) => stream)
    : [(client as Redis).stream]
}
