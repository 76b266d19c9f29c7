import { EventEmitter } from 'node:events'
import { createApp, ServiceProvider, type ShutdownContext } from '@facade/core'
import { DriverManager, loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { describe, expect, test, vi } from 'vitest'
import { rejectionOf } from './helpers.ts'

const hang = () => new Promise<void>(() => {})

const withDrivers = (close?: () => Promise<void>) =>
  class Stores extends ServiceProvider {
    override register() {
      const fallback = { name: 'memory', factory: () => ({ close }) }
      const options = { section: 'cache', collection: 'stores', fallback, wrap: (driver: object) => driver }
      this.app.instance('stores', new DriverManager(this.app, options as never))
    }
  }

describe('a shutdown with a timeout', () => {
  test('gives up on all that hangs, names it, and still runs the rest', async () => {
    let given: AbortSignal | undefined
    class Stuck extends ServiceProvider {
      override drain({ signal }: ShutdownContext) {
        given = signal
        return hang()
      }
      override shutdown = hang
    }
    const app = await createApp({ providers: [withDrivers(hang), Stuck] })
    app.make<any>('stores').get()
    const closed = vi.fn()
    app.terminating(closed)

    const { code, message } = await rejectionOf(app.shutdown({ timeout: '20ms' }))
    expect(code).toBe('E_SHUTDOWN_FAILED')
    expect(message.match(/(?<=but |; ).*?(?= failed)/g)).toEqual([
      'Stuck.drain()',
      'Stuck.shutdown()',
      'closing the cache',
    ])
    expect([app.state, given!.aborted, closed.mock.calls]).toEqual(['closed', true, [[]]])
  })

  test('limits one that is under way', async () => {
    const app = await createApp()
    app.terminating(hang, 'the upload')
    const first = rejectionOf(app.shutdown())
    await app.shutdown({ timeout: '10ms' })
    expect((await first).message).toContain("the upload failed: It was not done when the shutdown's 10 ms")
  })

  test('leaves no timer if it ends in time', async () => {
    const app = await createApp()
    vi.useFakeTimers()
    await app.shutdown({ timeout: '1h' })
    expect(vi.getTimerCount()).toBe(0)
    vi.useRealTimers()
  })
})

test("shutdown can be a signal's listener", async () => {
  const app = await createApp()
  new EventEmitter().on('SIGTERM', app.shutdown.bind(app) as () => void).emit('SIGTERM', 'SIGTERM', 15)
  expect(app.state).toBe('stopping')
})

test.each([
  ['memroy', [['warn', expect.stringMatching(/config\.cache\.default.*'memroy'.*'memory'/)]]],
  ['memory', []],
  ['', []],
])("the default driver '%s' is checked at the start", async (name, warnings) => {
  const { log } = instance(loggerKey, { log: vi.fn() })
  await createApp({ providers: [withDrivers()], config: { cache: { default: name } } as never })
  expect(log.mock.calls).toEqual(warnings)
})
