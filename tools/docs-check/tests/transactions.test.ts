// Runs each ORM's sample of docs/transactions.md as it is printed, on a real Postgres.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { createApp } from '@facade/core'
import { Event, EventServiceProvider } from '@facade/events'
import { Mail, Mailable, MailServiceProvider, type MailConfig } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { BaseNotification, Notification, NotificationServiceProvider } from '@facade/notifications'
import { Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { postgresOutbox } from '@facade/queue/outbox'
import { PrismaPg } from '@prisma/adapter-pg'
import { getPrismaClient } from '@prisma/client/runtime/client'
import { drizzle } from 'drizzle-orm/node-postgres'
import knex, { type Knex } from 'knex'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { hasPostgres, startPostgres, startSmtp, type PostgresServer } from 'test-servers'
import { DataSource } from 'typeorm'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

const page = readFileSync(new URL('../../../docs/transactions.md', import.meta.url), 'utf8')
const scratch = join(import.meta.dirname, '../.samples')
const require = createRequire(import.meta.url)

/** Makes the sample under a heading a function of the ORM's client, which it knows by `name`, and of `placeOrder`. */
async function sampleOf(heading: string, name: string) {
  const code = /^```ts\n([^]*?)^```/m.exec(page.slice(page.indexOf(`### ${heading}\n`)))![1]!
  const [imports = ''] = /^import .*/.exec(code) ?? []
  mkdirSync(scratch, { recursive: true })
  const directory = mkdtempSync(join(scratch, 'orm-'))
  onTestFinished(() => rmSync(directory, { recursive: true }))
  const file = join(directory, 'sample.ts')
  writeFileSync(
    file,
    `${imports}\nexport default async (Queue, ${name}, placeOrder) => {${code.slice(imports.length)}}`,
  )
  type Sample = (
    queue: typeof Queue,
    client: unknown,
    placeOrder: (tx: unknown) => Promise<unknown>,
  ) => Promise<void>
  return ((await import(file)) as { default: Sample }).default
}

/** Prisma's real client, configured here for a schema with no models, because Prisma's command downloads engine binaries. */
function prismaClient(connectionString: string) {
  const compiler = '@prisma/client/runtime/query_compiler_fast_bg.postgresql'
  const { wasm } = require(`${compiler}.wasm-base64.js`) as { wasm: string }
  const { Module } = (globalThis as unknown as { WebAssembly: { Module: new (bytes: Buffer) => unknown } })
    .WebAssembly
  const PrismaClient = getPrismaClient({
    previewFeatures: [],
    clientVersion: (require('@prisma/client/package.json') as { version: string }).version,
    engineVersion: '',
    activeProvider: 'postgresql',
    inlineSchema: 'datasource db {\n  provider = "postgresql"\n}\n',
    runtimeDataModel: { models: {}, enums: {}, types: {} },
    parameterizationSchema: { strings: [], graph: 'AAAA' },
    compilerWasm: {
      getRuntime: async () => require(`${compiler}.js`) as never,
      getQueryCompilerWasmModule: async () => new Module(Buffer.from(wasm, 'base64')),
      importName: './query_compiler_fast_bg.js',
    },
  })
  return new PrismaClient({ adapter: new PrismaPg({ connectionString }) })
}

function closing<Client>(client: Client, close: (client: Client) => Promise<unknown>): Client {
  onTestFinished(async () => {
    await close(client)
  })
  return client
}

const poolOf = (connectionString: string) => closing(new pg.Pool({ connectionString }), (pool) => pool.end())
const knexOf = (connection: string) => closing(knex({ client: 'pg', connection }), (db) => db.destroy())

const ORMS: [heading: string, name: string, open: (url: string) => unknown][] = [
  ['pg', 'pool', poolOf],
  ['Drizzle', 'drizzle', (url) => drizzle(poolOf(url))],
  ['Kysely', 'kysely', (url) => new Kysely({ dialect: new PostgresDialect({ pool: poolOf(url) }) })],
  ['Knex', 'knex', knexOf],
  ['Prisma', 'prisma', (url) => closing(prismaClient(url), (db) => db.$disconnect())],
  [
    'TypeORM',
    'dataSource',
    (url) => closing(new DataSource({ type: 'postgres', url }), (db) => db.destroy()).initialize(),
  ],
]

describe.skipIf(!hasPostgres)('Queue.inTransaction', { timeout: 60_000 }, () => {
  let postgres: PostgresServer
  beforeAll(async () => void (postgres = await startPostgres()))
  afterAll(() => postgres.stop())

  const countRows = () => postgres.sql('SELECT count(*) FROM facade.queue_outbox')
  const workOff = () => new Promise((onStop) => void Queue.work({ stopWhenEmpty: true, onStop }))
  let ran: string[]

  class ShipOrder extends Job<string> {
    handle() {
      ran.push(this.data)
    }
  }

  function boot(mail?: MailConfig) {
    ran = []
    const outbox = postgresOutbox({ url: postgres.url })
    return createApp({
      providers: [
        QueueServiceProvider,
        MailServiceProvider,
        EventServiceProvider,
        NotificationServiceProvider,
      ],
      config: { queue: { connections: { main: memoryConnection() }, outbox, jobs: [ShipOrder] }, mail },
    })
  }

  test.each(ORMS)('with %s, a job exists exactly if its transaction commits', async (heading, name, open) => {
    await using _app = await boot()
    const [sample, client] = [await sampleOf(heading, name), await open(postgres.url)]
    const note = "it's $1 or ?, \\ and 茶"

    await sample(Queue, client, () => ShipOrder.dispatch(note))
    const outOfStock = () =>
      ShipOrder.dispatch('rolled back').then(() => Promise.reject(new Error('Out of stock')))
    await expect(sample(Queue, client, outOfStock)).rejects.toThrow('Out of stock')

    expect(await countRows()).toBe('1')
    await workOff()
    expect(ran).toEqual([note])
  })

  test("Knex's rollback() leaves no job", async () => {
    await using _app = await boot()
    const sample = await sampleOf('Knex', 'knex')
    await sample(Queue, knexOf(postgres.url), async (tx) => {
      await ShipOrder.dispatch('rolled back')
      await (tx as Knex.Transaction).rollback()
    })
    expect(await countRows()).toBe('0')
  })

  test('queued mail, notifications and listeners become rows too', async () => {
    class Receipt extends Mailable {
      envelope = () => ({ subject: 'Receipt' })
      content = () => ({ text: 'Thank you' })
    }
    class Shipped extends BaseNotification {
      via = () => ['mail']
      override toMail = () => new Receipt()
    }
    class Audit {
      static queued = true
      handle() {
        ran.push('audit')
      }
    }
    await using smtp = await startSmtp()
    await using _app = await boot({
      from: 'shop@example.com',
      mailers: { main: smtpTransport({ url: smtp.url }) },
    })
    Event.listen('paid', Audit)
    const sample = await sampleOf('pg', 'pool')
    await sample(Queue, poolOf(postgres.url), async () => {
      await Mail.to('ada@example.com').queue(new Receipt())
      await Notification.route('mail', 'bob@example.com').queue(new Shipped())
      await Event.dispatch('paid')
    })

    expect([await countRows(), await Queue.size()]).toEqual(['3', 0])
    await workOff()
    expect(ran).toEqual(['audit'])
    expect(smtp.messages).toHaveLength(2)
  })
})
