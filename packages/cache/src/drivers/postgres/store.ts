import { PostgresConnection, type ConnectionOptions, type Layout } from 'internal-postgres'
import type { CacheEntries, CacheLocks, CacheRateLimits, CacheStore } from '../../contract.ts'
import { CacheError } from '../../errors.ts'
import { Calls } from './calls.ts'
import { Database } from './database.ts'
import { PostgresEntries } from './entries.ts'
import { entryStatements } from './entry-statements.ts'
import { postgresLocks } from './locks.ts'
import { storedName } from './names.ts'
import { postgresRateLimits } from './rate-limits.ts'
import { Sweeper } from './sweeper.ts'

export class PostgresStore extends PostgresEntries implements CacheStore {
  readonly locks: CacheLocks
  readonly rateLimits: CacheRateLimits
  readonly #database: Database

  constructor(options: Omit<ConnectionOptions, 'createError'>, layout: Layout, prefix: string) {
    const connection = new PostgresConnection({
      ...options,
      createError: (kind, message, cause) => new CacheError(`E_CACHE_${kind}`, message, cause),
    })
    const schema = layout.schema.quoted
    const database = new Database(connection, layout)
    const calls = new Calls(database, new Sweeper(database, schema), storedName(prefix))
    super(calls, entryStatements(schema), [])
    this.#database = database
    this.locks = postgresLocks(calls, schema)
    this.rateLimits = postgresRateLimits(calls, schema)
  }

  tagged(tags: readonly string[]): CacheEntries {
    return new PostgresEntries(this.calls, this.statements, tags)
  }

  ping(): Promise<unknown> {
    return this.#database.ping()
  }

  close(): Promise<void> {
    return this.calls.close()
  }
}
