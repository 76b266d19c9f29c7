import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Bus, Queue } from '../facade.ts'
import { boom, eventually, gate, type Cases } from './harness.ts'

/** It needs the codec, and holds what some databases refuse. */
export const RICH_VALUE = { at: new Date(0), total: 10n, text: 'nul \0, half \ud800', z: 1, a: 2 }

export const stepCases: Cases = {
  async 'a step gives a copy of its result'(h) {
    const results: unknown[] = []
    await Queue.push(
      h.job('a', async ({ step }) => {
        results.push(await step('rich', async () => RICH_VALUE), await step('nothing', () => {}))
      }),
    )
    await h.drain()
    assert.deepEqual(results, [RICH_VALUE, undefined])
    assert.notEqual(results[0], RICH_VALUE)
  },

  async 'a repeated step name fails the job for good, even if the job catches the error'(h) {
    let runs = 0
    const job = h.job('a', async ({ step }) => {
      for (const _ of [1, 2]) await step('charge', () => runs++).catch(() => {})
    })
    await h.failing(Queue.push(job, { tries: 3 }), /two steps named 'charge'/)
    await h.drain()
    assert.deepEqual([runs, h.ran, h.failures.length], [1, ['a'], 1])
  },

  async 'a step that threw may be tried again under its name'(h) {
    let result: unknown
    await Queue.push(
      h.job('a', async ({ step }) => (result = await step('call', boom).catch(() => step('call', () => 2)))),
    )
    await h.drain()
    assert.equal(result, 2)
  },

  async 'a step whose result cannot be stored does not run again'(h) {
    const job = h.job('a', ({ step }) => step('charge', () => ({ refund() {} })))
    await h.failing(Queue.push(job, { tries: 3 }), /'charge' of TestJob has run, but/)
    await h.drain()
    assert.deepEqual([h.ran, h.failures.length], [['a'], 1])
  },

  async 'the results of steps count towards the payload limit'(h, app) {
    app.config.set('queue.maxPayloadBytes', 1000)
    const finished: string[] = []
    const job = h.job('a', async ({ step }) => {
      for (const name of ['1', '2', '3']) finished.push(await step(name, () => name.repeat(400)))
    })
    await h.failing(Queue.push(job, { tries: 3 }), /with its steps, takes \d+ bytes/)
    await h.drain()
    assert.deepEqual([finished.length, h.ran, h.failures.length], [2, ['a'], 1])
  },
}

export const queuedStepCases: Cases = {
  async 'finished steps survive a retry, a release and Queue.retry'(h) {
    const worked: string[] = []
    const seen: unknown[] = []
    const job = h.job('a', async ({ step, release }) => {
      seen.push(await step('__proto__', () => (worked.push('first'), RICH_VALUE)))
      if (seen.length === 1) boom()
      await step('second', () => void worked.push('second'))
      if (seen.length === 2) return release()
      await step('third', () => (worked.push('third'), seen.length === 3 && boom()))
    })
    const { id } = await Queue.push(job, { tries: 2 })
    await h.drain()
    await Queue.retry(id)
    await h.drain()
    assert.deepEqual(worked, ['first', 'second', 'third', 'third'])
    assert.deepEqual(seen, [RICH_VALUE, RICH_VALUE, RICH_VALUE, RICH_VALUE])
    assert.deepEqual(await h.failedJobs(), [])
  },

  async 'what a job does to its data or to the result of a step is not stored'(h) {
    const seen: string[] = []
    const job = h.job(
      'a',
      async ({ step }, value) => {
        const list = value as number[]
        list.push(2)
        const result = await step('first', () => [1])
        seen.push(JSON.stringify([list, result]))
        result.push(2)
        await step('second', () => {})
        boom()
      },
      { value: [1] },
    )
    await Queue.push(job, { tries: 2 })
    await h.drain()
    assert.deepEqual(seen, ['[[1,2],[1]]', '[[1,2],[1]]'])
    assert.deepEqual((await h.failedJobs())[0]!.data, { label: 'a', value: [1] })
  },

  async 'steps that run side by side are all stored, also when one of them throws first'(h) {
    const worked: number[] = []
    const job = h.job('a', ({ step, attempt }) =>
      Promise.all([
        step('fails', () => attempt === 1 && boom()),
        ...[0, 1, 2].map((index) => step(`slow ${index}`, () => sleep(20).then(() => worked.push(index)))),
      ]),
    )
    await Queue.push(job, { tries: 2 })
    await h.drain()
    assert.deepEqual([h.ran, worked, h.failures], [['a', 'a'], [0, 1, 2], []])
  },

  async 'an attempt that has timed out stores no step, and starts none'(h) {
    const late = gate()
    const errors: unknown[] = []
    const worked: string[] = []
    const job = h.job('a', async ({ step }) => {
      const note = (error: { code: string }) => errors.push(error.code)
      await step('slow', () => late.passed).catch(note)
      await step('next', () => worked.push('next')).catch(note)
    })
    await Queue.push(job, { timeout: '50ms' })
    await h.drain()
    late.open()
    await eventually(() => errors.length === 2)
    assert.deepEqual([errors, worked], [['E_JOB_INTERRUPTED', 'E_JOB_INTERRUPTED'], []])
  },

  async 'a job that has stored a step keeps its place in its chain or batch'(h) {
    const twice = (label: string) =>
      h.job(label, async ({ step, attempt, release }) => {
        await step('once', () => h.ran.push(`${label} step`))
        if (attempt === 1) release()
      })
    await Bus.chain([twice('a'), twice('b')])
    await h.drain()
    assert.deepEqual(h.ran, ['a', 'a step', 'a', 'b', 'b step', 'b'])
    await Bus.batch([twice('c')], { onSuccess: h.job('onSuccess') })
    await h.drain()
    assert.deepEqual(h.ran.slice(6), ['c', 'c step', 'c', 'onSuccess'])
  },
}
