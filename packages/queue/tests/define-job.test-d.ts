import { token } from '@facade/core'
import { Bus, defineJob, Job, Queue, Schedule, type JobDefinition, type QueueConfig } from '@facade/queue'
import { withoutOverlapping } from '@facade/queue/middleware'
import { runJob } from '@facade/queue/testing'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

const schema = z.object({
  path: z.string(),
  width: z.string().transform(Number),
  crop: z.boolean().default(false),
})
type Output = { path: string; width: number; crop: boolean }
const Resize = defineJob({ name: 'resize', schema, handle() {} })

test("a dispatch takes the schema's input, and the functions get its output", async () => {
  defineJob({
    name: 'resize',
    schema,
    async handle(data, { step, progress }) {
      expectTypeOf(data).toEqualTypeOf<Output>()
      expectTypeOf(await step('one', () => 1)).toEqualTypeOf<number>()
      await progress(50)
    },
    failed: (data, error) => expectTypeOf([data, error] as const).toEqualTypeOf<readonly [Output, Error]>(),
    uniqueId: ({ width }) => width.toFixed(),
    retryUntil: ({ crop }) => (crop ? '1h' : new Date()),
    middleware: ({ path }) => [
      withoutOverlapping(path),
      (job, _context, next) => job.data.width.trim() && next(),
    ],
  })
  await Resize.dispatch({ path: 'a', width: '1' }, { delay: '5m' })
  // @ts-expect-error -- That is the output.
  await Resize.dispatch({ path: 'a', width: 1 })
  // @ts-expect-error -- It needs data.
  await Resize.dispatch()
  // @ts-expect-error -- The schema gives a number.
  defineJob({ name: 'a', schema, handle: (data: { width: string }) => data })
  // @ts-expect-error -- The schema has no such field.
  defineJob({ name: 'a', schema, handle: (data: Output & { more: 1 }) => data })
})

test('valibot types it too', async () => {
  const Count = defineJob({
    name: 'count',
    schema: v.pipe(v.string(), v.transform(Number)),
    handle: (data) => expectTypeOf(data).toEqualTypeOf<number>(),
  })
  await Count.dispatch('1')
  // @ts-expect-error -- That is the output.
  await Count.dispatch(1)
})

test('without a schema, the data is that of handle, or there is none', async () => {
  const Ship = defineJob({
    name: 'ship',
    handle: (data: { id: number }) => data,
    uniqueId: ({ id }) => id.toFixed(),
  })
  defineJob<{ id: number }>({ name: 'ship', handle: ({ id }) => id.toFixed() })
  const Prune = defineJob({ name: 'prune', handle() {} })
  const Wait = defineJob({ name: 'wait', handle: (_, { release }) => release('1m') })
  await Promise.all([Ship.dispatch({ id: 1 }), Prune.dispatch(), Wait.dispatch(), Queue.push(new Prune())])
  // @ts-expect-error -- The id is a number.
  await Ship.dispatch({ id: '1' })
  // @ts-expect-error -- It has no data.
  await Prune.dispatch({ id: 1 })
})

test('it is a job class wherever one is taken', async () => {
  expectTypeOf({ jobs: [Resize] }).toExtend<QueueConfig>()
  const job = new Resize({ path: 'a', width: '1' })
  await Promise.all([Bus.chain([job]), Bus.batch([job]), runJob(job)])
  Schedule.job(job, { every: '1h' })
  Queue.fake([Resize])
  Queue.assertPushed(Resize, ({ data }) => expectTypeOf(data).toEqualTypeOf<z.input<typeof schema>>())
  // @ts-expect-error -- That is the output.
  await Queue.push(new Resize({ path: 'a', width: 1 }))
})

test('it takes every static and method of a job class, and checks them', () => {
  type Members = Exclude<keyof typeof Job | keyof Job, 'prototype' | 'dispatch' | 'jobName' | 'data'>
  expectTypeOf<Exclude<Members, keyof JobDefinition<void>>>().toBeNever()
  defineJob({
    name: 'a',
    backoff: { exponential: '1s', max: '10m', jitter: false },
    keepResult: '1h',
    handle() {},
  })
  // @ts-expect-error -- That is no duration.
  defineJob({ name: 'a', timeout: 'soon', handle() {} })
  // @ts-expect-error -- It is called tries.
  defineJob({ name: 'a', schema, attempts: 3, handle() {} })
  // @ts-expect-error -- It needs a name.
  defineJob({ handle() {} })
  // @ts-expect-error -- That is no schema.
  defineJob({ name: 'a', schema: { path: z.string() }, handle() {} })
})

test('a job can dispatch itself', () => {
  const Crawl = defineJob({
    name: 'crawl',
    schema: z.number(),
    async handle(page) {
      await Crawl.dispatch(page + 1)
    },
  })
  expectTypeOf(Crawl).not.toBeAny()
})

test('inject types the services of handle', () => {
  class Warehouse {
    pick() {}
  }
  defineJob({
    name: 'pick',
    schema,
    inject: [Warehouse, token<number>('limit')],
    handle: (_data, _context, ...services) => expectTypeOf(services).toEqualTypeOf<[Warehouse, number]>(),
  })
  // @ts-expect-error -- Nothing is injected.
  defineJob({ name: 'a', handle: (_data: void, _context: unknown, warehouse: Warehouse) => warehouse })
})

test("a class's exponential backoff compiles as it is inferred", () => {
  class Sync extends Job {
    static override backoff = { exponential: '1s', max: '10m', jitter: false }
    handle() {}
  }
  // @ts-expect-error -- It needs the first wait.
  void Sync.dispatch(undefined, { backoff: { max: '10m' } })
})
