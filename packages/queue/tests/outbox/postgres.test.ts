import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { Context } from '@facade/core'
import { preventStrayCalls } from '@facade/core/testing'
import { Bus, defineJob, Job, memoryConnection, Queue, type QueueConfig } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { postgresOutbox, type PostgresOutboxOptions } from '@facade/queue/outbox'
import { postgresConnection } from '@facade/queue/postgres'
import pg from 'pg'
import { hasPgBouncer, hasRedis, runScript, startRedis, waitFor as poll } from 'test-servers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bootQueue, captureLog, shop, withCode } from '../helpers.ts'
import { ROUTES, usePostgres } from '../postgres/helpers.ts'
import { afterTicks } from './helpers.ts'

const waitFor: typeof poll = (condition) => poll(condition, { timeout: 25_000 })
const fixture = (name: string) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url))

describe.skipIf(!hasPgBouncer || !hasRedis)('the outbox', { timeout: 60_000 }, () => {
  const postgres = usePostgres()
  let schemas = 0

  /** An application with an outbox in a schema of its own, and a pool for its transactions. */
  async function boot(config: QueueConfig = {}, options: PostgresOutboxOptions = {}) {
    const { jobs, ran, ...classes } = shop()
    const { url } = postgres.server
    const { schema = `outbox_${++schemas}` } = options
    const pool = (options.pool as pg.Pool) ?? new pg.Pool({ connectionString: url })
    if (!options.pool) onTestFinished(() => pool.end())
    const app = await bootQueue({
      connections: { main: memoryConnection() },
      outbox: postgresOutbox({ ...(!options.pool && { url }), pollInterval: '50ms', ...options, schema }),
      ...config,
      jobs: [...jobs, ...(config.jobs ?? [])],
    })
    onTestFinished(() => app.shutdown())

    async function transaction<Result>(work: (tx: pg.PoolClient) => Result, end = 'COMMIT') {
      const tx = await pool.connect()
      try {
        await tx.query('BEGIN')
        return await Queue.inTransaction(
          (sql, values) => tx.query(sql, values),
          () => work(tx),
        )
      } catch (error) {
        end = 'ROLLBACK'
        throw error
      } finally {
        await tx.query(end).finally(() => tx.release())
      }
    }
    const table = `${schema}.queue_outbox`
    const rows = async () => (await pool.query(`SELECT * FROM ${table} ORDER BY id`)).rows
    const seen = () => ran.map(([, data]) => data as string)
    /** Works until the outbox and the queue are empty, and gives the data of the jobs that ran. */
    async function workOff() {
      await using _ = await Queue.work()
      await waitFor(async () => (await rows()).length === 0 && (await Queue.size()) === 0)
      return seen()
    }
    return { ...classes, app, pool, table, transaction, rows, seen, workOff }
  }

  async function connectionsOn(kind: string) {
    if (kind === 'memory') return { main: memoryConnection() }
    if (kind === 'Postgres')
      return { main: postgresConnection({ url: postgres.server.url, schema: `queue_${++schemas}` }) }
    const redis = await startRedis()
    onTestFinished(() => redis.stop())
    return { main: bullmqConnection({ url: redis.url }) }
  }

  describe.each(['memory', 'Redis', 'Postgres'])('for a queue on %s', (kind) => {
    test('moves all that was committed, and nothing that was rolled back', async () => {
      const { Ship, transaction, rows, workOff } = await boot({ connections: await connectionsOn(kind) })
      const queueAll = async () => {
        await Ship.dispatch('a\0\ud800é')
        await Queue.bulk([new Ship('b'), new Ship('c')])
        await Queue.bulk([])
        await Bus.chain([new Ship('d'), new Ship('e')])
        await Bus.batch([], { onFinish: new Ship('f') })
        return Bus.batch([new Ship('g')], { name: 'Import', onSuccess: new Ship('h') })
      }
      await transaction(queueAll, 'ROLLBACK')
      const batch = await transaction(queueAll)
      expect(await rows()).toHaveLength(5)
      expect(await batch.fresh()).toBeUndefined()
      await expect(batch.cancel()).rejects.toThrow('has not reached its queue')

      const seen = await workOff()
      expect(seen.toSorted()).toEqual(['a\0\ud800é', ...'b c d e f g h'.split(' ')])
      expect(seen.indexOf('d')).toBeLessThan(seen.indexOf('e'))
      expect(await batch.fresh()).toMatchObject({ name: 'Import', succeeded: 1, finished: true })
    })

    test('a batch whose row is pushed twice keeps its counts, and runs nothing twice', async () => {
      const { Ship, pool, table, transaction, rows, workOff } = await boot({
        connections: await connectionsOn(kind),
      })
      const batch = await transaction(() => Bus.batch([new Ship(1), new Ship(2)], { onFinish: new Ship(3) }))
      const [{ body }] = await rows()
      await workOff()
      await pool.query(
        `INSERT INTO ${table} (connection, queue, body, attempts) VALUES ('main', '', $1, 1)`,
        [body],
      )
      expect((await workOff()).sort()).toEqual([1, 2, 3])
      expect(await batch.fresh()).toMatchObject({ total: 2, succeeded: 2, finished: true })
    })

    test('a unique id and a debounce take effect when the rows are moved', async () => {
      const ran: number[] = []
      class Reindex extends Job<number> {
        uniqueId() {
          return String(this.data < 3)
        }
        handle() {
          ran.push(this.data)
        }
      }
      const { transaction, workOff } = await boot({ connections: await connectionsOn(kind), jobs: [Reindex] })
      for (const n of [1, 2]) await transaction(() => Reindex.dispatch(n))
      for (const n of [3, 4]) await transaction(() => Reindex.dispatch(n, { debounce: '2s' }))
      await workOff()
      expect(ran.sort((a, b) => a - b)).toEqual([1, 4])
    })

    test('the last data of a debounce wins, although an earlier row is held up', async () => {
      const ran: string[] = []
      const Save = defineJob({
        name: 'save',
        debounce: '20ms',
        uniqueId: (text: string) => text[0],
        handle: (text) => ran.push(text),
      })
      const { pool, table, transaction, workOff } = await boot({
        connections: await connectionsOn(kind),
        jobs: [Save],
      })
      await transaction(() => Queue.bulk([new Save('b1'), new Save('a1')]))
      // As after an outage, or while another worker has claimed them.
      await pool.query(`UPDATE ${table} SET attempts = 1, available_at = now() + interval '1 hour'`)
      await transaction(() => Queue.bulk([new Save('a2'), new Save('c1')]))
      await using _ = await Queue.work()
      await waitFor(async () => ran.includes('c1') && (await Queue.size()) === 0)
      await pool.query(`UPDATE ${table} SET available_at = now()`)
      await workOff()
      expect([ran.findLast((text) => text[0] === 'a'), ran.includes('b1')]).toEqual(['a2', true])
    })

    test('debounced rows that have waited for longer than their window still run once', async () => {
      const ran: number[] = []
      const Save = defineJob({ name: 'save', uniqueId: () => 'one', handle: (n: number) => ran.push(n) })
      const { pool, table, transaction, rows, workOff } = await boot({
        connections: await connectionsOn(kind),
        jobs: [Save],
      })
      for (const n of [1, 2, 3, 4]) await transaction(() => Save.dispatch(n, { debounce: '1h' }))
      await pool.query(`UPDATE ${table} SET created_at = now() - interval '1 day'`)
      await using _ = await Queue.work()
      await waitFor(async () => (await rows()).length === 0)
      expect([ran, await Queue.counts()]).toMatchObject([[], { delayed: 1 }])
      await transaction(() => Save.dispatch(5, { debounce: 0 }))
      await workOff()
      expect(ran).toEqual([5])
    })

    test('reads the rows of layout 1', async () => {
      const schema = `stored_${++schemas}`
      await postgres.server.sql(readFileSync(fixture('outbox-v1.sql'), 'utf8').replaceAll('stored', schema))
      const { workOff } = await boot({ connections: await connectionsOn(kind) }, { schema })
      expect((await workOff()).sort()).toEqual(['alone', 'done', 'first', 'member', 'second'])
    })
  })

  test('a backlog of one debounce key is dropped but for its ends, on each queue', async () => {
    const Save = defineJob({ name: 'save', debounce: 0, uniqueId: () => 'one', handle: (n: number) => n })
    const connection = memoryConnection()({} as never)
    const push = vi.spyOn(connection, 'push')
    const { transaction, rows } = await boot({ connections: { main: () => connection }, jobs: [Save] })
    await transaction(async () => {
      for (let n = 0; n < 20; n++) await Save.dispatch(n, { queue: n % 2 ? 'odd' : 'even' })
    })
    await using _ = await Queue.work()
    await waitFor(async () => (await rows()).length === 0)
    const pushed = push.mock.calls.flatMap(([jobs]) => jobs.map(({ payload }) => JSON.parse(payload).data))
    expect(pushed).toEqual([0, 1, 18, 19])
  })

  test.each(['Redis', 'Postgres'])('a chain that is under way on %s is not pushed again', async (kind) => {
    const { Ship, pool, table, transaction, rows, seen } = await boot({
      connections: await connectionsOn(kind),
    })
    await transaction(() => Bus.chain([new Ship(1), new Ship(2)]))
    const [row] = await rows()
    const entry = JSON.parse(row.body)
    entry.jobs[1].delay = 3_600_000
    await pool.query(`UPDATE ${table} SET body = $1`, [JSON.stringify(entry)])
    await Queue.work()
    await waitFor(async () => seen().length === 1 && (await Queue.counts()).running === 0)
    await pool.query(`INSERT INTO ${table} (connection, queue, body, attempts) VALUES ('main', '', $1, 1)`, [
      row.body,
    ])
    await waitFor(async () => (await rows()).length === 0)
    expect(await Queue.counts()).toMatchObject({ ready: 0, running: 0, delayed: 1 })
    expect(seen()).toEqual([1])
  })

  describe('the database alone decides', () => {
    test('after an SQL error that the callback catches', async () => {
      const { Ship, transaction, rows } = await boot()
      await transaction((tx) => Ship.dispatch(1).then(() => tx.query('SELECT 1 / 0').catch(() => {})))
      expect(await rows()).toEqual([])
    })

    test('at a savepoint', async () => {
      const { Ship, transaction, workOff } = await boot()
      await transaction(async (tx) => {
        await Ship.dispatch(1)
        await tx.query('SAVEPOINT gift')
        await Ship.dispatch(2)
        await tx.query('ROLLBACK TO gift')
        await Ship.dispatch(3)
      })
      expect(await workOff()).toEqual([1, 3])
    })

    test('in a retry loop, also inside afterCommit', async () => {
      const { Ship, transaction, workOff } = await boot()
      await Queue.afterCommit(async () => {
        for (const end of ['ROLLBACK', 'ROLLBACK', 'COMMIT']) await transaction(() => Ship.dispatch(end), end)
      })
      expect(await workOff()).toEqual(['COMMIT'])
    })

    test('when an independent inner transaction commits, and the outer one fails', async () => {
      const { Ship, transaction, workOff } = await boot()
      const outer = transaction(async () => {
        await transaction(() => Ship.dispatch('inner'))
        await Ship.dispatch('outer')
        await Queue.afterCommit(() => Ship.dispatch('held'))
        throw new Error('Out of stock')
      })
      await expect(outer).rejects.toThrow('Out of stock')
      expect(await workOff()).toEqual(['inner'])
    })

    test('of a dispatch that was not awaited', async () => {
      const { Ship, transaction, workOff } = await boot()
      await transaction(() => void Ship.dispatch(1), 'ROLLBACK')
      await transaction(() => void Ship.dispatch(2))
      expect(await workOff()).toEqual([2])
    })

    test('of a dispatch just as the callback ends, unless it warns', async () => {
      const { Ship, transaction } = await boot()
      const log = captureLog()
      for (let ticks = 0; ticks < 12 && log.mock.calls.length === 0; ticks++) {
        expect(await Queue.size()).toBe(0)
        let late!: Promise<unknown>
        await transaction(() => void (late = afterTicks(ticks, () => Ship.dispatch(ticks))), 'ROLLBACK')
        await late
      }
      expect(JSON.stringify(log.mock.calls)).toContain('outside the transaction')
    })
  })

  test('a bad job, a dropped query and an error of the database all throw at the dispatch', async () => {
    const { Ship, transaction, rows } = await boot()
    class Unlisted extends Ship {}
    await expect(transaction(() => Unlisted.dispatch(1))).rejects.toMatchObject(
      withCode('E_JOB_UNREGISTERED'),
    )
    await expect(Queue.inTransaction((() => {}) as never, () => Ship.dispatch(1))).rejects.toThrow(
      'must return',
    )
    const readOnly = transaction((tx) => tx.query('SET TRANSACTION READ ONLY').then(() => Ship.dispatch(1)))
    await expect(readOnly).rejects.toMatchObject({ code: '25006' })
    expect(await rows()).toEqual([])
  })

  test('a job keeps its id, its Context, its trace and fields that the outbox does not know', async () => {
    const pushed: any[] = []
    const main = (context) => {
      const connection = memoryConnection()(context)
      const push = connection.push.bind(connection)
      return Object.assign(connection, { push: (messages) => (pushed.push(...messages), push(messages)) })
    }
    const { Ship, pool, table, transaction, workOff } = await boot({ connections: { main } })
    const traceparent = `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`
    const addTrace = (message) => void Object.assign(message.trace, { traceparent })
    subscribe('tracing:facade:queue:push:start', addTrace)
    onTestFinished(() => void unsubscribe('tracing:facade:queue:push:start', addTrace))

    const { id } = await Context.run({ tenant: 7 }, () =>
      transaction(() => Ship.dispatch(1, { priority: 3 })),
    )
    await pool.query(`UPDATE ${table} SET body = replace(body, '"tries"', '"newer":true,"tries"')`)
    await workOff()
    expect(pushed).toMatchObject([{ id, priority: 3, newer: true }])
    expect(JSON.parse(pushed[0].payload)).toMatchObject({ context: { tenant: 7 }, trace: { traceparent } })
  })

  test('a row has nothing in plain text that the queue encrypts', async () => {
    const { Ship, transaction, rows, workOff } = await boot({ encryptionKeys: ['k'.repeat(32)] })
    const queueAll = async () => {
      await Ship.dispatch('top secret')
      await Bus.chain([new Ship('top secret')], { onFailure: new Ship('top secret') })
      await Bus.batch([new Ship('top secret')], { onFinish: new Ship('top secret') })
    }
    await Context.run({ token: 'top secret' }, () => transaction(queueAll))
    expect(JSON.stringify(await rows())).not.toContain('top secret')
    expect(await workOff()).toEqual(Array(4).fill('top secret'))
  })

  test('Queue.result waits for a job that is still in the outbox', async () => {
    const { Ship, transaction } = await boot()
    const { id } = await transaction(() => Ship.dispatch({ id: 'other' }, { keepResult: '1h' }))
    await expect(Queue.result(id, { timeout: '100ms' })).rejects.toMatchObject(withCode('E_RESULT_TIMEOUT'))
    await expect(Queue.result('other')).rejects.toMatchObject(withCode('E_JOB_NOT_FOUND'))
    expect((await Promise.all([Queue.result(id), Queue.work()]))[0]).toBe(1)
  })

  test('a delay counts from the dispatch', async () => {
    const { Ship, pool, table, transaction, rows, seen } = await boot()
    await transaction(async () => {
      await Ship.dispatch('due', { delay: '1h' })
      await Ship.dispatch('not due', { delay: '3h' })
    })
    await pool.query(`UPDATE ${table} SET created_at = created_at - interval '2 hours'`)
    await new Promise((onStop) => void Queue.work({ stopWhenEmpty: true, onStop }))
    expect(seen()).toEqual(['due'])
    expect(await Queue.counts()).toMatchObject({ delayed: 1 })
    expect(await rows()).toEqual([])
  })

  test.each(ROUTES)('a waiting worker gets a new row through %s', async (route) => {
    // Only behind PgBouncer may the poll be what finds it.
    const pollInterval = route === 'PgBouncer' ? '50ms' : '1h'
    const { Ship, transaction, seen } = await boot({}, { ...(await postgres.source(route)), pollInterval })
    const listeners =
      "SELECT pid FROM pg_stat_activity WHERE query = 'LISTEN facade_outbox' AND state = 'idle'"
    await transaction(() => Ship.dispatch(1))
    const worker = await Queue.work()
    await waitFor(
      async () => seen().length === 1 && (route === 'PgBouncer' || postgres.server.sql(listeners)),
    )
    await transaction(() => Ship.dispatch(2))
    await waitFor(() => seen().length === 2)
    await worker.stop()
    await waitFor(async () => !(await postgres.server.sql(listeners)))
  })

  test('several applications move each of many rows once', async () => {
    const options = { schema: 'contended' }
    const apps = [await boot({}, options), await boot({}, options), await boot({}, options)]
    const [{ app, Ship, transaction, rows }] = apps
    const ids = Array.from({ length: 700 }, (_, id) => id)
    await app.run(() =>
      transaction(async () => {
        for (const id of ids) await Ship.dispatch(id)
      }),
    )
    await Promise.all(apps.map((each) => each.app.run(() => Queue.work())))
    const seen = () => apps.flatMap((each) => each.seen()).map(Number)
    await waitFor(async () => seen().length >= ids.length && (await rows()).length === 0)
    expect(seen().sort((a, b) => a - b)).toEqual(ids)
  })

  test('rows that cannot be pushed stay, block no other, and fail the health check once overdue', async () => {
    const { app, Ship, pool, table, transaction, rows, seen } = await boot()
    const log = captureLog()
    await transaction(() => Ship.dispatch(1))
    await pool.query(`INSERT INTO ${table} (connection, queue, body)
      VALUES ('main', 'default', '{"v":2}'), ('main', 'default', 'no JSON'), ('gone', 'default', '{}')`)
    await transaction(() => Ship.dispatch(2))
    await Queue.work()
    await waitFor(async () => seen().length === 2 && (await rows())[0].error)
    expect(await rows()).toMatchObject([{ error: expect.stringContaining('format 2') }, {}, { attempts: 0 }])
    await waitFor(() => JSON.stringify(log.mock.calls).includes('cannot be pushed'))

    expect((await app.health()).services.outbox).toEqual({ ok: true })
    await pool.query(`UPDATE ${table} SET created_at = now() - interval '2 minutes'`)
    expect((await app.health()).services.outbox).toEqual({
      ok: false,
      error: withCode('E_OUTBOX_OVERDUE', /1 for the queue 'default' of 'gone', 2 for/),
    })
  })

  test('rows wait while Redis is down, and those of another connection go on', async () => {
    await using redis = await startRedis()
    const connections = { main: memoryConnection(), redis: bullmqConnection({ url: redis.url }) }
    const { app, Ship, transaction, rows, seen } = await boot({ default: 'main', connections })
    captureLog()
    await redis.kill()
    await Queue.work()
    await transaction(() => Ship.dispatch(1, { connection: 'redis' }).then(() => Ship.dispatch(2)))
    await waitFor(async () => seen().length === 1 && (await rows())[0].error)
    await redis.start()
    await waitFor(async () => (await rows()).length === 0)
    expect(await Queue.connection('redis').size()).toBe(1)
    await app.shutdown()
  })

  test('a shared pool that the transaction has exhausted does not deadlock', async () => {
    const pool = new pg.Pool({ connectionString: postgres.server.url, max: 1 })
    onTestFinished(() => pool.end())
    const { Ship, transaction, workOff } = await boot({}, { pool, timeout: '1h' })
    await expect(transaction(() => Ship.dispatch(1))).rejects.toMatchObject(
      withCode('E_QUEUE_FAILED', /facade-queue migrate/),
    )
    await transaction(() => Ship.dispatch(2))
    expect(await workOff()).toEqual([2])
  })

  test.each([false, true])(
    'a shutdown finishes the move that is under way, and starts no other (stopWhenEmpty: %s)',
    async (stopWhenEmpty) => {
      const connection = memoryConnection()({} as never)
      const { app, Ship, transaction, rows } = await boot({ connections: { main: () => connection } })
      await transaction(async () => {
        for (let id = 0; id < 201; id++) await Ship.dispatch(id)
      })
      const push = vi.spyOn(connection, 'push').mockImplementation(() => sleep(300, []))
      const working = Queue.work({ stopWhenEmpty }).catch(() => {})
      await waitFor(() => push.mock.calls.length > 0)
      await Promise.all([app.shutdown(), working])
      const pushed = push.mock.calls.flatMap(([jobs]) => jobs)
      expect(await rows()).toMatchObject(Array(201 - pushed.length).fill({ attempts: 0 }))
    },
  )

  test('under preventStrayCalls(), a worker in memory takes no real rows', async () => {
    const { Ship, transaction, rows } = await boot()
    const log = captureLog()
    await transaction(() => Ship.dispatch(1))
    preventStrayCalls()
    onTestFinished(() => preventStrayCalls(false))
    await expect(transaction(() => Ship.dispatch(2))).rejects.toMatchObject(withCode('E_STRAY_CALL'))
    await Queue.work()
    await waitFor(async () => log.mock.calls.length > 0 || (await rows()).length === 0)
    expect(await rows()).toMatchObject([{ attempts: 0 }])
    await expect(Queue.work({ stopWhenEmpty: true })).rejects.toMatchObject(withCode('E_STRAY_CALL'))
  })

  test('a role that may only dispatch is healthy, and one that may not is not', async () => {
    const schema = 'granted'
    await (await boot({}, { schema })).app.health()
    await postgres.server.sql(`CREATE ROLE producer LOGIN; GRANT USAGE ON SCHEMA ${schema} TO producer;
      GRANT SELECT, INSERT ON ${schema}.queue_outbox TO producer`)
    const { app, Ship, transaction } = await boot(
      {},
      { ...(await postgres.source('a pool', 'producer')), schema },
    )
    await app.run(() => transaction(() => Ship.dispatch(1)))
    expect((await app.health()).services.outbox).toEqual({ ok: true })
    await postgres.server.sql(`REVOKE INSERT ON ${schema}.queue_outbox FROM producer`)
    expect((await app.health()).services.outbox).toMatchObject({
      error: withCode('E_QUEUE_FAILED', /INSERT/),
    })
  })

  test('a table that was dropped is made again, and one of a later layout is refused', async () => {
    const { app, Ship, pool, table, transaction } = await boot({}, { schema: 'reset' })
    await transaction(() => Ship.dispatch(1))
    await pool.query(`DROP TABLE ${table}`)
    expect(await app.health()).toMatchObject({ ok: true })
    await pool.query(`COMMENT ON TABLE ${table} IS 'Facade layout 2'`)
    const older = await boot({}, { schema: 'reset' })
    await expect(older.app.run(() => older.transaction(() => older.Ship.dispatch(1)))).rejects.toThrow(
      'layout 2',
    )
  })

  test('migrate makes the table, and status shows its rows', async () => {
    const run = (...args: string[]) =>
      runScript(new URL('../../src/cli.ts', import.meta.url), {
        args: [...args, '--app', fixture('outbox-app.ts')],
        env: { DATABASE_URL: postgres.server.url },
      })
    expect(await run('migrate')).toMatchObject({ code: 0, stdout: expect.stringContaining('The outbox has') })
    await postgres.server.sql(`INSERT INTO commands.queue_outbox (connection, queue, body, created_at, error)
      VALUES ('main', 'mail', '', now(), NULL), ('main', 'mail', '', '2026-01-01', 'Redis is full.')`)
    const { stdout, stderr } = await run('status')
    expect(stdout).toMatch(/outbox +overdue +paused\n.*\nmail( +0){4} +2 +1 +no/)
    expect(stderr).toContain("1 for mail of the connection 'main'. Redis is full.")
    expect(JSON.parse((await run('status', '--json')).stdout)).toMatchObject([
      { queue: 'default', outbox: 0, overdue: 0 },
      { queue: 'mail', outbox: 2, overdue: 1 },
    ])
  })
})
