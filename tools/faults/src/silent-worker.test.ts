import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { Job, Queue, QueueServiceProvider } from '@facade/queue'
import { postgresConnection, type PostgresConnectionOptions } from '@facade/queue/postgres'
import pg from 'pg'
import { hasPgBouncer, startPgBouncer, startPostgres, startProxy, waitFor } from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import { note, size } from './size.ts'

const JOBS = size(20, 200)
const PATIENTLY = { timeout: 60_000 }

/** Holds the first statement that makes a delayed job ready, with that job's row locked, until `gate` is emptied. */
const GATE = `
  CREATE TABLE gate AS SELECT;
  CREATE FUNCTION wait_at_gate() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      WHILE EXISTS (SELECT FROM public.gate) LOOP PERFORM pg_sleep(0.01); END LOOP;
      RETURN NULL;
    END $$;
  CREATE TRIGGER gate AFTER UPDATE ON bullmq.job FOR EACH ROW WHEN (old.state = 'delayed') EXECUTE FUNCTION wait_at_gate()`

test.skipIf(!hasPgBouncer).each(['a url', 'a pool', 'PgBouncer'])(
  'workers go on when the network of one goes silent before its COMMIT, through %s',
  async (route) => {
    await using server = await startPostgres()
    await using bouncer = await startPgBouncer(server)
    const url = new URL(route === 'PgBouncer' ? bouncer.url : server.url)
    await using proxy = await startProxy(Number(url.port))
    instance(loggerKey, { log: () => {} })

    const ran: number[] = []
    class Count extends Job<number> {
      handle() {
        ran.push(this.data)
      }
    }
    function boot(port: number | string) {
      const connectionString = url.href.replace(url.port, String(port))
      let source: PostgresConnectionOptions = { url: connectionString }
      if (route === 'a pool') {
        const pool = new pg.Pool({ connectionString }).on('error', () => {})
        onTestFinished(() => pool.end())
        source = { pool }
      }
      const connections = { main: postgresConnection({ ...source, stallTimeout: '2s' }) }
      return createApp({
        providers: [QueueServiceProvider],
        config: { queue: { connections, jobs: [Count] } },
      })
    }
    await using healthy = await boot(url.port)
    await using silent = await boot(proxy.port)

    const jobs = Array.from({ length: JOBS }, (_, index) => new Count(index))
    await healthy.run(() => Queue.bulk(jobs, { delay: '1ms' }))
    await server.sql(GATE)
    await silent.run(() => Queue.work())
    await waitFor(
      () => server.sql("SELECT pid FROM pg_stat_activity WHERE wait_event = 'PgSleep'"),
      PATIENTLY,
    )
    await proxy.setMode('silent')
    await server.sql('DELETE FROM gate')

    const startedAt = performance.now()
    await healthy.run(() => Queue.work({ concurrency: 8 }))
    await waitFor(() => ran.length > 0, PATIENTLY)
    note(`A silent worker, through ${route}`, {
      secondsUntilOthersGoOn: (performance.now() - startedAt) / 1000,
    })
    await waitFor(async () => (await healthy.run(() => Queue.size())) === 0, PATIENTLY)
    expect(ran.toSorted((a, b) => a - b)).toEqual(jobs.map(({ data }) => data))
    await proxy.setMode('refuse')
  },
)
