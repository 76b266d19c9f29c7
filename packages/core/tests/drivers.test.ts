import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { Config, createApp, ServiceProvider } from '@facade/core'
import { BuiltDriver, DriverManager, loggerKey, sleep } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { describe, expect, test, vi } from 'vitest'
import { thrownBy } from './helpers.ts'

const driver = (id: string, close = vi.fn()) => vi.fn(() => ({ id, close }))

async function boot(sms?: unknown, atBoot?: () => void) {
  const warnings: string[] = []
  instance(loggerKey, { log: (_level, text) => warnings.push(text) })
  let manager!: DriverManager<any, any>
  class SmsProvider extends ServiceProvider {
    override register() {
      const fallback = { name: 'log', factory: driver('log') }
      manager = new DriverManager(this.app, {
        section: 'sms',
        collection: 'gateways',
        fallback,
        wrap: (d) => d,
      })
    }
    override boot() {
      atBoot?.()
    }
  }
  const app = await createApp({ providers: [SmsProvider], config: { sms } })
  return { app, manager, warnings }
}

describe('adding a driver', () => {
  const add = (name: string) => Config.set(`sms.gateways.${name}`, driver(name))

  test('leaves the fallback as the default, and says so once', async () => {
    const { manager, warnings } = await boot()
    for (const name of ['acme', 'globex']) {
      add(name)
      expect([manager.get(name).id, manager.get().id, manager.resolveName()]).toEqual([name, 'log', 'log'])
    }
    expect(warnings).toEqual([expect.stringMatching(/The default is still 'log'. Set config.sms.default/)])
  })

  test('leaves the only configured driver as the default, also if a provider adds it', async () => {
    const { manager, warnings } = await boot({ gateways: { own: driver('own') } }, () => add('acme'))
    Config.set('sms.gateways', { globex: driver('globex'), ...Config.get('sms.gateways', {}) })
    expect([manager.get().id, warnings]).toEqual(['own', []])
  })

  test('lets a provider supply the only driver of an empty config, with a warning', async () => {
    const { manager, warnings } = await boot(undefined, () => add('own'))
    add('acme')
    expect(manager.get().id).toBe('own')
    expect(warnings).toEqual([expect.stringMatching(/'own' is the default only because/)])
  })

  test('makes it the default if that is set too, or if it replaces all the others', async () => {
    const named = await boot()
    add('acme')
    Config.set('sms.default', 'acme')
    expect([named.manager.get().id, named.warnings]).toEqual(['acme', []])

    const { manager } = await boot({ gateways: { own: driver('own') } })
    Config.set('sms.gateways', { other: driver('other') })
    expect(manager.get().id).toBe('other')
  })
})

describe('a built driver', () => {
  const build = (factory: any) => new BuiltDriver(factory, 'Sms.build()')

  test('opens once, on first use, and is not the default', async () => {
    const { app, manager } = await boot()
    const factory = driver('acme')
    const built = build(factory)
    expect(factory).not.toHaveBeenCalled()
    expect(manager.open(built)).toBe(manager.open(built))
    expect(factory).toHaveBeenCalledExactlyOnceWith({ app, name: '(built)' })
    expect(manager.get().id).toBe('log')
  })

  test('is closed once, by its owner or else by the shutdown', async () => {
    const { app, manager } = await boot()
    const [owned, forgotten] = [build(driver('owned')), build(driver('forgotten'))]
    const drivers = [manager.open(owned), manager.open(forgotten)]
    const closings = () => drivers.map(({ close }) => close.mock.calls.length)
    await Promise.all([owned.close(), owned.close()])
    expect(closings()).toEqual([1, 0])
    expect(thrownBy(() => manager.open(owned)).code).toBe('E_DRIVER_CLOSED')
    await app.shutdown()
    await forgotten.close()
    expect(closings()).toEqual([1, 1])
    expect(thrownBy(() => manager.open(build(driver('late')))).code).toBe('E_APPLICATION_CLOSED')
  })

  test('that is still closing holds up the shutdown', async () => {
    const { app, manager } = await boot()
    let isClosed = false
    const built = build(() => ({ close: () => sleep(20).then(() => (isClosed = true)) }))
    manager.open(built)
    void built.close()
    await app.shutdown()
    expect(isClosed).toBe(true)
  })

  test('that fails to close tells its owner, and not the shutdown', async () => {
    const { app, manager } = await boot()
    const built = build(() => ({ close: () => JSON.parse('{') }))
    manager.open(built)
    await expect(built.close()).rejects.toThrow(SyntaxError)
    await app.shutdown()
  })

  test('must be a driver, which the error does not show', async () => {
    const { manager } = await boot()
    const errors = [() => build({ pass: 'secret' }), () => manager.open(build(driver))].map(thrownBy)
    for (const { code, message } of errors) {
      expect(code).toBe('E_ARGUMENT_INVALID')
      expect(message).toMatch(/^Sms.build\(\) takes a driver(?!.*secret)/)
    }
  })

  test('leaves nothing behind, a thousand times over', async () => {
    const { manager } = await boot()
    async function useOne() {
      const built = build(() => ({}))
      const references = [new WeakRef(built), new WeakRef(manager.open(built))]
      await built.close()
      return references
    }
    const references = (await Promise.all(Array.from({ length: 1000 }, useOne))).flat()
    setFlagsFromString('--expose-gc')
    const collectGarbage = runInNewContext('gc')
    // One collection may not be enough, as V8's compiler holds objects while it works in the background.
    await expect
      .poll(() => (collectGarbage(), references.filter((reference) => reference.deref())))
      .toEqual([])
  })
})
