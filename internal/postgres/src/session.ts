import { withRealTimers } from '@facade/core/support'
import type { CustomTypesConfig, PoolClient } from 'pg'

/** Every column comes as Postgres prints it, whatever type parsers the application has given pg. */
export type Row = Record<string, string | null>

/** Settings of Postgres. No value may have a `'` or a backslash. */
type Settings = Readonly<Record<string, string>>

const AS_TEXT = { getTypeParser: () => String } as CustomTypesConfig

/** One client, for the length of a call. */
export class Session {
  /** For a library that runs its own queries. It refuses them once the call has timed out. */
  readonly client: PoolClient
  readonly #maxIdleInTransaction: number

  constructor(client: PoolClient, maxIdleInTransaction: number) {
    this.client = client
    this.#maxIdleInTransaction = maxIdleInTransaction
  }

  /** The statement gets no name, because PgBouncer in transaction mode may lose one that has. */
  async query<Result = Row>(text: string, values: unknown[] = []): Promise<Result[]> {
    const { rows } = await withRealTimers(() => this.client.query({ text, values, types: AS_TEXT }))
    return rows as Result[]
  }

  /**
   * Opens a transaction in which each statement sees what others have committed, whatever the database's default is.
   * If this client goes silent before its `COMMIT`, the server rolls back, so that its locks do not stop other clients.
   * A call that fails needs no `ROLLBACK`, because its client is destroyed.
   */
  async begin(settings: Settings = {}): Promise<void> {
    const all = { idle_in_transaction_session_timeout: String(this.#maxIdleInTransaction), ...settings }
    await this.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${setConfig(all, true)}`)
  }

  /** Changes settings for as long as the client lives, so only for a client that nobody else uses. */
  async set(settings: Settings): Promise<void> {
    await this.query(setConfig(settings, false))
  }
}

function setConfig(settings: Settings, isLocal: boolean): string {
  const calls = Object.entries(settings).map(
    ([name, value]) => `set_config('${name}', '${value}', ${isLocal})`,
  )
  return `SELECT ${calls.join(', ')}`
}
