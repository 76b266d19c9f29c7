// What a worker may still store of a job that has gone to another worker.

import { execFileSync } from 'node:child_process'
import { Job, Queue, type RunningJobContext } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { postgresConnection } from '@facade/queue/postgres'
import { hasPostgres, hasRedis, waitFor } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { useRedis } from './bullmq/helpers.ts'
import { bootQueue, captureLog } from './helpers.ts'
import { usePostgres } from './postgres/helpers.ts'

const NEWER = '{"v":2,"steps":[{"name":"newer"}]}'

/** Blocks this process, as the pause that costs a worker its lock does. */
const runBlocking = (script: string) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname })

function redisServer() {
  const redis = useRedis()
  return {
    connect: () => bullmqConnection({ url: redis.server.url }),
    takeOver: (id: string) =>
      runBlocking(`import { Redis } from 'ioredis'
        const client = new Redis('${redis.server.url}')
        await client.set('bull:default:${id}:lock', 'another worker')
        await client.hset('bull:default:${id}', 'data', '${NEWER}')
        await client.quit()`),
    payloadOf: (id: string) => redis.admin.hget(`bull:default:${id}`, 'data'),
    resultOf: (id: string) => redis.admin.get(`bull#1:result:default:${id}`),
  }
}

function postgresServer() {
  const postgres = usePostgres()
  return {
    connect: () => postgresConnection({ url: postgres.server.url, schema: 'locks' }),
    takeOver: (id: string) =>
      runBlocking(`import pg from 'pg'
        const pool = new pg.Pool({ connectionString: '${postgres.server.url}' })
        await pool.query("UPDATE locks.job SET lock_token = 'another worker', data = to_jsonb($1::text) WHERE id = '${id}'", ['${NEWER}'])
        await pool.end()`),
    payloadOf: (id: string) => postgres.server.sql(`SELECT data #>> '{}' FROM locks.job WHERE id = '${id}'`),
    resultOf: (id: string) =>
      postgres.server.sql(`SELECT result FROM locks.facade_results WHERE key = 'default:${id}'`),
  }
}

for (const [name, isInstalled, useServer] of [
  ['Redis', hasRedis, redisServer],
  ['Postgres', hasPostgres, postgresServer],
] as const) {
  describe.skipIf(!isInstalled)(`a worker that loses its lock on ${name}`, { timeout: 30_000 }, () => {
    const server = useServer()

    /** Runs one attempt, and gives the job's id. */
    async function run(handle: (context: RunningJobContext) => unknown) {
      class Slow extends Job {
        handle(context: RunningJobContext) {
          return handle(context)
        }
      }
      captureLog()
      await bootQueue({ jobs: [Slow], connections: { main: server.connect() } })
      // This makes the table of results on Postgres.
      await expect(Queue.result('none')).rejects.toThrow(/has no job/)
      const { id } = await Slow.dispatch(undefined, { keepResult: '1h' })
      let hasEnded = false
      await Queue.work({ onAttempt: () => (hasEnded = true) })
      await waitFor(() => hasEnded, { timeout: 20_000 })
      return id
    }

    test('stores no step, starts no other, and aborts the signal', async () => {
      const seen = []
      const id = await run(async ({ id, step, signal }) => {
        await step('first', () => void server.takeOver(id)).catch(({ code }) => seen.push(code))
        await step('second', () => seen.push('second')).catch(() => seen.push(signal.aborted))
      })
      expect([seen, await server.payloadOf(id)]).toEqual([['E_JOB_INTERRUPTED', true], NEWER])
    })

    test("does not write over the newer worker's steps if it pauses while it stores one", async () => {
      const id = await run(({ id, step }) => step('first', () => void setImmediate(server.takeOver, id)))
      expect(await server.payloadOf(id)).toBe(NEWER)
    })

    test('stores no result', async () => {
      const id = await run(({ id }) => (server.takeOver(id), 'partial'))
      expect(await server.resultOf(id)).toBeFalsy()
    })
  })
}
