// What each service publishes, with no telemetry. It is here because this package's tests have all the services.

import { tracingChannel } from 'node:diagnostics_channel'
import { inspect } from 'node:util'
import { Cache } from '@facade/cache'
import { Context, type ChannelName } from '@facade/core'
import { travel } from '@facade/core/testing'
import { Event } from '@facade/events'
import { Http } from '@facade/http'
import { Log } from '@facade/log'
import { Mail } from '@facade/mail'
import { Notification } from '@facade/notifications'
import { Bus, Queue, Schedule } from '@facade/queue'
import { Storage } from '@facade/storage'
import { freePort } from 'test-servers'
import { expect, onTestFinished, test } from 'vitest'
import { boot, Paid, SECRET, startServer, Step, workOff } from './helpers.ts'

/** The messages of the operations that have ended. At the end of the test, none may hold the secret. */
function watch(name: ChannelName, start?: (message: any) => unknown): any[] {
  const ended: object[] = []
  const subscribers = { start, asyncEnd: (message: object) => ended.push(message) } as never
  const channel = tracingChannel(name)
  channel.subscribe(subscribers)
  onTestFinished(() => {
    channel.unsubscribe(subscribers)
    expect(inspect(ended, { depth: Infinity, showHidden: true })).not.toContain(SECRET)
  })
  return ended
}

const ignore = () => {}

test('the cache publishes each call of a store, with hits and misses', async () => {
  await boot()
  const ended = watch('facade:cache:operation')
  await Cache.remember(SECRET, 60, () => SECRET)
  await Cache.get(SECRET)
  await Cache.ttl(SECRET)
  await Cache.touch(SECRET, 5)
  await Cache.pull(SECRET)
  await Cache.tags(SECRET).add(SECRET, null)
  await Cache.tags(SECRET).has(SECRET)
  await Cache.increment(SECRET)
  await Cache.forget(SECRET)
  await Cache.flush()
  await Cache.put(SECRET, { [SECRET]: ignore }).catch(ignore)
  expect(ended.map(({ operation, hit }) => `${operation} ${hit ?? ''}`.trim()).join(', ')).toBe(
    'get false, put, get true, ttl, touch, pull true, add, get true, increment, forget, flush, put',
  )
  expect(ended.at(-1)).toEqual({
    store: 'memory',
    operation: 'put',
    error: { name: 'CodecError', code: 'E_VALUE_UNSUPPORTED' },
  })
})

test('flexible() counts as one read', async () => {
  await boot()
  const ended = watch('facade:cache:operation')
  for (const _ of [1, 2]) await Cache.flexible('rates', [60, 120], () => 1)
  expect(ended.flatMap(({ hit }) => hit ?? [])).toEqual([false, true])
})

test('the queue publishes each kind of push', async () => {
  await boot()
  const ended = watch('facade:queue:push')
  const { id } = await Context.run({ SECRET }, () => Step.dispatch({ secret: SECRET }))
  await Queue.bulk([new Step({}), new Step({})], { queue: 'mail' })
  await Bus.chain([new Step({}), new Step({ throws: true })], { onFailure: new Step({}) })
  await Bus.batch([new Step({ adds: true })], { onFinish: new Step({}) })
  await Bus.dispatchSync(new Step({}))
  Schedule.job(new Step({}), { every: '1m' })
  // Of two calls at once, one has its push skipped. A later call finds the tick noted, and pushes nothing.
  await Promise.all([Schedule.runDue(), Schedule.runDue()])
  await Schedule.runDue()
  await workOff()
  const common = { connection: 'main', name: 'Step', trace: {}, skipped: 0 }
  expect(ended.slice(0, 2)).toEqual([
    { ...common, operation: 'push', queue: 'default', id, count: 1 },
    { ...common, operation: 'push', queue: 'mail', id: undefined, count: 2 },
  ])
  expect(ended.slice(2).map((each) => [each.operation, each.connection, each.count, each.skipped])).toEqual([
    ['chain', 'main', 2, undefined],
    ['batch', 'main', 1, undefined],
    ['push', 'sync', 1, 0],
    ['schedule', 'main', 1, 0],
    ['schedule', 'main', 1, 1],
    ['batch.add', 'main', 1, undefined],
    ['push', 'main', 1, undefined],
  ])
})

test("an attempt has its wait, its outcome and the valid part of its push's trace", async () => {
  await boot()
  watch('facade:queue:push', ({ trace }) =>
    Object.assign(trace, { traceparent: 'a', number: 1, 'a b': 'c', line: '\n', long: 'x'.repeat(9000) }),
  )
  const ended = watch('facade:queue:attempt')
  const { id } = await Step.dispatch({ throws: true }, { tries: 2, delay: '1h' })
  travel(61).minutes()
  await workOff()
  const error = { name: 'RangeError', code: undefined }
  const common = {
    connection: 'main',
    queue: 'default',
    name: 'Step',
    id,
    trace: { traceparent: 'a' },
    error,
  }
  expect(ended).toEqual([
    { ...common, attempt: 1, status: 'retrying', wait: expect.closeTo(60_000, -4.5) },
    { ...common, attempt: 2, status: 'failed', wait: undefined },
  ])
})

