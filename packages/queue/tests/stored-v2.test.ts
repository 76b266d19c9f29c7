// What steps, results and encryption leave in Redis and Postgres.

import { readFileSync } from 'node:fs'
import { Context } from '@facade/core'
import { pushTask } from '@facade/core/support'
import { Bus, Job, Queue, type RunningJobContext } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { postgresConnection } from '@facade/queue/postgres'
import { hasPostgres, hasRedis, waitFor } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { emptied, useRedis } from './bullmq/helpers.ts'
import { bootQueue, captureLog, withCode } from './helpers.ts'
import { usePostgres } from './postgres/helpers.ts'

const stored = JSON.parse(readFileSync(new URL('fixtures/stored-v2.json', import.meta.url), 'utf8'))
const encryptionKeys = [stored.key]

async function expectStoredResults() {
  const results = await Promise.all(Object.keys(stored.results).map((id) => Queue.result(id)))
  expect(results).toEqual([new Date(0), undefined, 'secret'])
}

class Reset extends Job<{ link: string; fails?: boolean }> {
  static keepResult = '1h'

  async handle({ step, batch }: RunningJobContext) {
    await step('SECRET name', () => 'SECRET step')
    if (this.data.link.endsWith('adds')) await (await batch()).add([new Reset({ link: 'SECRET added' })])
    if (this.data.fails) throw new Error('boom')
    return 'SECRET result'
  }
}

/** Leaves a job in each state, and callbacks and results, all of which hold the word. */
async function storeSecrets() {
  captureLog()
  const [job, failing] = [false, true].map((fails) => new Reset({ link: 'SECRET data', fails }))
  await Context.run({ token: 'SECRET context' }, async () => {
    await Queue.push(job)
    await pushTask({ name: 'mail', handle() {} }, 'SECRET task', { queue: 'unread' })
    await Bus.chain([failing, job], { onFailure: failing })
    await Bus.batch([new Reset({ link: 'SECRET adds' }), failing], { allowFailures: true, onSuccess: job })
  })
  await Queue.work()
  await emptied()
  expect(await Queue.failed()).toHaveLength(3)
}

describe.skipIf(!hasRedis)('Redis', () => {
  const redis = useRedis()
  const boot = (jobs, keys = encryptionKeys) =>
    bootQueue({
      jobs,
      encryptionKeys: keys,
      connections: { redis: bullmqConnection({ url: redis.server.url }) },
    })

  test('jobs of format 2 and results of format 1 are still read', async () => {
    const ran = []
    class Ship extends Job<{ orderId: number }> {
      async handle({ step }: RunningJobContext) {
        const steps = [await step('charge', () => 'ran'), await step('mail', () => 'ran')]
        return ran.push([this.data.orderId, ...steps, Context.get('user')])
      }
    }
    await boot([Ship])
    for (const [jobId, data] of Object.entries(stored.jobs))
      await redis.plainQueue().add('Ship', data, { jobId: `job-${jobId}` })
    for (const [id, result] of Object.entries(stored.results))
      await redis.admin.set(`bull#1:result:default:${id}`, JSON.stringify(result))
    await Queue.work()
    await emptied()
    expect(ran).toEqual([
      [1, new Date(0), undefined, undefined],
      [2, 'ran', 'ran', undefined],
      [3, new Date(0), undefined, 7],
    ])
    expect(await Queue.result('job-keepResult')).toBe(2)
    await expectStoredResults()

    await redis.admin.set('bull#1:result:default:later', '{"v":2}')
    await expect(Queue.result('later')).rejects.toMatchObject(withCode('E_JOB_UNREADABLE', /Upgrade/))
  })

  test.each([
    ['nothing of the user is readable with a key', encryptionKeys, 0],
    ['all of it is without one', [], 7],
  ])('%s', async (_, keys, count) => {
    await boot([Reset], keys)
    const monitor = await redis.admin.monitor()
    let traffic = ''
    monitor.on('monitor', (_time, args) => (traffic += args.join(' ')))
    await storeSecrets()
    await redis.admin.echo('the end')
    await waitFor(() => traffic.includes('echo the end'))
    monitor.disconnect()
    expect(new Set(traffic.match(/SECRET (?!adds)[a-z]+/g)).size).toBe(count)
  })

  test('a changed ciphertext fails its job', async () => {
    captureLog()
    await boot([Reset])
    const { encrypted } = stored.jobs.encrypted
    for (const changed of [encrypted.replace(/(?<=^.{30})./, (c) => (c === 'A' ? 'B' : 'A')), '', 7])
      await redis.plainQueue().add('Reset', { v: 2, encrypted: changed })
    await Queue.work()
    await emptied()
    const failure = { data: undefined, error: { message: expect.stringMatching(/has been changed/) } }
    expect(await Queue.failed()).toMatchObject([failure, failure, failure])
  })

  test("a job's ciphertext cannot be read as another job's", async () => {
    captureLog()
    await boot([Reset])
    const { id } = await Reset.dispatch({ link: 'SECRET' })
    const queue = redis.plainQueue()
    const job = await queue.getJob(id)
    await job.remove()
    await queue.add('Reset', job.data, { jobId: 'other' })
    await queue.add('Other', job.data, { jobId: id })
    await Queue.work()
    await emptied()
    const failure = { data: undefined, error: { message: expect.stringMatching(/another job/) } }
    expect(await Queue.failed()).toMatchObject([failure, failure])
  })

  test("a result's ciphertext cannot be read as another job's", async () => {
    await boot([Reset])
    const { id } = await Reset.dispatch({ link: '' })
    await Queue.work()
    await Queue.result(id)
    await redis.admin.rename(`bull#1:result:default:${id}`, 'bull#1:result:default:other')
    await expect(Queue.result('other')).rejects.toMatchObject(withCode('E_JOB_UNREADABLE', /another job/))
  })
})

