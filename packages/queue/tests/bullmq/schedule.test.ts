import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { Queue, Schedule } from '@facade/queue'
import { Redis } from 'ioredis'
import { addDocumentedUser, hasRedis, runScript, spawnScript, startRedis, waitFor } from 'test-servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { backendKey } from '../../src/dispatch/app-backend.ts'
import { emptied, useRedis } from './helpers.ts'

const CLI = new URL('../../src/cli.ts', import.meta.url)
const APP = ['--app', fileURLToPath(new URL('../fixtures/schedule-app.ts', import.meta.url))]

async function startWorker(url: string, ...args: string[]) {
  const child = spawnScript(CLI, { args: ['work', ...APP, ...args], env: { REDIS_URL: url } })
  onTestFinished(() => child.stop())
  await child.waitForLine('Working on', { timeout: 60_000 })
  return child
}

test('the command lists the next runs, and needs no server', async () => {
  const { stdout } = await runScript(CLI, { args: ['schedule', ...APP] })
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/Z +beat +every 200ms +queue=default$/),
    expect.stringMatching(/-12-31T15:00:00.000Z +new year +0 0 1 1 \* Asia\/Tokyo +queue=greetings$/),
    '',
  ])
  const json = await runScript(CLI, { args: ['schedule', '--json', ...APP] })
  expect(JSON.parse(json.stdout)).toMatchObject([{ name: 'beat' }, { name: 'new year' }])
})

test('run runs a task in the command if its connection is in memory, and exits with its result', async () => {
  const app = fileURLToPath(new URL('../fixtures/deploy-app.ts', import.meta.url))
  const env = { DEPLOY: JSON.stringify({ tasks: { report: { every: '1d' }, broken: { every: '1d' } } }) }
  const run = (...names: string[]) => runScript(CLI, { args: ['run', ...names, '--app', app], env })
  expect(await run('report')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^ran report \d+\nRan +report/),
  })
  expect(await run('broken')).toMatchObject({ code: 1, stderr: expect.stringContaining('boom') })
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('name of one task') })
}, 90_000)

describe.skipIf(!hasRedis)('a schedule on Redis', () => {
  const redis = useRedis()

  test('three workers queue each tick once, through kills and a restart', { timeout: 180_000 }, async () => {
    await using server = await startRedis({ args: ['--appendonly', 'yes', '--appendfsync', 'always'] })
    const workers = await Promise.all([1, 2, 3].map(() => startWorker(server.url)))
    const replace = async (index: number) => {
      await workers[index].stop()
      workers[index] = await startWorker(server.url)
      await sleep(500)
    }
    await replace(0)
    await replace(1)
    await server.kill()
    await sleep(1500)
    await workers[1].stop()
    await server.start()
    const restartedAt = Date.now()

    const admin = new Redis(server.url)
    onTestFinished(() => admin.disconnect())
    const added = async () => {
      const events = await admin.xrange('bull:default:events', '-', '+')
      const ids = events.filter(([, fields]) => fields[1] === 'added').map(([, fields]) => fields[3])
      return ids.map((id) => Number(id.split('-').at(-1))).sort((a, b) => a - b)
    }
    await waitFor(async () => (await added()).at(-1) > restartedAt + 3000, { timeout: 60_000 })
    await replace(2)
    const until = Date.now()
    await waitFor(async () => (await added()).at(-1) > until + 500, { timeout: 60_000 })

    const ticks = (await added()).filter((tick) => tick < until)
    expect(ticks.length).toBeGreaterThan(25)
    expect(ticks).toEqual(ticks.map((_, index) => ticks[0] + index * 200))
    expect(workers[0].stdout).toMatch(/completed +beat/)
  })

  test('--no-schedule queues nothing', { timeout: 90_000 }, async () => {
    await startWorker(redis.server.url, '--no-schedule')
    await sleep(600)
    expect(await redis.admin.keys('*schedule*')).toEqual([])
  })

  test('run queues a task now, unless its last run has not ended', { timeout: 90_000 }, async () => {
    const run = (name: string) =>
      runScript(CLI, { args: ['run', name, ...APP], env: { REDIS_URL: redis.server.url } })
    expect(await run('new year')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^Queued +new year .*queue=greetings/),
    })
    expect(await run('new year')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('last run has not ended'),
    })
    expect(await run('nope')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("has 'beat', 'new year'"),
    })
    expect(await redis.plainQueue('greetings').count()).toBe(1)
    expect(await redis.admin.exists('bull#1:ticks')).toBe(0)
  })

  test('--stop-when-empty runs what is due, and ends', { timeout: 90_000 }, async () => {
    const { stdout } = await (await startWorker(redis.server.url, '--stop-when-empty')).exited
    expect(stdout.match(/completed +beat/g)).toHaveLength(1)
  })

  test('the markers of past ticks do not pile up, also for the user with the least permissions', async () => {
    const url = await addDocumentedUser(redis.server, 'queue')
    const connection = (await redis.boot([], { url })).make(backendKey).open(undefined)
    Schedule.call('beat', () => {}, { every: '1d' })
    await Queue.work()
    const beat = async (at: number) => {
      const message = {
        id: `beat-${at}`,
        name: 'beat',
        queue: 'default',
        payload: '{"v":1}',
        delay: 0,
        tries: 1,
      }
      await connection.pushTick(message, { task: 'beat', at, keepFor: 1000 })
      await emptied()
    }
    for (let at = 0; at < 20; at++) await beat(at)
    await sleep(1100)
    await beat(20)
    expect(await redis.admin.keys('*beat*')).toEqual(['bull:default:beat-20'])
    expect(await redis.admin.keys('*claims*')).not.toContain('bull#1:claims:19')
    expect(await redis.admin.hgetall('bull#1:ticks')).toEqual({ beat: '20' })
  })

  test('a tick that a server has claimed for another queue, and then not queued, is not lost', async () => {
    const connection = (await redis.boot([])).make(backendKey).open(undefined)
    await redis.admin.hset('bull#1:claims:1000', 'beat', 7)
    const message = { id: 'beat', name: 'beat', queue: 'default', payload: '{"v":1}', delay: 0, tries: 1 }
    expect(await connection.pushTick(message, { task: 'beat', at: 1000, keepFor: 60_000 })).toBe('queued')
  }, 60_000)

  test('a server does not catch up on a tick whose job is gone', async () => {
    await redis.boot([])
    Schedule.call('rare', () => {}, { every: '10000d', catchUp: '10000d' })
    expect(await Schedule.runDue()).toEqual(['rare'])
    await redis.plainQueue().obliterate()
    expect([await Schedule.runDue(), await Queue.size()]).toEqual([[], 0])
  })
})