test('a job that the sync connection cannot release has one wait', async () => {
  await boot()
  watch('facade:queue:push')
  const ended = watch('facade:queue:attempt')
  await expect(Bus.dispatchSync(new Step({ releases: true }))).rejects.toThrow('release()')
  expect(ended.flatMap(({ wait }) => wait ?? [])).toHaveLength(1)
})

test('mail and notifications publish each send, without addresses', async () => {
  await boot()
  const [mails, deliveries] = [watch('facade:mail:send'), watch('facade:notifications:deliver')]
  const [good, gone] = [`${SECRET}@example.com`, `gone.${SECRET}@example.com`]
  await Mail.raw({ to: [good, gone], subject: SECRET, text: SECRET })
  await expect(Notification.route('mail', gone).notify(new Paid())).rejects.toThrow(SECRET)
  const error = { name: 'MailDeliveryError', code: 'E_MAIL_REFUSED' }
  expect(mails).toEqual([
    { mailer: 'own', recipients: 2, rejected: 1 },
    { mailer: 'own', recipients: 1, error },
  ])
  expect(deliveries).toEqual([{ channel: 'mail', error }])
})

test('queued mail, notifications and listeners carry the context', async () => {
  await boot()
  const seen: unknown[] = []
  class Listener {
    static queued = true
    handle() {
      seen.push(Context.all())
    }
  }
  Event.listen('paid', Listener)
  watch('facade:mail:send', () => seen.push(Context.all()))
  await Context.run({ requestId: 'r-1' }, async () => {
    await Notification.queue({ email: 'ada@example.com' }, new Paid())
    await Event.dispatch('paid', {})
  })
  expect(seen).toEqual([])
  await workOff()
  expect(seen).toEqual([{ requestId: 'r-1' }, { requestId: 'r-1' }])
})

test('storage publishes each call of a driver, without paths', async () => {
  await boot()
  const ended = watch('facade:storage:operation')
  await Storage.put(SECRET, SECRET)
  await Storage.move(SECRET, `a/${SECRET}`)
  expect(await Storage.allFiles()).toEqual([`a/${SECRET}`])
  await Storage.deleteDirectory('a')
  await expect(Storage.get(SECRET)).rejects.toThrow(SECRET)
  const operations = ended.map(({ operation }) => operation)
  expect(operations).toEqual(expect.arrayContaining(['write', 'move', 'list', 'deleteDirectory']))
  expect(ended[0]).toEqual({ disk: 'files', operation: 'write' })
  expect(ended.at(-1).error).toEqual({ name: 'FileNotFoundError', code: 'E_FILE_NOT_FOUND' })
})

test('events publish each dispatch, without its payload', async () => {
  await boot()
  const ended = watch('facade:events:dispatch')
  Event.listen('paid', () => SECRET)
  expect(await Event.until('paid', { SECRET })).toBe(SECRET)
  expect(ended).toEqual([{ name: 'paid' }])
})

test('Http publishes each request on the wire, with only its origin', async () => {
  await boot()
  const { origin } = await startServer()
  const closed = `http://127.0.0.1:${await freePort()}`
  const ended = watch('facade:http:request')
  const options = { query: { SECRET }, headers: { authorization: SECRET }, tries: 2, backoff: 0 }
  await Http.put(`${origin}/503/${SECRET}`, { ...options, json: SECRET }).catch(ignore)
  await Http.get(`${closed}/${SECRET}`).catch(ignore)
  expect(ended).toEqual([
    { method: 'PUT', origin, status: 503, trace: {} },
    { method: 'PUT', origin, status: 503, trace: {}, resendCount: 1 },
    { method: 'GET', origin: closed, error: { name: 'TypeError', code: 'ECONNREFUSED' }, trace: {} },
  ])
})

test('fakes publish nothing', async () => {
  await boot()
  const names = ['cache:operation', 'queue:push', 'queue:attempt', 'mail:send'] as const
  const more = ['notifications:deliver', 'storage:operation', 'events:dispatch', 'http:request'] as const
  const ended = [...names, ...more].map((name) => watch(`facade:${name}`))
  for (const facade of [Cache, Queue, Mail, Notification, Storage, Event]) facade.fake()
  Http.fake({ 'https://api.example.com/*': { status: 200 } })
  await Cache.get('a')
  await Step.dispatch({})
  await Queue.runPushed()
  await Mail.raw({ to: 'ada@example.com', subject: 'a', text: 'a' })
  await Notification.route('mail', 'ada@example.com').notify(new Paid())
  await Storage.put('a', 'a')
  await Event.dispatch('paid', {})
  await Http.get('https://api.example.com/a')
  Log.assertLogged('info', 'Step')
  expect(ended.flat()).toEqual([])
})
