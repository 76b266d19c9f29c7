import { guardStrayCall } from '@facade/core/support'
import { atEndOfTick, type Deadline, type Row } from 'internal-postgres'
import type { CacheError } from '../../errors.ts'
import { batchesOf, sendBatch, type Request } from './batches.ts'
import type { Database } from './database.ts'
import { KeyOrder } from './key-order.ts'
import type { Statement } from './statement.ts'
import type { Sweeper } from './sweeper.ts'

interface Call extends Request {
  readonly deadline: Deadline
  readonly resolve: (row: Row | undefined) => void
  readonly reject: (error: unknown) => void
}

/** Takes a store's calls to Postgres. Each is answered or rejected within the time-out, waiting included. */
export class Calls {
  readonly #database: Database
  readonly #sweeper: Sweeper
  readonly #prefix: string
  readonly #unsettled = new Map<Call, Promise<unknown>>()
  /** The calls to send at the end of this tick. */
  #ready: Call[] = []
  readonly #order = new KeyOrder<Call>((call) => {
    if (this.#ready.push(call) === 1) atEndOfTick(this.#sendReady)
  })

  constructor(database: Database, sweeper: Sweeper, prefix: string) {
    this.#database = database
    this.#sweeper = sweeper
    this.#prefix = prefix
  }

  /** The row that the statement gives for the key, if any. */
  run(statement: Statement, key: string, args: readonly unknown[] = []): Promise<Row | undefined> {
    guardStrayCall('Postgres', 'Cache.fake()')
    const { deadlines, errors, limit } = this.#database.connection
    let call!: Call
    const answer = new Promise<Row | undefined>((resolve, reject) => {
      const deadline = deadlines.start(() =>
        this.#fail(call, errors.timedOut(deadlines.timeout, limit.refusal)),
      )
      call = { statement, key, args, deadline, resolve, reject }
    })
    this.#unsettled.set(call, answer)
    this.#order.add(call)
    return answer
  }

  /** Waits for the calls made so far. Rejects if one finds Postgres down, so the caller is spared a second time-out. */
  async afterEarlierCalls(): Promise<void> {
    const unlessDown = (error: CacheError) => {
      if (error.code === 'E_CACHE_UNAVAILABLE') throw error
    }
    await Promise.all([...this.#unsettled.values()].map((answer) => answer.catch(unlessDown)))
  }

  /** Lets the calls under way finish, which the time-out bounds, and then disconnects. */
  async close(): Promise<void> {
    await Promise.allSettled([...this.#unsettled.values(), this.#sweeper.stop()])
    await this.#database.connection.close()
  }

  readonly #sendReady = (): void => {
    const ready = this.#ready
    this.#ready = []
    for (const batch of batchesOf(ready)) void this.#send(batch)
  }

  async #send(batch: readonly Call[]): Promise<void> {
    // Asked at the last moment, so that nothing is sent for a caller who has been told that it failed.
    const stillWanted = () => batch.filter((call) => this.#unsettled.has(call))
    try {
      const rows = await this.#database.use((session) => sendBatch(session, this.#prefix, stillWanted()))
      for (const call of batch) if (this.#settle(call)) call.resolve(rows.get(call.key))
      if (!batch[0]!.statement.isShared) this.#sweeper.sweepIfDue()
    } catch (error) {
      for (const call of batch) this.#fail(call, error)
    }
  }

  #fail(call: Call, error: unknown): void {
    if (this.#settle(call)) call.reject(error)
  }

  /** Says whether the call was still open. */
  #settle(call: Call): boolean {
    if (!this.#unsettled.delete(call)) return false
    this.#database.connection.deadlines.cancel(call.deadline)
    this.#order.remove(call)
    return true
  }
}
