import { Cache } from '@facade/cache'
import { Event } from '@facade/events'
import { Log } from '@facade/log'
import { Mail } from '@facade/mail'
import { Notification } from '@facade/notifications'
import { Bus, Queue } from '@facade/queue'
import { expect } from 'vitest'
import { Ordered, Paid, Ship, Welcome } from './helpers.ts'

// @ts-expect-error returns nothing
Queue.assertNotPushed(Ship, (job) => {
  expect(job.data.id).toBe(1)
})
// @ts-expect-error returns nothing
Queue.assertPushed(Ship, (job) => expect(job.data.id).toBe(1))
// @ts-expect-error returns nothing
Queue.pushed(Ship, () => {})
// @ts-expect-error returns nothing
Bus.assertNotDispatched(Ship, () => {})
// @ts-expect-error returns nothing
Bus.assertBatched(() => {})
// @ts-expect-error returns nothing
Mail.assertNotSent(Welcome, () => {})
// @ts-expect-error returns nothing
Mail.assertNotQueued(Welcome, () => {})
// @ts-expect-error returns nothing
Event.assertNotDispatched(Ordered, () => {})
// @ts-expect-error returns nothing
Notification.assertNotSentTo({ id: 1 }, Paid, () => {})
// @ts-expect-error returns nothing
Log.assertNotLogged('info', () => {})
// @ts-expect-error returns nothing
Cache.shouldNotReceive('get').withArgs(() => {})

declare const anything: unknown
Queue.assertPushed(Ship, (job) => job.data.id)
Queue.assertPushed(Ship, () => anything)
Queue.assertPushed<typeof Ship>(Ship, (job) => [job].find(({ data }) => data.id === 1))
Mail.assertSent(Welcome, (mail) => mail.rendered.html?.match(/Ada/))
Mail.assertSent(Welcome, (mail) => {
  if (mail.order.id === 1) return true
})

Cache.shouldReceive('lock.release').andReturn(true)
// @ts-expect-error not a method of a lock
Cache.shouldReceive('lock.put')
