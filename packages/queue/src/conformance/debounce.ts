import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Queue } from '../facade.ts'
import type { RunningJobContext } from '../jobs/job.ts'
import type { PushOptions } from '../jobs/push-options.ts'
import { boom, eventually, gate, type Cases, type Harness } from './harness.ts'

type Handle = (context: RunningJobContext) => unknown

function debounced(harness: Harness, label: string, handle?: Handle, options?: PushOptions) {
  return Queue.push(harness.job(label, handle, { unique: 'key' }), { debounce: '10ms', ...options })
}

export const debounceCases: Cases = {
  async 'runs a debounced job once more, with the last data, after pushes while it runs'(harness) {
    await debounced(harness, 'a', async () => {
      await debounced(harness, 'b')
      await debounced(harness, 'c', ({ attempt }) => harness.ran.push(`attempt ${attempt}`), { debounce: 0 })
      await sleep(150)
      harness.ran.push('a ended')
    })
    await harness.drain({ concurrency: 3 })
    assert.deepEqual(harness.ran, ['a', 'a ended', 'c', 'attempt 1'])
  },

  async 'runs the next debounced job after one that has failed'(harness) {
    const failing = debounced(harness, 'a', () => debounced(harness, 'b').then(boom))
    await harness.failing(failing, /boom/)
    await harness.drain({ concurrency: 3 })
    assert.deepEqual([harness.ran, harness.failures.length], [['a', 'b'], 1])
  },
}

export const queuedDebounceCases: Cases = {
  async 'runs ten debounced pushes once, with the last data and options'(harness) {
    await harness.work()
    for (let index = 1; index < 10; index++)
      await debounced(harness, `early ${index}`, undefined, { debounce: '1h' })
    assert.equal(await Queue.size(harness.queue), 1)
    let ranAs: string | undefined
    const last = await debounced(harness, 'last', ({ id }) => (ranAs = id))
    await harness.drain()
    assert.deepEqual([harness.ran, last], [['last'], { id: ranAs, duplicate: false }])
  },

  async 'replaces a debounced job that is due and waits for a worker, and starts the window again'(harness) {
    await debounced(harness, 'ready', undefined, { debounce: 0 })
    await debounced(harness, 'due')
    await sleep(20)
    await debounced(harness, 'delayed', undefined, { debounce: '1h' })
    await Queue.push(harness.job('plain'))
    await harness.work()
    await eventually(async () => (await Queue.size(harness.queue)) === 1)
    assert.deepEqual(harness.ran, ['plain'])
  },

  async 'keeps the last of debounced pushes that are not awaited'(harness) {
    await Promise.all(Array.from({ length: 30 }, (_, index) => debounced(harness, `job ${index}`)))
    await harness.drain()
    assert.deepEqual(harness.ran, ['job 29'])
  },

  async 'debounces each unique id and queue by itself, also in a bulk'(harness) {
    const other = `${harness.queue}-other`
    await debounced(harness, 'elsewhere', undefined, { queue: other })
    await debounced(harness, 'before')
    const jobs = ['key', 'other', 'key', undefined, undefined].map((unique, index) =>
      harness.job(`job ${index}`, undefined, { unique }),
    )
    const results = await Queue.bulk(jobs, { debounce: '10ms' })
    await harness.drain()
    assert.deepEqual(harness.ran.toSorted(), ['job 1', 'job 2', 'job 3', 'job 4'])
    assert.deepEqual([new Set(results.map(({ id }) => id)).size, await Queue.size(other)], [5, 1])
  },

  async 'replaces a debounced job that waits for a retry'(harness) {
    await debounced(harness, 'a', boom, { tries: 2, backoff: '1h' })
    const worker = await harness.work()
    await eventually(() => harness.ran.length === 1)
    await worker.stop()
    await debounced(harness, 'b')
    await harness.drain()
    assert.deepEqual([harness.ran, harness.failures], [['a', 'b'], []])
  },

  async 'does not retry a debounced job that was replaced while it ran'(harness) {
    for (const backoff of [0, '1h'] as const) {
      await debounced(harness, 'old', () => debounced(harness, 'new').then(boom), { tries: 2, backoff })
      await harness.drain({ concurrency: 3 })
    }
    assert.deepEqual([harness.ran, harness.failures], [['old', 'new', 'old', 'new'], []])
  },

  async 'retries a failed debounced job, unless a later one waits'(harness) {
    const { id } = await debounced(harness, 'old', boom)
    await harness.drain()
    await Queue.retry(id)
    await harness.drain()
    await debounced(harness, 'new', undefined, { debounce: 0 })
    await Queue.retry(id)
    await harness.drain()
    assert.deepEqual([harness.ran, await harness.failedJobs()], [['old', 'old', 'new'], []])
  },

  async 'starts no debounced job beside an earlier one that is running on another worker'(harness) {
    const { passed, open } = gate()
    await debounced(harness, 'a', () => passed)
    await Promise.all([harness.work(), harness.work()])
    await eventually(() => harness.ran.length === 1)
    await debounced(harness, 'b', undefined, { debounce: 0 })
    await Queue.later('50ms', harness.job('plain'))
    await eventually(() => harness.ran.includes('plain')).finally(open)
    await harness.drain()
    assert.deepEqual(harness.ran, ['a', 'plain', 'b'])
  },

  async 'runs debounced jobs in order, never two at once, and always the last'(harness) {
    let [running, most] = [0, 0]
    const handle = async () => {
      most = Math.max(most, ++running)
      await sleep(3)
      running--
    }
    await Promise.all([harness.work({ concurrency: 2 }), harness.work({ concurrency: 2 })])
    for (let index = 10; index < 50; index++) {
      await debounced(harness, String(index), handle, { debounce: `${index % 3}ms` })
      await sleep(index % 7)
    }
    await harness.drain()
    assert.deepEqual([harness.ran, harness.ran.at(-1), most], [[...new Set(harness.ran)].sort(), '49', 1])
  },
}
