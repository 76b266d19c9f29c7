import { isolate } from '@facade/core/testing'
import { Event } from '@facade/events'
import { expect, test } from 'vitest'
import { BigOrderPaid, bootEvents, Flushed, OrderPaid } from './helpers.ts'

const KEYS = [OrderPaid, BigOrderPaid, Flushed, 'order.paid', 'order.*', 'Flushed']
const heard = () => KEYS.filter((key) => Event.hasListeners(key))

test.each<[any, unknown[]]>([
  [OrderPaid, [OrderPaid, BigOrderPaid]],
  [BigOrderPaid, [BigOrderPaid]],
  ['order.paid', [OrderPaid, 'order.paid']],
  ['order.*', [OrderPaid, 'order.paid', 'order.*']],
  ['*', KEYS],
])('hasListeners finds a listener of %s, until it is removed', async (key, expected) => {
  await bootEvents()
  const remove = Event.listen(key, () => {})
  expect(heard()).toEqual(expected)
  remove()
  expect(heard()).toEqual([])
})

test("sees the real listeners under a fake, and not an ended test's", async () => {
  await bootEvents()
  await isolate(async () => void Event.listen(OrderPaid, () => {}))
  Event.listen(Flushed, () => {})
  Event.fake()
  expect(heard()).toEqual([Flushed])
})

test('refuses what is no event', () => {
  Event.fake()
  expect(() => Event.hasListeners(undefined as never)).toThrow('not an event class')
})
