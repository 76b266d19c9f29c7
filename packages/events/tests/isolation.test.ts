import { setImmediate } from 'node:timers/promises'
import type { Application } from '@facade/core'
import { isolate } from '@facade/core/testing'
import { Event } from '@facade/events'
import { beforeAll, expect, test } from 'vitest'
import { bootEvents } from './helpers.ts'

let app: Application
const heardBySuite: unknown[] = []

beforeAll(async () => {
  app = await bootEvents()
  Event.listen('shared', (id) => heardBySuite.push(id))
})

test.concurrent.each([...Array(20).keys()])('on a shared app, test %i hears only itself', async (id) => {
  const heard: unknown[] = []
  const isFaked = id % 2 === 0
  Event.listen('shared', (payload) => heard.push(payload))
  Event.once('shared', (payload) => heard.push(payload))
  if (isFaked) Event.fake()
  await setImmediate()
  await Event.dispatch('shared', id)
  await setImmediate()
  expect(heard).toEqual(isFaked ? [] : [id, id])
  expect(heardBySuite.includes(id)).toBe(!isFaked)
  if (isFaked) expect(Event.dispatched('shared')).toEqual([id])
})

test("a test's listener ends with it, and frees its stored name", async () => {
  const heard: string[] = []
  for (const label of ['first', 'second']) {
    await isolate(() => {
      Event.listen('a', () => heard.push(label))
      Event.listen(
        'b',
        class Same {
          static queued = true
          handle() {}
        },
      )
      return Event.dispatch('a')
    })
  }
  await Event.dispatch('a')
  expect(heard).toEqual(['first', 'second'])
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
