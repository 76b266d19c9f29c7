import type { Client, Deadline, Link, RedisConnection } from 'internal-redis'
import type { Cluster, Redis } from 'ioredis'
import { decodeReply } from './replies.ts'

export interface Request {
  /** The key to read, or a function that sends any other command. */
  readonly command: string | ((link: Link) => Promise<unknown>)
  readonly resolve: (reply: unknown) => void
  readonly reject: (error: unknown) => void
}

/** Redis serves nobody else during one MGET, so a huge run of reads goes as several. */
const MAX_KEYS_PER_MGET = 1000

/** The requests of one tick. They go out in one write and in their order, neighbouring reads as one MGET. */
export class Batch {
  readonly #requests: readonly Request[]
  readonly #connection: RedisConnection
  readonly #onSettled: (batch: Batch) => void
  readonly #deadline: Deadline
  #link: Link | undefined
  #unanswered = 0

  constructor(requests: readonly Request[], connection: RedisConnection, onSettled: (batch: Batch) => void) {
    this.#requests = requests
    this.#connection = connection
    this.#onSettled = onSettled
    this.#deadline = connection.deadlines.start(() => this.fail(connection.timedOut(this.#link)))
  }

  send(link: Link): void {
    this.#link = link
    const sockets = this.#requests.length === 1 ? [] : socketsOf(link.client)
    for (const socket of sockets) socket?.cork()
    try {
      // A cluster refuses an MGET over several hash slots.
      this.#sendAll(link, link.hasSlots ? 1 : MAX_KEYS_PER_MGET)
    } catch (error) {
      this.fail(this.#connection.explain(error, link))
    } finally {
      for (const socket of sockets) socket?.uncork()
    }
  }

  /** Rejects every request that has no answer yet. */
  fail(error: unknown): void {
    for (const { reject } of this.#requests) reject(error)
    this.#settle()
  }

  #settle(): void {
    this.#connection.deadlines.cancel(this.#deadline)
    this.#onSettled(this)
  }

  #sendAll(link: Link, maxReads: number): void {
    let reads: Request[] = []
    const sendReads = () => {
      if (reads.length > 0) this.#sendReads(link.client, reads)
      reads = []
    }
    for (const request of this.#requests) {
      if (typeof request.command === 'string') {
        if (reads.push(request) === maxReads) sendReads()
      } else {
        sendReads()
        this.#await(request.command(link), [request], request.resolve)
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
        if (--this.#unanswered === 0) this.#settle()
      },
      (cause: unknown) => {
        const error = this.#connection.explain(cause, this.#link)
        for (const { reject } of requests) reject(error)
        if (--this.#unanswered === 0) this.#settle()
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
