import { chownSync, statSync, writeFileSync } from 'node:fs'
import { Socket } from 'node:net'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { FacadeError } from '@facade/core'
import pg from 'pg'
import { hasPgBouncer, selfSignedCertificate, startPgBouncer, startPostgres, startProxy } from 'test-servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createTables, Deadlines, PostgresConnection, schemaOf, sourceOf, sqlOf } from '../src/index.ts'

const block = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)

describe.skipIf(!hasPgBouncer)('a connection to Postgres', () => {
  let server
  beforeAll(async () => void (server = await startPostgres()))
  afterAll(() => server?.stop())

  const UNAVAILABLE = { code: 'E_UNAVAILABLE' }
  const SHORT = new Deadlines(300)

  function connect(options = { url: server.url }, timeout = 20_000) {
    const connection = new PostgresConnection({
      source: sourceOf(options),
      timeout,
      driver: 'test()',
      createError: (kind, message, cause) => new FacadeError(`E_${kind}`, message, cause),
    })
    onTestFinished(() => connection.close())
    return connection
  }

  async function behindProxy() {
    const proxy = await startProxy(server.port)
    onTestFinished(() => proxy.stop())
    return {
      proxy,
      connection: connect({ url: `postgres://postgres:secret@127.0.0.1:${proxy.port}/postgres` }),
    }
  }

  const briefly = (connection, sql) => connection.withSession((session) => session.query(sql), SHORT)

  test.each(['refuse', 'silent', 'drop'])('fails and recovers when the network does: %s', async (mode) => {
    const { proxy, connection } = await behindProxy()
    await connection.query('SELECT 1')
    await proxy.setMode(mode)
    for (let call = 0; call < 2; call++) {
      const error = await briefly(connection, 'SELECT 1').catch((thrown) => thrown)
      expect(error).toMatchObject(UNAVAILABLE)
      expect(error.message).toContain(`Postgres at 127.0.0.1:${proxy.port}`)
      expect(inspect(error, { depth: 9 })).not.toContain('secret')
    }
    await proxy.setMode('pass')
    expect(await connection.query('SELECT $1::int AS n', [2])).toEqual([{ n: '2' }])
  })

  test('a refused statement is FAILED, and its transaction is not left open', async () => {
    const connection = connect()
    const failing = connection.withSession((session) =>
      session.begin().then(() => session.query('SELECT 1/0')),
    )
    await expect(failing).rejects.toMatchObject({ code: 'E_FAILED', cause: { code: '22012' } })
    expect(await connection.query('SELECT 1 AS n')).toEqual([{ n: '1' }])
  })

  test('a time-out cancels the statement, and retires the idle clients', async () => {
    const connection = connect()
    const pid = async () => (await connection.query('SELECT pg_backend_pid() AS pid, pg_sleep(0.05)'))[0].pid
    const before = await Promise.all([pid(), pid(), pid()])
    await expect(briefly(connection, 'SELECT pg_sleep(100)')).rejects.toThrow('within 300 ms')
    const sleeping = `SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'`
    await expect.poll(() => server.sql(sleeping), { timeout: 10_000 }).toBe('0')
    expect(before).not.toContain(await pid())
  })

  test("sends nothing for a call that timed out in the queue of the user's pool, and leaves that open", async () => {
    const pool = new pg.Pool({ connectionString: server.url, max: 1 })
    const connection = connect({ pool })
    const held = await pool.connect()
    await expect(briefly(connection, 'CREATE TABLE late ()')).rejects.toMatchObject(UNAVAILABLE)
    held.release()
    expect(await connection.query(`SELECT to_regclass('late') AS late`)).toEqual([{ late: null }])
    await connection.close()
    expect(pool.listenerCount('error')).toBe(0)
    expect((await pool.query('SELECT 1 AS n')).rows).toEqual([{ n: 1 }])
    await pool.end()
  })

  test('closes while the server is silent', async () => {
    const { proxy, connection } = await behindProxy()
    await Promise.all([connection.query('SELECT 1'), connection.query('SELECT 1')])
    await proxy.setMode('silent')
    const call = connection.query('SELECT 1').catch((error) => error)
    await connection.close()
    expect(await call).toMatchObject(UNAVAILABLE)
    await expect(connection.query('SELECT 1')).rejects.toThrow('is closed')
  })

  test('a client that goes silent in a transaction loses its locks', async () => {
    const { proxy } = await behindProxy()
    const silent = connect({ url: `postgres://postgres@127.0.0.1:${proxy.port}/postgres` }, 2000)
    const lock = 'SELECT pg_advisory_xact_lock(1)'
    const call = silent.withSession(async (session) => {
      await session.begin()
      await session.query(lock)
      await proxy.setMode('silent')
      await session.query('COMMIT')
    })
    await expect(call).rejects.toMatchObject(UNAVAILABLE)
    expect(await connect().query(lock)).toHaveLength(1)
  })

  test.each(['a url', 'PgBouncer'])(
    'a transaction that a blocked event loop outlasts runs again, once: %s',
    async (route) => {
      await using bouncer = await startPgBouncer(server)
      const connection = connect({ url: route === 'a url' ? server.url : bouncer.url }, 2000)
      await server.sql('DROP TABLE IF EXISTS blocked; CREATE TABLE blocked (attempt int)')
      let attempts = 0
      const insert = async (session) => {
        await session.begin()
        await session.query('INSERT INTO blocked VALUES ($1)', [++attempts])
        block(1500)
        await session.query('COMMIT')
      }
      await connection.withSession(insert, new Deadlines(20_000))
      expect(await server.sql('SELECT attempt FROM blocked')).toBe('2')
    },
  )

  test('a session that the server has just closed for being idle is replaced', async () => {
    const connection = connect({ url: `${server.url}?options=-c%20idle_session_timeout%3D100` })
    await connection.query('SELECT 1')
    block(500)
    expect(await connection.query('SELECT 2 AS n')).toEqual([{ n: '2' }])
  })

  test('PgBouncer in statement mode is a lasting error', async () => {
    await using bouncer = await startPgBouncer(server, { pool_mode: 'statement' })
    const call = connect({ url: bouncer.url }).withSession((session) => session.begin())
    await expect(call).rejects.toMatchObject({
      code: 'E_FAILED',
      message: expect.stringContaining('statement pooling'),
    })
  })

  test('a certificate of a private CA is a lasting error, whose remedy works', async () => {
    const directory = await server.sql('SHOW data_directory')
    const { key, cert } = await selfSignedCertificate()
    const { uid, gid } = statSync(directory)
    for (const [name, text] of [
      ['server.key', key],
      ['server.crt', cert],
    ]) {
      writeFileSync(join(directory, name), text, { mode: 0o600 })
      chownSync(join(directory, name), uid, gid)
    }
    await server.sql('ALTER SYSTEM SET ssl = on')
    await server.sql('SELECT pg_reload_conf()')
    await expect.poll(() => server.sql('SHOW ssl'), { timeout: 10_000 }).toBe('on')

    const url = `${server.url}?sslmode=require`
    const ssl = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()'
    const failed = (message) => ({ code: 'E_FAILED', message: expect.stringMatching(message) })
    for (const source of [{ url }, { pool: new pg.Pool({ connectionString: url }) }])
      await expect(connect(source).query(ssl)).rejects.toMatchObject(failed(/not trusted.*sslrootcert=/))
    const trusting = (file) => connect({ url: `${url}&sslrootcert=${join(directory, file)}` }).query(ssl)
    await expect(trusting('absent.crt')).rejects.toMatchObject(failed(/cannot be read.*absent\.crt/))
    expect(await trusting('server.crt')).toEqual([{ ssl: 't' }])
  })

  describe('under a connection limit', () => {
    let roles = 0
    async function limitedTo(limit) {
      const role = `limited_${++roles}`
      await server.sql(`CREATE ROLE ${role} LOGIN CONNECTION LIMIT ${limit}`)
      return server.url.replace('postgres@', `${role}@`)
    }
    const sleep = (connection) => connection.query('SELECT pg_backend_pid() AS pid, pg_sleep(0.01)')
    const burst = (connection) => Promise.all(Array.from({ length: 50 }, () => sleep(connection)))

    test.each([1, 5])('calls wait for one of %i connections', async (limit) => {
      const pool = new pg.Pool({ connectionString: await limitedTo(limit) })
      onTestFinished(() => pool.end())
      for (const connection of [connect({ url: await limitedTo(limit) }), connect({ pool })])
        for (let round = 0; round < 2; round++) expect(await burst(connection)).toHaveLength(50)
      expect(pool.listenerCount('release')).toBe(0)
    })

    test("calls wait behind PgBouncer, whether the limit is its own or the role's", async () => {
      await using full = await startPgBouncer(server, { max_client_conn: 3 })
      await using limited = await startPgBouncer(
        { ...server, url: await limitedTo(5) },
        { server_login_retry: 1 },
      )
      for (const { url } of [full, limited]) expect(await burst(connect({ url }))).toHaveLength(50)
    })

    test('a pool that has taken the whole limit leaves room for another after its burst', async () => {
      const url = await limitedTo(5)
      const [queue, cache] = [connect({ url }), connect({ url })]
      await burst(queue)
      await expect.poll(async () => (await queue.pool()).totalCount).toBeLessThan(3)
      await Promise.all([burst(cache), burst(queue)])
    })

    test('calls that keep coming do not each try to log in', async () => {
      const pool = new pg.Pool({ connectionString: await limitedTo(2) })
      onTestFinished(() => pool.end())
      const connection = connect({ pool })
      const connectClient = vi.spyOn(pg.Client.prototype, 'connect')
      onTestFinished(() => connectClient.mockRestore())
      const caller = async () => {
        for (let call = 0; call < 20; call++) await sleep(connection)
      }
      await Promise.all(Array.from({ length: 10 }, caller))
      expect(connectClient.mock.calls.length).toBeLessThan(60)
    })

    test('a login that hangs does not hold up the calls that come after its own has timed out', async () => {
      const silent = Object.assign(new Socket(), { connect: vi.fn() })
      const sockets = [new Socket(), silent]
      const stream = () => sockets.shift() ?? new Socket()
      const pool = new pg.Pool({ connectionString: await limitedTo(0), stream })
      onTestFinished(() => (silent.destroy(), pool.end()))
      const connection = connect({ pool }, 3000)
      await expect(sleep(connection)).rejects.toMatchObject(UNAVAILABLE)
      expect(silent.connect).toHaveBeenCalled()
      await server.sql(`ALTER ROLE limited_${roles} CONNECTION LIMIT 1`)
      expect(await sleep(connection)).toHaveLength(1)
    })

    test('maxConnections bounds the pool', async () => {
      const rows = await burst(connect({ url: server.url, maxConnections: 2 }))
      expect(new Set(rows.map(([{ pid }]) => pid)).size).toBe(2)
    })

    test('a call that gets none in time names the limit, and the next gets one that was freed', async () => {
      const url = await limitedTo(1)
      const other = new pg.Client(url)
      await other.connect()
      const connection = connect({ url })
      const patient = connection.query('SELECT 1 AS n')
      await expect.poll(() => connection.limit.refusal, { timeout: 10_000 }).toBeDefined()
      await expect(briefly(connection, 'SELECT 1')).rejects.toMatchObject({
        ...UNAVAILABLE,
        message: expect.stringMatching(/too many connections.*maxConnections/),
        cause: { code: '53300' },
      })
      await other.end()
      expect(await patient).toEqual([{ n: '1' }])
    })
  })

  describe('tables', () => {
    function layoutIn(name) {
      const schema = schemaOf(name)
      const statements = [`CREATE TABLE IF NOT EXISTS ${schema.quoted}.things (id int PRIMARY KEY)`]
      return {
        schema,
        version: 1,
        tables: ['things'],
        statements,
        setUpStep: 'the SQL that testSql() returns',
      }
    }

    function create(url, layout) {
      const connection = connect({ url })
      return connection.withSession((session) => createTables(session, layout, connection.errors))
    }

    test('are made once when many start together, also behind PgBouncer', async () => {
      const bouncer = await startPgBouncer(server)
      onTestFinished(() => bouncer.stop())
      const layout = layoutIn('At "once"')
      await Promise.all(
        Array.from({ length: 12 }, (_, n) => create(n % 2 ? server.url : bouncer.url, layout)),
      )
      expect(await server.sql('SELECT count(*) FROM "At ""once""".things')).toBe('0')
    })

    test('need no privilege once they exist, and none on the database once the schema does', async () => {
      await server.sql('CREATE ROLE app LOGIN; CREATE SCHEMA own AUTHORIZATION app')
      const url = server.url.replace('postgres@', 'app@')
      await expect(create(url, layoutIn('given'))).rejects.toThrow('Run the SQL that testSql() returns')
      await server.sql(sqlOf(layoutIn('given')))
      await create(url, layoutIn('given'))
      await create(url, layoutIn('own'))
    })

    test('of a later layout are refused', async () => {
      await server.sql(sqlOf({ ...layoutIn('later'), version: 2 }))
      await expect(create(server.url, layoutIn('later'))).rejects.toThrow('has layout 2')
    })
  })
})
