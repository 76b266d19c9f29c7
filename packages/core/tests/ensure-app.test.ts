import { App, Config, createApp, ensureApp, ServiceProvider, token } from '@facade/core'
import { DriverManager, loggerKey, prepareApp } from '@facade/core/support'
import { instance, isolate } from '@facade/core/testing'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { rejectionOf, sleep } from './helpers.ts'

vi.resetModules()
const second = await import('@facade/core')

const captureLog = () => instance(loggerKey, { log: vi.fn() }).log
const driversKey = token<DriverManager<any, any>>('drivers')

let steps: string[]
beforeEach(() => void (steps = []))
afterEach(() => void vi.unstubAllEnvs())

/** Each call is a new load of the module that holds the options. */
function load(version: number, hooks = {}) {
  class ShopProvider extends ServiceProvider {
    override register() {
      const options = { section: 'shop', collection: 'drivers', wrap: (driver) => driver }
      const fallback = { name: 'none', factory: () => ({}) }
      this.app.instance(driversKey, new DriverManager(this.app, { ...options, fallback }))
      this.app.instance(`version ${version}`, version)
      this.app.tag(`version ${version}`, 'versions')
      this.app.terminating(() => steps.push(`terminate ${version}`))
    }
    override boot = () => sleep(1).then(() => void steps.push(`boot ${version}`))
    override shutdown = () => void steps.push(`shut down ${version}`)
    constructor(app) {
      super(app)
      Object.assign(this, hooks)
    }
  }
  const main = ({ app }) => {
    app.terminating(() => steps.push(`quit client ${version}`))
    return { version, close: () => void steps.push(`close driver ${version}`) }
  }
  return { providers: [ShopProvider], config: { shop: { version, drivers: { main } } } as any }
}

describe.each(['production', 'development'])('in %s, ensureApp', (mode) => {
  beforeEach(() => void vi.stubEnv('NODE_ENV', mode))

  test('starts once, for callers who come at once and for fresh options that say the same', async () => {
    const options = load(1)
    const apps = await Promise.all([ensureApp(options), second.ensureApp({ ...options }), ensureApp()])
    expect(new Set(apps).size).toBe(1)
    expect([apps[0].state, steps]).toEqual(['running', ['boot 1']])
  })

  test('gives an application that createApp is starting, once it has booted', async () => {
    const starting = createApp(load(1))
    const app = await ensureApp(load(2))
    expect(steps).toEqual(['boot 1'])
    expect(app).toBe(await starting)
  })

  test('tries again after a failed start', async () => {
    const broken = load(1, { boot: () => Promise.reject(new Error('down')) })
    const errors = await Promise.all([rejectionOf(ensureApp(broken)), rejectionOf(ensureApp(broken))])
    expect(errors.map(({ code }) => code)).toEqual(['E_PROVIDER_FAILED', 'E_PROVIDER_FAILED'])
    expect((await ensureApp(load(2))).state).toBe('running')
  })

  test('waits for a shutdown, and then starts another', async () => {
    const app = await ensureApp(load(1))
    const stopping = app.shutdown()
    expect(await ensureApp(load(2))).not.toBe(app)
    expect(steps).toEqual(['boot 1', 'shut down 1', 'terminate 1', 'boot 2'])
    await stopping
  })

  test("does not wait for itself inside a provider's hook", async () => {
    const seen = []
    const ask = async () => void seen.push(await sleep(1).then(() => ensureApp(load(2))))
    const app = await ensureApp(load(1, { boot: ask, shutdown: ask }))
    await app.shutdown()
    expect(seen.map((each) => each === app)).toEqual([true, true])
  })

  test('gives each test an application of its own', async () => {
    const options = load(1)
    const [one, other] = await Promise.all([1, 2].map(() => isolate(() => ensureApp(options))))
    expect(one).not.toBe(other)
    expect([one.state, other.state]).toEqual(['closed', 'closed'])
  })
})

describe('outside development', () => {
  test('the first call holds', async () => {
    const log = captureLog()
    expect(await ensureApp(load(1))).toBe(await second.ensureApp(load(2)))
    expect([steps, Config.get('shop.version')]).toEqual([['boot 1'], 1])
    expect(log).not.toHaveBeenCalled()
  })

  test.each(['providers', 'config'])('a later call with more %s gets one warning', async (part) => {
    const log = captureLog()
    await ensureApp()
    await ensureApp({ [part]: load(1)[part] })
    await ensureApp({ [part]: load(1)[part] })
    expect(log.mock.calls).toEqual([['warn', expect.stringContaining('they are not used')]])
  })
})

