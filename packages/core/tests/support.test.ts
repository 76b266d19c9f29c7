import { Config, createApp } from '@facade/core'
import * as support from '@facade/core/support'
import { instance, isolate } from '@facade/core/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { firstFrameOf, rejectionOf, thrownBy } from './helpers.ts'

describe('DriverManager', () => {
  const driver = (id: string, extra = {}) => vi.fn(() => ({ id, close: vi.fn(), ...extra }))

  async function managerFor(sms?: unknown) {
    const app = await createApp({ config: { sms } })
    const manager = new support.DriverManager<any, any>(app, {
      section: 'sms',
      collection: 'gateways',
      fallback: { name: 'log', factory: driver('fallback') },
      wrap: (built) => built,
    })
    return { app, manager }
  }

  describe('the default', () => {
    const gateways = { a: driver('a'), b: driver('b') }
    const defaultOf = async (sms?: unknown) => (await managerFor(sms)).manager.get().id

    test.each([
      ['the configured one', { default: 'b', gateways }, 'b'],
      ['the fallback, if the config names it', { default: 'log', gateways }, 'fallback'],
      ['the only one, if the config names none', { gateways: { a: gateways.a } }, 'a'],
      ['the fallback, if there is no config', undefined, 'fallback'],
    ])('is %s', async (_, sms, expected) => {
      expect(await defaultOf(sms)).toBe(expected)
    })

    test('must be named if there are several', async () => {
      await expect(defaultOf({ gateways })).rejects.toThrow(/Set config.sms.default.*'a', 'b'/)
    })
  })

  test('builds a driver once, on first use, and none at shutdown', async () => {
    const gateways = { a: driver('a'), unused: driver('unused') }
    const { app, manager } = await managerFor({ default: 'a', gateways })
    expect(manager.get()).toBe(manager.get('a'))
    await app.shutdown()
    expect(gateways.a).toHaveBeenCalledExactlyOnceWith({ app, name: 'a' })
    expect(gateways.unused).not.toHaveBeenCalled()
  })

  test('closes all drivers although one fails, and gives out none afterwards', async () => {
    const gateways = { a: driver('a', { close: () => JSON.parse('{') }), b: driver('b') }
    const { app, manager } = await managerFor({ default: 'a', gateways })
    manager.get('a')
    const b = manager.get('b')
    await expect(app.shutdown()).rejects.toMatchObject({ code: 'E_SHUTDOWN_FAILED' })
    expect(b.close).toHaveBeenCalledOnce()
    expect(thrownBy(() => manager.get()).code).toBe('E_APPLICATION_CLOSED')
  })

  test("follows a test's config, for that test alone", async () => {
    const { manager } = await managerFor({ default: 'a', gateways: { a: driver('a'), b: driver('b') } })
    expect(manager.get().id).toBe('a')
    expect(await isolate(() => (Config.set('sms.default', 'b'), manager.get().id))).toBe('b')
    expect(await isolate(() => (Config.set('sms.gateways.a', driver('own')), manager.get().id))).toBe('own')
    expect(manager.get().id).toBe('a')
  })

  test("a driver that was built from a test's fake is that test's alone", async () => {
    const { app, manager } = await managerFor({
      gateways: { a: ({ app }: any) => ({ id: app.make('account') }) },
    })
    app.instance('account', 'real')
    expect(await isolate(() => (instance('account', 'fake'), manager.get().id))).toBe('fake')
    expect(manager.get().id).toBe('real')
  })

  const notDrivers = { url: 'redis://:secret@host', uncalled: () => () => ({}) }

  test.each(['other', 'constructor'])("refuses the unknown name '%s'", async (name) => {
    const { manager } = await managerFor({ gateways: notDrivers })
    expect(thrownBy(() => manager.get(name)).code).toBe('E_DRIVER_UNKNOWN')
  })

  test.each([
    ['a URL', 'url'],
    ['a driver function that was not called', 'uncalled'],
  ])('refuses %s in place of a driver, without showing it', async (_, name) => {
    const { manager } = await managerFor({ gateways: notDrivers })
    expect(thrownBy(() => manager.get(name))).toMatchObject({
      code: 'E_CONFIG_INVALID',
      message: expect.not.stringContaining('secret'),
    })
  })

  test('app.health() pings the default driver', async () => {
    const { app } = await managerFor({
      gateways: { a: driver('a', { ping: () => Promise.reject(new Error('down')) }) },
    })
    expect((await app.health()).services).toMatchObject({ sms: { ok: false, error: { message: 'down' } } })
  })
})

