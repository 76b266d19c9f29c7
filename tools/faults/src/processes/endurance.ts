// Repeats one kind of work, and prints how the heap grew and what is still open. It needs --expose-gc.

import { setTimeout as sleep } from 'node:timers/promises'
import { getHeapSpaceStatistics } from 'node:v8'
import { Cache, CacheServiceProvider, memoryStore } from '@facade/cache'
import { redisStore } from '@facade/cache/redis'
import { createApp, Facade, type Application } from '@facade/core'
import { Event, EventServiceProvider } from '@facade/events'
import { Log, LogServiceProvider } from '@facade/log'
import { Mail, MailServiceProvider } from '@facade/mail'
import { NotificationServiceProvider } from '@facade/notifications'
import { Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { Storage, StorageServiceProvider } from '@facade/storage'

export interface Growth {
  readonly heapBytes: number
  readonly openHandles: string[]
}

const [name, count, url] = process.argv.slice(2) as [string, string, string | undefined]
const STEP = 100
let handled = 0

class Count extends Job {
  handle(): void {
    handled++
  }
}

class Visitor {
  readonly notes = Array<number>(100).fill(0)
}
const Visitors = Facade(Visitor)

function start(): Promise<Application> {
  return createApp({
    providers: [
      LogServiceProvider,
      CacheServiceProvider,
      QueueServiceProvider,
      MailServiceProvider,
      StorageServiceProvider,
      EventServiceProvider,
      NotificationServiceProvider,
    ],
    config: {
      log: { level: 'warn' },
      cache: { stores: { store: url ? redisStore({ url }) : memoryStore({ maxItems: 1000 }) } },
      queue: {
        connections: { connection: url ? bullmqConnection({ url }) : memoryConnection() },
        jobs: [Count],
      },
    },
  })
}

const cacheOperations: ((key: string) => Promise<unknown>)[] = [
  (key) => Cache.put(key, { key }, 1),
  (key) => Cache.get(key),
  (key) => Cache.remember(key, 1, () => key),
  (key) => Cache.increment(key, 1, 1),
  (key) => Cache.tags(key).put(key, key, 1),
  (key) => Cache.lock(key, '10ms').get(),
  (key) => Cache.flexible(key, [0, 1], () => key),
  (key) => Cache.forget(key),
]

const inSteps = (from: number, operate: (index: number) => Promise<unknown>) =>
  Promise.all(Array.from({ length: STEP }, (_, offset) => operate(from + offset)))

/** Each does `STEP` operations. */
const workloads: Record<string, (app: Application, from: number) => Promise<unknown>> = {
  cache: (_, from) =>
    inSteps(from, (index) => cacheOperations[index % cacheOperations.length]!(`key:${index}`)),
  async jobs(_, from) {
    await inSteps(from, () => Count.dispatch())
    while (handled < from + STEP) await sleep(1)
  },
  scopes: (app, from) =>
    inSteps(from, (index) =>
      app.scope(() =>
        Log.withContext({ index }, async () => {
          Visitors.notes.push(await Cache.get('missing', index))
          await Event.dispatch('visited', Visitors.getFacadeRoot())
        }),
      ),
    ),
  async 'start-ups'() {
    for (let turn = 0; turn < STEP; turn++) {
      await using _app = await start()
      await Queue.work()
      const expected = handled + 1
      await Promise.all([
        Cache.put('key', turn),
        Count.dispatch(),
        Storage.exists('file'),
        Mail.raw({ to: 'ada@example.com', text: 'Hello' }),
      ])
      // The memory connection warns of a job that is left at its shutdown.
      while (handled < expected) await sleep(1)
    }
  },
}

/** The bytes of live objects. Compiled code is left out, as the compiler adds and drops it when it likes. */
async function heapAtRest(): Promise<number> {
  // One collection can leave 2 MB of garbage, which the next one frees.
  for (let collection = 0; collection < 3; collection++) {
    await sleep(100)
    globalThis.gc!()
  }
  return getHeapSpaceStatistics()
    .filter(({ space_name }) => !/code|trusted/.test(space_name))
    .reduce((bytes, { space_used_size }) => bytes + space_used_size, 0)
}

const handlesAtStart = new Set(process.getActiveResourcesInfo())
const app = await start()
app.scoped(Visitor)
if (name === 'jobs') await Queue.work({ concurrency: 50 })

// As much again comes first, so that code is compiled and bounded tables are full before the heap is read.
let done = 0
const workUntil = async (end: number) => {
  for (; done < end; done += STEP) await workloads[name]!(app, done)
  return heapAtRest()
}
const before = await workUntil(Number(count))
const heapBytes = (await workUntil(2 * Number(count))) - before
await app.shutdown()
await sleep(100)
// The pipes are this process's own output.
const openHandles = process
  .getActiveResourcesInfo()
  .filter((kind) => !handlesAtStart.has(kind) && kind !== 'PipeWrap')
console.log(JSON.stringify({ heapBytes, openHandles } satisfies Growth))