describe.skipIf(!hasPostgres)('Postgres', () => {
  const postgres = usePostgres()
  const sql = (text: string) => postgres.server.sql(text)
  const boot = (schema: string, keys = encryptionKeys, url = postgres.server.url) =>
    bootQueue({
      jobs: [Reset],
      encryptionKeys: keys,
      connections: { main: postgresConnection({ url, schema }) },
    })

  test('results of format 1 are still read, and a new one removes those that have expired', async () => {
    await boot('stored')
    await Queue.size()
    const rows = Object.entries(stored.results).map(
      ([id, result]) => `('default:${id}', '${JSON.stringify(result)}', 'infinity')`,
    )
    await sql(`SET search_path = stored; ${stored.table};
      INSERT INTO facade_results VALUES ${rows.join()}, ('default:expired', '{"v":1}', now())`)
    await expectStoredResults()
    const { id } = await Reset.dispatch({ link: '' })
    await Queue.work()
    await Queue.result(id)
    expect(await sql('SELECT key FROM stored.facade_results')).not.toContain('expired')
  })

  test.each([
    ['nothing of the user is readable with a key', encryptionKeys, 0],
    ['all of it is without one', [], 6],
  ])('%s', async (_, keys, count) => {
    const schema = `secrets_${count}`
    await boot(schema, keys)
    await storeSecrets()
    const dump = await sql(`SELECT schema_to_xml('${schema}', true, false, '')`)
    expect(new Set(dump.match(/SECRET [a-z]+/g)).size).toBe(count)
  })

  test('a role that may not create the table of results runs other jobs, and is told what to run', async () => {
    const app = await boot('granted')
    await Queue.size()
    await app.shutdown()
    await sql(`CREATE ROLE app LOGIN; GRANT USAGE ON SCHEMA granted TO app;
      GRANT ALL ON ALL TABLES IN SCHEMA granted TO app; GRANT USAGE ON ALL SEQUENCES IN SCHEMA granted TO app`)
    await boot('granted', [], postgres.server.url.replace('postgres@', 'app@'))
    await pushTask({ name: 'mail', handle() {} }, 'data')
    expect(await Queue.size()).toBe(1)
    await expect(Queue.result('any')).rejects.toMatchObject(
      withCode('E_QUEUE_FAILED', /facade-queue migrate/),
    )
  })
})
