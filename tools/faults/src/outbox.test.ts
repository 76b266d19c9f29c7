import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Queue } from '@facade/queue'
import { hasPostgres, hasRedis, spawnScript, startPostgres, startRedis, waitFor } from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import { readJournal } from './journal.ts'
import { createOutboxApp } from './outbox-app.ts'
import { note, processFile, size } from './size.ts'

const COMMITS = size(250, 5000)
const ROLLBACKS = COMMITS / 5
/** In each round one producer and one worker are killed. */
const ROUNDS = size(2, 20)
/** Redis is killed in each of these rounds, and is down for the whole of the next one's orders. */
const OUTAGES = size([0], [5, 13])
const PATIENTLY = { timeout: 120_000, interval: 25 }

test.skipIf(!hasPostgres || !hasRedis)(
  'every committed order runs its job, and no other order does',
  async () => {
    await using postgres = await startPostgres({ settings: { fsync: 'on' } })
    await using redis = await startRedis({ args: ['--appendonly', 'yes', '--appendfsync', 'always'] })
    const directory = mkdtempSync(join(tmpdir(), 'facade-outbox-'))
    onTestFinished(() => rmSync(directory, { recursive: true }))
    const journal = join(directory, 'journal')
    writeFileSync(journal, '')
    await postgres.sql(
      'CREATE TABLE orders (id text); CREATE TABLE tickets (id serial PRIMARY KEY, commits boolean)',
    )
    const count = async (table: string) => Number(await postgres.sql(`SELECT count(*) FROM ${table}`))

    await using processes = new AsyncDisposableStack()
    const start = (role: string) =>
      processes.use(spawnScript(processFile(`outbox-${role}`), { args: [postgres.url, redis.url, journal] }))
    const producers = [start('producer'), start('producer')]
    const workers = [start('worker'), start('worker')]
    const allStarted = (children: typeof workers) =>
      Promise.all(children.map((child) => child.waitForLine('started', PATIENTLY)))
    async function replace(children: typeof workers, role: string) {
      const victim = children.shift()!
      victim.kill('SIGKILL')
      expect(await victim.exited).toMatchObject({ signal: 'SIGKILL' })
      children.push(start(role))
    }

    const perRound = (COMMITS + ROLLBACKS) / ROUNDS
    let mostRows = 0
    for (let round = 0; round < ROUNDS; round++) {
      const isRedisDown = OUTAGES.includes(round - 1)
      await allStarted(isRedisDown ? producers : [...producers, ...workers])
      await postgres.sql(
        `INSERT INTO tickets (commits) SELECT n % 6 <> 0 FROM generate_series(1, ${perRound}) AS n`,
      )
      await waitFor(async () => (await count('tickets')) < perRound * 0.7, PATIENTLY)
      await Promise.all([
        replace(producers, 'producer'),
        replace(workers, 'worker'),
        OUTAGES.includes(round) && redis.kill(),
      ])
      await waitFor(async () => (await count('tickets')) === 0, PATIENTLY)
      if (!isRedisDown) continue
      mostRows = Math.max(mostRows, await count('facade.queue_outbox'))
      await redis.start()
    }

    await using app = await createOutboxApp(postgres.url, redis.url)
    await waitFor(
      async () => (await count('facade.queue_outbox')) === 0 && (await Queue.size()) === 0,
      PATIENTLY,
    )
    const orders = (await postgres.sql('SELECT id FROM orders')).split('\n')
    const histories = readJournal(journal)
    const written = Number(await postgres.sql('SELECT last_value FROM facade.queue_outbox_id_seq'))
    note('The outbox', {
      committed: orders.length,
      rolledBack: ROLLBACKS,
      cutOffByAKill: written - COMMITS - ROLLBACKS,
      mostRowsInAnOutage: mostRows,
      ranMoreThanOnce: [...histories.values()].filter(({ ends }) => ends.length > 1).length,
    })

    expect(orders).toHaveLength(COMMITS)
    expect(written).toBeGreaterThanOrEqual(COMMITS + ROLLBACKS)
    expect(mostRows).toBeGreaterThanOrEqual(COMMITS / ROUNDS)
    expect([...histories.keys()].sort()).toEqual(orders.sort())
    expect([...histories.values()].filter(({ ids }) => ids.size > 1)).toEqual([])
    expect(await Queue.failed()).toEqual([])
    expect(await app.health()).toMatchObject({ ok: true })
  },
)
