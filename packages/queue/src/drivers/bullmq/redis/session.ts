import type { ConnectionOptions, WorkerOptions } from 'bullmq'
import type { Client, Link, RedisConnection } from 'internal-redis'
import type { Redis } from 'ioredis'
import type { JobMessage } from '../../../contract.ts'
import { Session, type Bullmq, type OpenWorker, type Removable } from '../session.ts'
import { alsoWaitOn, closeForGood, duplicatesMadeBy, gatherWrites, interceptInfo } from './client.ts'
import { allowDraining, evenIfFull } from './out-of-memory.ts'
import { ownKey, withHashTag } from './prefix.ts'
import { guardRemovals, onlyIf } from './removal.ts'
import { SCRIPTS, type ScriptName } from './scripts.ts'
import { checkTransactions } from './transactions.ts'

type Scripts = Record<ScriptName, (args: readonly unknown[]) => Promise<unknown>>

/** BullMQ and our scripts on one Redis client. */
export class RedisSession extends Session {
  readonly link: Link
  readonly client: Client
  readonly #connection: RedisConnection
  /** One for each open worker. */
  readonly #onEnd = new Set<() => void>()

  constructor(bullmq: Bullmq, connection: RedisConnection, link: Link, prefix: string) {
    const { client, hasSlots } = link
    interceptInfo(client)
    checkTransactions(client)
    allowDraining(client)
    guardRemovals(client)
    if (!client.isCluster) gatherWrites(client as Redis)
    for (const [name, lua] of Object.entries(SCRIPTS)) client.defineCommand(name, { lua, numberOfKeys: 1 })
    super(bullmq, {
      connection: client as ConnectionOptions,
      prefix: hasSlots ? withHashTag(prefix) : prefix,
    })
    this.link = link
    this.client = client
    this.#connection = connection
    client.on('end', () => this.#onEnd.forEach((onEnd) => onEnd()))
  }

  get isOpen(): boolean {
    return this.#connection.ready === this.link
  }

  readonly ownKey = (name: string): string => ownKey(this.options.prefix!, name)

  run(script: ScriptName, key: string, args: readonly unknown[]): Promise<unknown> {
    return (this.client as unknown as Scripts)[script]([key, ...args])
  }

  /** A worker cannot finish a job before its callback is queued, so a full Redis has to take that. */
  override pushCallback(message: JobMessage, keepFor: number): Promise<void> {
    return evenIfFull(() => super.pushCallback(message, keepFor))
  }

  async removeJobs(queue: string, ids: readonly string[], state: Removable): Promise<string[]> {
    const remove = (id: string) => this.queue(queue).remove(id, { removeChildren: false })
    const counts = await onlyIf(state, () => Promise.all(ids.map(remove)))
    return ids.filter((_, index) => counts[index])
  }

  async replacePayload(queue: string, id: string, token: string, payload: string): Promise<boolean> {
    return (await this.run('facadeReplacePayload', this.queue(queue).toKey(id), [token, payload])) === 1
  }

  explain(error: unknown): Error {
    return this.#connection.explain(error, this.link)
  }

  openWorker(queue: string, options: Omit<WorkerOptions, 'connection'>, onEnd: () => void): OpenWorker {
    const [worker, duplicates] = duplicatesMadeBy(
      this.client,
      () => new this.bullmq.Worker(queue, null, { ...this.options, ...options }),
    )
    const wakeKey = this.ownKey(`wake:${worker.id}`)
    for (const client of duplicates) {
      interceptInfo(client.on('error', () => {}).on('end', onEnd))
      alsoWaitOn(client, wakeKey)
    }
    this.#onEnd.add(onEnd)
    return {
      worker,
      ready: worker.waitUntilReady(),
      endWait: () => void this.run('facadeWake', wakeKey, []).catch(onEnd),
      close: () => {
        this.#onEnd.delete(onEnd)
        duplicates.forEach(closeForGood)
      },
    }
  }
}
