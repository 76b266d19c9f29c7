import { setImmediate } from 'node:timers/promises'
import type { Application } from '@facade/core'
import { isolate } from '@facade/core/testing'
import { Event } from '@facade/events'
import { beforeAll, expect, test } from 'vitest'
import { bootEvents } from './helpers.ts'

let app: Application
const receivedBySuite: unknown[] = []

beforeAll(async () => {
  app = await bootEvents()
  Event.listen('shared', (id) => receivedBySuite.push(id))
})

test.concurrent.each([...Array(20).keys()])(
  'on a shared app, test %i gets only its own events',
  async (id) => {
    const received: unknown[] = []
    const isFaked = id % 2 === 0
    Event.listen('shared', (payload) => received.push(payload))
    Event.once('shared', (payload) => received.push(payload))
    if (isFaked) Event.fake()
    await setImmediate()
    await Event.dispatch('shared', id)
    await setImmediate()
    expect(received).toEqual(isFaked ? [] : [id, id])
    expect(receivedBySuite.includes(id)).toBe(!isFaked)
    if (isFaked) expect(Event.dispatched('shared')).toEqual([id])
  },
)

test("a test's listener ends with it", async () => {
  const received: string[] = []
  for (const label of ['first', 'second']) {
    await isolate(() => {
      Event.listen('a', () => received.push(label))
      return Event.dispatch('a')
    })
  }
  await Event.dispatch('a')
  expect(received).toEqual(['first', 'second'])
})

test("the stored name of a test's queued listener is free again after it", async () => {
  const listen = async () => {
    Event.listen(
      'b',
      class Same {
        static queued = true
        handle() {}
      },
    )
  }
  await isolate(listen)
  await expect(isolate(listen)).resolves.toBeUndefined()
})

test('a listener that a singleton adds lasts as long as the singleton', async () => {
  class Counter {
    count = 0
    constructor() {
      Event.listen('counted', () => this.count++)
    }
  }
  app.singleton(Counter)
  await isolate(() => app.make(Counter))
  await Event.dispatch('counted')
  expect(app.make(Counter).count).toBe(1)
})