describe('report', () => {
  test('goes to the logger', () => {
    const logger = instance(support.loggerKey, { log: vi.fn() })
    const error = new Error('boom')
    support.report('A refresh failed', error, { key: 'a' })
    expect(logger.log).toHaveBeenCalledExactlyOnceWith('error', 'A refresh failed', { key: 'a', error })
  })

  function captureStandardError() {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
    onTestFinished(() => write.mockRestore())
    return write
  }

  test('goes to standard error when there is no logger, with further lines indented', () => {
    const write = captureStandardError()
    support.log('warn', 'one\n[facade] error: two')
    expect(write.mock.calls.flat()).toEqual(['[facade] warn: one\n  [facade] error: two\n'])
  })

  test('goes to standard error when the logger throws', () => {
    const write = captureStandardError()
    instance(support.loggerKey, { log: () => JSON.parse('{') })
    support.log('info', 'three')
    expect(write.mock.calls.flat()).toEqual(['[facade] info: three\n'])
  })
})

describe('a task', () => {
  const task = { name: 'test:task', handle() {} }
  async function bootWithTask() {
    const app = await createApp()
    support.registerTask(app, task)
    return app
  }

  test('is found by its name', async () => {
    const app = await bootWithTask()
    expect([support.findTask(app, 'test:task'), support.findTask(app, 'other')]).toEqual([task, undefined])
  })

  test('cannot be pushed without a queue, and the error says what to install', async () => {
    await bootWithTask()
    await expect(support.pushTask(task, 1)).rejects.toThrow(
      /Install @facade\/queue and add QueueServiceProvider/,
    )
  })

  test('is pushed to the queue with its data and options', async () => {
    await bootWithTask()
    const queue = instance(support.queueKey, { pushTask: vi.fn() })
    await support.pushTask(task, 1, { tries: 2 })
    expect(queue.pushTask).toHaveBeenCalledExactlyOnceWith(task, 1, { tries: 2 })
  })
})

test('a missing peer gives the install command', async () => {
  const name = 'not-installed'
  const error = await rejectionOf(import(name).catch(support.missingPeer('smsDriver()', name)))
  expect(error).toMatchObject({
    code: 'E_PEER_MISSING',
    message: expect.stringContaining('npm install not-installed'),
  })
})

test('a peer that is installed and fails to load gives its own error, and no install command', () => {
  const fail = () => support.missingPeer('smsDriver()', 'sms')(new SyntaxError('Unexpected token'))
  expect(fail).toThrow(/^smsDriver\(\) needs sms, which could not be loaded \(Unexpected token\)\.$/)
})

test.each([
  ['redis://user:secret@host:6379/2', 'redis://host:6379'],
  ['smtp://user:se/cr#e@t@host', 'smtp://host'],
  ['https://hooks.test/services/secret?token=secret', 'https://hooks.test'],
  ['redis://host?password=a@secret', 'redis://…'],
  ['user:secret@host', 'host'],
])('redactUrl turns %s into %s', (url, expected) => expect(support.redactUrl(url)).toBe(expected))

test('a failed assertTally lists what happened, and points at the test', () => {
  class Fake {
    static {
      support.traceAssertions(this)
    }
    assertSent(found: number, expected?: number) {
      support.assertTally({ subject: 'a text', verb: 'sent', found, expected, happened: () => ['hello'] })
    }
  }
  new Fake().assertSent(2)
  const errors = [[0], [2, 1], [1, 0]].map(([found, expected]) =>
    thrownBy(() => new Fake().assertSent(found!, expected)),
  )
  expect(errors.map(({ message }) => message)).toEqual([
    'Expected a text to be sent, but it was not.\nWhat was sent:\n  - hello',
    'Expected a text to be sent once, but it was sent 2 times.\nWhat was sent:\n  - hello',
    'Expected a text not to be sent, but it was sent once.\nWhat was sent:\n  - hello',
  ])
  expect(firstFrameOf(errors[0])).not.toContain('assertSent')
  expect(firstFrameOf(errors[0])).toContain('support.test.ts')
})
