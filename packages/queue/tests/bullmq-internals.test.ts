// Each test stands for a release of BullMQ that has changed something of which the driver makes use.
import { createRequire } from 'node:module'
import { Bus, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { Queue as PlainQueue, Worker } from 'bullmq'
import { Redis } from 'ioredis'
import { hasRedis, startRedis, waitFor } from 'test-servers'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { bootQueue, captureLog, shop, withCode } from './helpers.ts'

const REFUSAL = withCode(
  'E_QUEUE_UNSUPPORTED',
  new RegExp(`npm install bullmq@${manifest.peerDependencies.bullmq}$`),
)

function change(target, name, replace) {
  const original = target[name]
  const replacement = replace(original)
  if (replacement) target[name] = replacement
  else delete target[name]
  onTestFinished(() => void (target[name] = original))
}

function rewriteScripts(rewrite: (lua: string, name: string) => string) {
  for (const script of Object.values<any>(createRequire(import.meta.url)('bullmq/dist/cjs/scripts')))
    change(script, 'content', (lua) => rewrite(lua, script.name))
}

describe.skipIf(!hasRedis)('a BullMQ that', () => {
  let server: Awaited<ReturnType<typeof startRedis>>
  let admin: Redis
  let backend: object

  beforeAll(async () => {
    server = await startRedis()
    admin = new Redis(server.url)
    const queue = new PlainQueue('plain', { connection: admin })
    backend = Object.getPrototypeOf(queue.getBackend())
    await queue.waitUntilReady()
    await queue.close()
  })
  afterAll(() => (admin.disconnect(), server.stop()))
  beforeEach(() => admin.flushall())

  const boot = (jobs) => bootQueue({ jobs, connections: { redis: bullmqConnection({ url: server.url }) } })
  const changeArguments = (alter) => (add) =>
    function (...args) {
      return add.apply(this, alter(...args))
    }

  test.each([
    ['adds jobs by another method', () => undefined],
    ['sends them by another way', () => async () => 'id'],
    [
      'encodes their data again',
      changeArguments((client, job, ...rest) => [
        client,
        { ...job, data: JSON.stringify(job.data) },
        ...rest,
      ]),
    ],
    [
      'does not hold back the later steps of a chain',
      changeArguments((client, job, id) => [client, job, id]),
    ],
  ])('%s is refused, and nothing is queued', async (_, replace) => {
    const { Ship, jobs } = shop()
    change(backend, 'addJobToTransaction', replace)
    await boot(jobs)
    await expect(Bus.chain([new Ship(1), new Ship(2)])).rejects.toMatchObject(REFUSAL)
    expect(await admin.dbsize()).toBe(0)
  })

  test('answers an addition with a code does not pass for one that queued the job', async () => {
    const { Ship, jobs } = shop()
    rewriteScripts((lua, name) => (name.startsWith('addStandardJob') ? 'return -9' : lua))
    await boot(jobs)
    for (const call of [() => Ship.dispatch(), () => Bus.chain([new Ship()]), () => Bus.batch([new Ship()])])
      await expect(call()).rejects.toMatchObject(withCode('E_QUEUE_FAILED', /did not add a job.*-9/))
  })

  test("answers a callback's addition with a code leaves the callback to be queued later", async () => {
    const { Ship, Refund, jobs } = shop()
    rewriteScripts((lua, name) =>
      name.startsWith('addStandardJob') ? `if ARGV[2]:find('callback') then return -9 end\n${lua}` : lua,
    )
    captureLog()
    await boot(jobs)
    const { id } = await Bus.batch([new Ship()], { onSuccess: new Refund('callback') })
    const statuses = []
    await Queue.work({ onAttempt: ({ status }) => statuses.push(status) })
    await waitFor(() => statuses.length > 0)
    expect([statuses, await admin.hexists(`bull#1:batch:${id}`, 'onSuccess')]).toEqual([['abandoned'], 1])
  })

  test.each(['"defa"', '"stc"', '"ats"', ':lock', 'job stalled more'])(
    'has renamed %s is refused',
    async (text) => {
      rewriteScripts((lua) => lua.replaceAll(text, text.toUpperCase()))
      await boot([])
      await expect(Queue.work()).rejects.toMatchObject(REFUSAL)
    },
  )

  test.each(['processJob', 'handleFailed', 'moveToActive'])('has no Worker.%s is refused', async (method) => {
    change(Worker.prototype, method, () => undefined)
    await boot([])
    await expect(Queue.work()).rejects.toMatchObject(REFUSAL)
  })

  test("keeps a child's result under another key still runs every step of a chain", async () => {
    const { Ship, jobs, ran } = shop()
    rewriteScripts((lua) => lua.replaceAll(':processed', ':results'))
    change(backend, 'getProcessedChildrenValues', () => (id) => admin.hgetall(`bull:default:${id}:results`))
    await boot(jobs)
    await Bus.chain([new Ship(1), new Ship(2)])
    await Queue.work()
    await waitFor(async () => (await Queue.size()) === 0)
    expect(ran).toHaveLength(2)
  })
})
