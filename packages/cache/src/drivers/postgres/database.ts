import { guardStrayCall } from '@facade/core/support'
import {
  checkWritable,
  createTables,
  sqlStateOf,
  retryOnConflict,
  type Layout,
  type PostgresConnection,
  type Session,
} from 'internal-postgres'

const UNDEFINED_TABLE = '42P01'

/** A connection on which the store's tables exist. */
export class Database {
  readonly connection: PostgresConnection
  readonly #layout: Layout
  #tables: Promise<void> | undefined

  constructor(connection: PostgresConnection, layout: Layout) {
    this.connection = connection
    this.#layout = layout
  }

  /** `send` runs one statement. It is called again only if Postgres has said that the statement had no effect. */
  async use<Value>(send: (session: Session) => Promise<Value>): Promise<Value> {
    const attempt = () => this.connection.withSession((session) => retryOnConflict(() => send(session)))
    const tables = this.#ensureTables()
    await tables
    try {
      return await attempt()
    } catch (error) {
      if (sqlStateOf(error) !== UNDEFINED_TABLE) throw error
      // Someone has dropped them, as a reset of a development database does.
      if (this.#tables === tables) this.#tables = undefined
      await this.#ensureTables()
      return attempt()
    }
  }

  ping(): Promise<void> {
    guardStrayCall('Postgres', 'Cache.fake()')
    const { schema, tables } = this.#layout
    return this.use((session) =>
      checkWritable(session, { schema, relations: tables }, this.connection.errors),
    )
  }

  #ensureTables(): Promise<void> {
    return (this.#tables ??= this.connection
      .withSession((session) => createTables(session, this.#layout, this.connection.errors))
      .catch((error: unknown) => {
        this.#tables = undefined
        throw error
      }))
  }
}