describe('a hot reload', () => {
  beforeEach(() => void vi.stubEnv('NODE_ENV', 'development'))

  test('puts the new providers and config in the same application', async () => {
    const app = await ensureApp(load(1))
    expect(await second.ensureApp(load(2))).toBe(app)
    expect(steps).toEqual(['boot 1', 'shut down 1', 'terminate 1', 'boot 2'])
    expect([Config.get('shop.version'), App.bound('version 1'), App.tagged('versions')]).toEqual([
      2,
      false,
      [2],
    ])
  })

  test('keeps the drivers open, and they close once, at the shutdown', async () => {
    const app = await ensureApp(load(1))
    const earlier = app.make(driversKey)
    const driver = earlier.get()
    for (const version of [2, 3]) await ensureApp(load(version))
    expect(app.make(driversKey).get()).toBe(driver)
    expect(earlier.get()).toBe(driver)
    const closings = () => steps.filter((step) => /close|quit/.test(step))
    expect(closings()).toEqual([])
    await app.shutdown()
    expect(closings()).toEqual(['quit client 1', 'close driver 1'])
  })

  test('leaves Config.set free to replace a driver', async () => {
    const app = await ensureApp(load(1))
    app.make(driversKey).get()
    Config.set('shop.drivers.main', () => ({ version: 'set' }))
    expect(app.make(driversKey).get().version).toBe('set')
  })

  test('follows an edit to the config alone, and its undoing', async () => {
    const { providers } = load(1)
    for (const currency of ['EUR', 'GBP', 'EUR']) {
      await ensureApp({ providers, config: { shop: { currency } } as any })
      expect(Config.get('shop.currency')).toBe(currency)
    }
  })

  test('is not undone by options that it has seen, and takes several in turn', async () => {
    const first = load(1)
    await Promise.all([first, load(2), load(3), first].map((options) => ensureApp(options)))
    expect(steps.filter((step) => step.startsWith('boot'))).toEqual(['boot 1', 'boot 2', 'boot 3'])
  })

  test('that fails closes the application, and the next edit starts another', async () => {
    const app = await ensureApp(load(1))
    app.make(driversKey).get()
    const failing = rejectionOf(ensureApp(load(2, { boot: () => Promise.reject(new Error('typo')) })))
    const next = await ensureApp(load(3))
    expect((await failing).message).toContain('typo')
    expect([app.state, next.state]).toEqual(['closed', 'running'])
    expect(steps).toContain('close driver 1')
  })

  test('goes on when an earlier provider fails to stop, and logs that', async () => {
    const log = captureLog()
    await ensureApp(load(1, { shutdown: () => Promise.reject(new Error('stuck')) }))
    expect((await ensureApp(load(2))).state).toBe('running')
    expect(log).toHaveBeenCalledWith('error', expect.stringContaining('shutdown() failed'), expect.anything())
  })

  test('gives way to a shutdown', async () => {
    const app = await ensureApp(load(1, { drain: () => void app.shutdown() }))
    expect((await rejectionOf(ensureApp(load(2)))).code).toBe('E_APPLICATION_CLOSED')
    expect(steps.toSorted()).toEqual(['boot 1', 'shut down 1', 'terminate 1'])
  })
})

describe('prepareApp', () => {
  test('registers at once, and boots once, when it is told to', async () => {
    const { app, boot } = await prepareApp(load(1))
    expect([App.make('version 1'), app.state, steps]).toEqual([1, 'starting', []])
    await Promise.all([boot(), boot()])
    expect([app.state, steps]).toEqual(['running', ['boot 1']])
  })

  test('drains ahead of the shutdown, which does not drain again and reports the failure', async () => {
    const hook = vi.fn(() => Promise.reject(new Error('stuck')))
    const { app, boot, drain } = await prepareApp(load(1, { drain: hook }))
    await boot()
    await drain()
    expect([app.state, App.make(driversKey).get().version, steps]).toEqual(['stopping', 1, ['boot 1']])
    expect((await rejectionOf(app.shutdown())).message).toContain('drain() failed: stuck')
    expect(hook).toHaveBeenCalledOnce()
  })

  test('shuts down with no boot, and then refuses one', async () => {
    const { app, boot } = await prepareApp(load(1))
    await app.shutdown()
    expect((await rejectionOf(boot())).code).toBe('E_APPLICATION_CLOSED')
    expect(steps).toEqual(['terminate 1'])
  })
})
