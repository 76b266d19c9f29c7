// Work that outlives its test. The titles follow the rules of table.mjs.

import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Cache, CacheServiceProvider } from '@facade/cache'
import { App, createApp, Facade } from '@facade/core'
import { guardStrayCall } from '@facade/core/support'
import { preventStrayCalls } from '@facade/core/testing'
import { Event, EventServiceProvider } from '@facade/events'
import { Http, HttpServiceProvider } from '@facade/http'
import { Log, LogServiceProvider } from '@facade/log'
import { Mail } from '@facade/mail'
import { BaseNotification, Notification, NotificationServiceProvider } from '@facade/notifications'
import { Bus, Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { localDisk, Storage, StorageServiceProvider } from '@facade/storage'
import express from 'express'
import request from 'supertest'
import { boot, mail, SendMail } from './shop.mjs'

/** Starts `work` in the caller's async context. It runs when the function that this returns is called. */
function leaveBehind(work) {
  const { promise, resolve } = Promise.withResolvers()
  const done = promise.then(work)
  return () => (resolve(), done)
}

class Other extends Job {
  handle() {}
}

class Hello extends BaseNotification {
  via() {
    return ['recorder']
  }
  toRecorder() {
    return 'Hello'
  }
}

export function defineEndedTests({ describe, test, beforeAll, afterAll, expect, spyOn }) {
  async function warningsOf(work) {
    const emitWarning = spyOn(process, 'emitWarning').mockImplementation(() => {})
    try {
      await work()
      return emitWarning.mock.calls.map(([warning]) => warning)
    } finally {
      emitWarning.mockRestore()
    }
  }

  describe('a route that answers, and mails after its test has ended', () => {
    const late = []
    const app = express().post('/', (_, res) => (late.push(leaveBehind(() => mail('late'))), res.end()))
    beforeAll(boot)

    test('orders', async () => {
      Mail.fake()
      await Promise.all([request(app).post('/'), request(app).post('/')])
      Mail.restore()
    })
    test('is warned of, and sends nothing', async () => {
      expect(await warningsOf(late[0])).toEqual([expect.stringMatching(/^Mail\.raw\(\) .* "orders"/)])
    })
    test('with a fake must fail with Mail.raw() was called by work that the test "orders" left', async () => {
      Mail.fake()
      await late[1]()
      Mail.assertNothingSent()
    })
    test('sends real: after a test that had a fake', () => mail('real: after a test that had a fake'))
  })

  describe('after a time-out', () => {
    let resume
    beforeAll(boot)
    test('must fail with imeout', () => {
      Mail.fake()
      return new Promise(() => (resume = leaveBehind(() => mail('timed out'))))
    }, 20)
    test('the rest of that test sends nothing', async () => expect(await warningsOf(resume)).toHaveLength(1))
  })

  describe('every service', () => {
    const root = mkdtempSync(join(tmpdir(), 'facade-sealed-'))
    const reached = []
    const server = createServer((req, res) => res.end(void reached.push(req.url)))
    const url = () => `http://127.0.0.1:${server.address().port}`
    const Gateway = Facade('gateway', { fake: () => ({ charge() {} }) })
    class Checkout {
      static inject = ['gateway']
      constructor(gateway) {
        this.gateway = gateway
      }
    }
    let disk

    beforeAll(async () => {
      await once(server.listen(0, '127.0.0.1'), 'listening')
      const recorder = () => ({
        prepare: ({ message }) => message ?? 'Hello',
        deliver: () => void reached.push('channel'),
        write: () => void reached.push('log'),
      })
      const app = await createApp({
        providers: [
          CacheServiceProvider,
          EventServiceProvider,
          HttpServiceProvider,
          LogServiceProvider,
          NotificationServiceProvider,
          QueueServiceProvider,
          StorageServiceProvider,
        ],
        config: {
          queue: { jobs: [SendMail, Other], connections: { memory: memoryConnection() } },
          log: { channels: { recorder } },
          notifications: { channels: { recorder } },
          storage: { default: 'files', disks: { files: localDisk({ root }), other: localDisk({ root }) } },
        },
      })
      app.instance('gateway', { charge: () => reached.push('gateway') })
      app.singleton(Checkout)
      app.make(Checkout)
      disk = Storage.disk('files')
      Event.listen('paid', () => void reached.push('listener'))
    })
    afterAll(() => (server.close().closeAllConnections(), rmSync(root, { recursive: true })))

    const fakeHttp = () => Http.fake({ [`${url()}/*`]: { status: 204 } })
    const dispatch = () => SendMail.dispatch('queued')
    const pay = () => Event.dispatch('paid')
    const write = () => Storage.put('a', 'a')
    const cases = {
      Storage: [() => Storage.fake(), write],
      'a disk that was taken earlier': [
        () => (Storage.fake(), Storage.fake('other')),
        () => disk.put('b', 'b'),
      ],
      'a disk, beside a fake of another': [
        () => Storage.fake(),
        () => Storage.put('c', 'c'),
        () => Storage.fake('other'),
      ],
      Cache: [() => Cache.fake(), () => Cache.put('key', 1)],
      Log: [() => Log.fake(), () => Log.error('Late')],
      Queue: [() => Queue.fake(), dispatch],
      Notification: [() => Notification.fake(), () => Notification.send({ id: 1 }, new Hello())],
      Http: [fakeHttp, () => Http.get(`${url()}/http`)],
      fetch: [fakeHttp, () => fetch(`${url()}/fetch`)],
      'a fake of your own': [() => Gateway.fake(), () => Gateway.charge()],
      'a spy': [() => Gateway.spy(), () => Gateway.charge()],
      'a singleton that injects a fake': [() => Gateway.fake(), () => App.make(Checkout).gateway.charge()],
      'a job, beside Queue.fake([Other])': [() => Queue.fake(), dispatch, () => Queue.fake([Other])],
      'a job, beside Bus.fake([Other])': [() => Bus.fake(), dispatch, () => Bus.fake([Other])],
      'a job, beside a partial mock': [() => Queue.fake(), dispatch, () => Queue.partialMock()],
      'an event, beside a fake of another': [() => Event.fake(), pay, () => Event.fake(['shipped'])],
      'an event, beside a partial mock': [() => Event.fake(), pay, () => Event.partialMock()],
      'a disk, beside a partial mock': [() => Storage.fake(), write, () => Storage.partialMock()],
      "a spy's disk, beside a partial mock": [() => Storage.spy(), write, () => Storage.partialMock()],
      'a fake of your own, beside passthru()': [
        () => Gateway.fake(),
        () => Gateway.charge(),
        () => Gateway.shouldReceive('charge').passthru(),
      ],
    }
    for (const [name, [fake, call, fakeInNextTest]] of Object.entries(cases)) {
      let resume
      test(`${name} is faked`, () => void (fake(), (resume = leaveBehind(call))))
      test(`${name} is called afterwards, with a warning`, async () => {
        fakeInNextTest?.()
        expect(await warningsOf(resume)).toContainEqual(expect.stringContaining(`"${name} is faked"`))
      })
      test(`${name} has left no trace`, async () => {
        expect([...reached.splice(0), ...readdirSync(root), await Cache.get('key')]).toEqual([undefined])
        expect(await Queue.size()).toBe(0)
      })
    }

    let stray
    test('stray calls are prevented', () => {
      preventStrayCalls()
      stray = leaveBehind(() => guardStrayCall('a server', 'a fake'))
    })
    test('and stay so', () => expect(stray()).rejects.toMatchObject({ code: 'E_STRAY_CALL' }))
  })
}
