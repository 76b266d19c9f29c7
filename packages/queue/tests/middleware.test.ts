import { setTimeout as sleep } from 'node:timers/promises'
import { Job } from '@facade/queue'
import { runJob } from '@facade/queue/testing'
import { describe, expect, test, vi } from 'vitest'
import { bootQueue, captureLog } from './helpers.ts'

// Vitest fails the run on an unhandled rejection, so each case also shows that there is none.

function jobWith(middleware: any[], handle: () => unknown) {
  return class Guarded extends Job {
    middleware() {
      return middleware
    }
    handle() {
      return handle()
    }
  }
}

const run = (middleware: any[], handle: () => unknown) => runJob(new (jobWith(middleware, handle))())
const ignore = () => {}
const atOnce = () => {
  throw new Error('broken')
}
const later = () => sleep(15).then(atOnce)
const passOn = (_job, _context, next) => next()

describe.each([
  ['at once', atOnce],
  ['later', later],
])('a job that throws %s', (_, handle) => {
  test.each<[string, (next: () => Promise<void>) => unknown]>([
    ['drops next()', (next) => void next()],
    ['drops next() and goes on', async (next) => (void next(), sleep(5))],
    ['drops next() after a pause', (next) => sleep(1).then(() => void next())],
    ['drops next().then()', (next) => (void next().then(ignore), sleep(5))],
    ['drops next().finally()', (next) => (void next().finally(ignore), sleep(5))],
    ['drops a catch that throws again', (next) => (void next().catch(atOnce), sleep(5))],
    ['catches, and has ended by then', async (next) => void next().catch(ignore)],
    ['drops two calls', (next) => (void next(), void next(), sleep(5))],
    ['drops one call and catches another', (next) => (void next(), next().catch(ignore))],
    ['stops waiting', (next) => Promise.race([next(), Promise.resolve()])],
    ['awaits it', async (next) => await next()],
  ])('fails behind a middleware that %s', async (_shape, use) => {
    const middleware = (_job, _context, next) => use(next)
    await expect(run([middleware], handle)).rejects.toThrow('broken')
    await expect(run([passOn, middleware, passOn], handle)).rejects.toThrow('broken')
  })

  test.each<[string, (next: () => Promise<void>) => unknown]>([
    ['returns a catch', (next) => next().catch(ignore)],
    ['awaits allSettled', (next) => Promise.allSettled([next(), next()])],
    ['catches after a finally', (next) => next().finally(ignore).catch(ignore)],
    [
      'awaits it after other work, and catches',
      async (next) => {
        const running = next()
        await sleep(5)
        try {
          await running
        } catch {}
      },
    ],
  ])('completes behind a middleware that %s', async (_shape, use) => {
    ;(await run([passOn, (_job, _context, next) => use(next)], handle)).assertCompleted()
  })
})

test('a middleware can try again', async () => {
  const handle = vi.fn().mockImplementationOnce(atOnce)
  ;(await run([(_job, _context, next) => next().catch(next)], handle)).assertCompleted()
  expect(handle).toHaveBeenCalledTimes(2)
})

test('a dropped failure reaches the caller of the sync connection', async () => {
  const Guarded = jobWith([async (_job, _context, next) => (void next(), sleep(5))], atOnce)
  await bootQueue({ jobs: [Guarded] })
  await expect(Guarded.dispatch()).rejects.toThrow('broken')
})

test.each([
  ['calls next() after it has ended', (_job, _context, next) => void setTimeout(() => void next(), 1)],
  ['gives up on the job', (_job, _context, next) => (void next(), Promise.reject(new Error('gave up')))],
])('the failure behind a middleware that %s is logged', async (_, middleware) => {
  const log = captureLog()
  await run([middleware], later).catch(ignore)
  await vi.waitFor(() => expect(log).toHaveBeenCalledOnce())
  expect(log.mock.calls[0]).toMatchObject([
    'error',
    expect.stringMatching(/await next/),
    { error: { message: 'broken' } },
  ])
})

test('a failure that a middleware passes on is not logged as well', async () => {
  const log = captureLog()
  await expect(run([passOn], atOnce)).rejects.toThrow('broken')
  await sleep(1)
  expect(log).not.toHaveBeenCalled()
})
