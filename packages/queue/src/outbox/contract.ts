import type { Driver } from '@facade/core'

/** What one call of push, chain or batch leaves in the outbox. */
export interface NewRow {
  /** The name of the queue connection in the config. */
  readonly connection: string
  /** The queue of its first job, for `facade-queue status`. */
  readonly queue: string
  /** JSON text, which the outbox only has to keep. */
  readonly body: string
}

export interface ClaimedRow {
  readonly id: string
  readonly body: string
  /** How often a worker has claimed it, this time included. */
  readonly attempts: number
  /** Milliseconds since it was written. */
  readonly age: number
}

/** The rows that wait for one queue. */
export interface Backlog {
  readonly connection: string
  readonly queue: string
  readonly rows: number
  /** How many of them have waited for longer than the outbox allows. */
  readonly overdue: number
  /** Why one of them was not pushed. */
  readonly error: string | undefined
}

/** Runs a statement in your transaction, and returns the promise for that. The SQL has `$1`, `$2`, each once and in order. */
export type ExecuteSql = (sql: string, values: string[]) => PromiseLike<unknown>

/** A table of jobs that were queued in a transaction, and that workers have yet to push. Its methods are not public. */
export interface Outbox extends Driver {
  /** @internal In milliseconds. */
  readonly pollInterval: number
  /** @internal */
  insert(row: NewRow, execute: ExecuteSql): Promise<void>
  /** @internal Gives the next rows in order, and hides them from other workers for a time. */
  claim(connection: string): Promise<ClaimedRow[]>
  /** @internal */
  remove(ids: readonly string[]): Promise<void>
  /** @internal Lets claimed rows be claimed again after a backoff. */
  postpone(failures: ReadonlyMap<string, Error>): Promise<void>
  /** @internal Calls `onCommit` with the connection of new rows, if it can, until the returned function is called. */
  listen(onCommit: (connection: string) => void): () => void
  /** @internal Whether a committed row has the job with this id. */
  hasJob(connection: string, id: string): Promise<boolean>
  /** @internal */
  backlog(): Promise<Backlog[]>
  /** @internal */
  migrate(): Promise<void>
}
