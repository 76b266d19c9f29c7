import { mkdir } from 'node:fs/promises'
import { dirname } from 'node:path'
import { Config, Facade, ServiceProvider, token } from '@facade/core'
import { Queue } from '@facade/queue'
import knex, { type Knex } from 'knex'

export interface Product {
  sku: string
  name: string
  note: string
  cents: number
}

export interface Order {
  id: number
  name: string
  email: string
  product: string
  quantity: number
  cents: number
  chargeId: string
  status: 'packing' | 'shipped'
}

declare module 'knex/types/tables.js' {
  interface Tables {
    products: Product
    orders: Order
  }
}

const database = token<Knex>('database')

/**
 * Knex, with its own types. Any library can stand behind a facade.
 *
 * @example
 * const orders = await DB.table('orders').where({ status: 'shipped' })
 */
export class DB extends Facade(database) {}

/** Runs a transaction whose jobs start only after its commit, and not at all if it is rolled back. */
export function transactionWithJobs<Result>(
  work: (tx: Knex.Transaction) => Promise<Result>,
): Promise<Result> {
  // SQLite has no outbox, so its jobs wait in memory. On Postgres they are rows of the transaction, and survive a crash.
  if (!Config.get('queue.outbox')) return Queue.afterCommit(() => DB.transaction(work))
  return DB.transaction((tx) =>
    Queue.inTransaction(
      (sql, values) => tx.raw(sql.replaceAll(/\$\d+/g, '?'), values),
      () => work(tx),
    ),
  )
}

const PRODUCTS: Product[] = [
  { sku: 'sencha', name: 'Sencha', note: 'Green, grassy and bright', cents: 1200 },
  { sku: 'assam', name: 'Assam', note: 'Black, malty and strong', cents: 900 },
  { sku: 'rooibos', name: 'Rooibos', note: 'Red, mellow and sweet', cents: 750 },
]

async function createTables(db: Knex, idType: 'serial' | 'integer'): Promise<void> {
  await db.raw(
    'create table if not exists products (sku text primary key, name text, note text, cents integer)',
  )
  await db.raw(`create table if not exists orders (id ${idType} primary key, name text, email text, product text,
    quantity integer, cents integer, "chargeId" text, status text)`)
  await db.table('products').insert(PRODUCTS).onConflict().ignore()
}

export class DatabaseServiceProvider extends ServiceProvider {
  /** A Postgres URL, or the name of a SQLite file. */
  readonly #location = this.app.config.get('shop.database', ':memory:')
  readonly #isPostgres = /^postgres(ql)?:/.test(this.#location)

  override register(): void {
    const options = this.#isPostgres
      ? { client: 'pg', connection: this.#location }
      : { client: 'better-sqlite3', connection: { filename: this.#location }, useNullAsDefault: true }
    this.app.singleton(database, () => knex(options))
  }

  override async boot(): Promise<void> {
    if (this.#isPostgres) {
      await DB.transaction(async (tx) => {
        // The server and the worker may start at the same moment.
        await tx.raw('select pg_advisory_xact_lock(1)')
        await createTables(tx, 'serial')
      })
    } else {
      await mkdir(dirname(this.#location), { recursive: true })
      await DB.raw('pragma journal_mode = wal')
      await createTables(DB.getFacadeRoot(), 'integer')
    }
  }

  override shutdown(): Promise<void> {
    return DB.destroy()
  }
}
