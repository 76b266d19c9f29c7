import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { Bus, Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { runJob } from '@facade/queue/testing'
import { expect, test } from 'vitest'

const boot = (section: object = {}) =>
  createApp({ providers: [QueueServiceProvider], config: { queue: section } })

class Ship extends Job<any> {
  handle() {}
}

const SLIPS: [string, () => Promise<unknown>, RegExp][] = [
  ['the config', () => boot({ job: [] }), /'jobs'/],
  [
    'bullmqConnection()',
    () => boot({ connections: { a: bullmqConnection({ maxStall: 1 }) } }),
    /'maxStalls'/,
  ],
  [
    'a static',
    () =>
      boot({
        jobs: [
          class Slow extends Ship {
            static timout = 5
          },
        ],
      }),
    /'timeout'/,
  ],
  ['dispatch()', () => boot({ jobs: [Ship] }).then(() => Ship.dispatch(1, { attempts: 3 })), /'tries'/],
  ['a faked dispatch()', () => Bus.fake().dispatch(new Ship(1), { attempts: 3 }), /'tries'/],
  ['later()', () => Queue.fake().later(1, new Ship(1), { qeue: 'a' }), /'queue'/],
  ['bulk()', () => Queue.fake().bulk([new Ship(1)], { qeue: 'a' }), /'queue'/],
  ['work()', () => Queue.fake().work({ queue: 'a' }), /'queues'/],
  ['failed()', () => Queue.fake().failed({ limt: 1 }), /'limit'/],
  ['chain()', () => Bus.fake().chain([], { tries: 3 }), /'tries' is not/],
  ['batch()', () => Bus.fake().batch([], { allowFailure: true }), /'allowFailures'/],
  ['findBatch()', () => Bus.fake().findBatch('a', { conection: 'a' }), /'connection'/],
  ['runJob()', () => runJob(new Ship(1), { attempts: 2 }), /'attempt'/],
]

test('numbers may be text', async () => {
  class FromEnvironment extends Ship {
    static tries = '3'
    static priority = ''
    static queue = ''
  }
  await boot({ jobs: [FromEnvironment], maxPayloadBytes: '100', connections: { a: memoryConnection() } })
  await expect(FromEnvironment.dispatch('x'.repeat(100))).rejects.toMatchObject({ code: 'E_JOB_TOO_LARGE' })
  await FromEnvironment.dispatch(1)
  expect(await Queue.size()).toBe(1)
  await Queue.work({ concurrency: '2' })
  await expect.poll(() => Queue.size()).toBe(0)
})

test.each(SLIPS)('a slip in %s gets one warning', async (_, use, message) => {
  const warnings: string[] = []
  instance(loggerKey, { log: (level, text) => level === 'warn' && warnings.push(text) })
  await use()
  await use()
  expect(warnings).toEqual([expect.stringMatching(message)])
})
