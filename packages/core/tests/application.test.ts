import { App, Config, createApp, Facade, ServiceProvider } from '@facade/core'
import { describe, expect, test, vi } from 'vitest'
import { rejectionOf, sleep, thrownBy } from './helpers.ts'

function recordingProvider(name: string, steps: string[], failIn?: string) {
  const step = (hook: string) => {
    steps.push(`${hook} ${name}`)
    if (hook === failIn) throw new Error(`${name} broke`)
  }
  return class Recording extends ServiceProvider {
    override register = () => step('register')
    override boot = () => sleep(1).then(() => step('boot'))
    override drain = () => step('drain')
    override shutdown = () => sleep(1).then(() => step('shutdown'))
  }
}

describe('life cycle', () => {
  test('registers all, boots all, and drains and shuts down in reverse', async () => {
    const steps: string[] = []
    const first = recordingProvider('a', steps)
    {
      await using app = await createApp({ providers: [first, recordingProvider('b', steps), first] })
      app.terminating(() => steps.push('terminating'))
      expect(app.state).toBe('running')
    }
    expect(steps.join(', ')).toBe(
      'register a, register b, boot a, boot b, drain b, drain a, shutdown b, shutdown a, terminating',
    )
  })

  test('a failure in boot shuts down those already booted, and keeps the previous application', async () => {
    const previous = await createApp()
    const steps: string[] = []
    const providers = [
      recordingProvider('a', steps),
      recordingProvider('b', steps, 'boot'),
      recordingProvider('c', steps),
    ]
    const error = await rejectionOf(createApp({ providers }))
    expect(error).toMatchObject({ code: 'E_PROVIDER_FAILED', cause: { message: 'b broke' } })
    expect(steps.slice(3)).toEqual(['boot a', 'boot b', 'drain a', 'shutdown a'])
    expect(App.getFacadeRoot()).toBe(previous)
  })

  test('a failure in shutdown does not stop the others, and a second shutdown is harmless', async () => {
    const steps: string[] = []
    const app = await createApp({
      providers: [recordingProvider('a', steps), recordingProvider('b', steps, 'shutdown')],
    })
    const [first, second] = [rejectionOf(app.shutdown()), app.shutdown()]
    await second
    expect(steps.slice(-2)).toEqual(['shutdown b', 'shutdown a'])
    expect(await first).toMatchObject({ code: 'E_SHUTDOWN_FAILED', cause: { message: 'b broke' } })
    await app.shutdown()
    expect(steps.filter((step) => step === 'shutdown a')).toHaveLength(1)
    expect(thrownBy(() => Config.get('a')).code).toBe('E_NO_APPLICATION')
  })

  test('a provider registered after boot boots at once, and not after shutdown', async () => {
    const steps: string[] = []
    const app = await createApp()
    const booting = app.register(recordingProvider('late', steps))
    await Promise.all([app.shutdown(), booting])
    expect(steps).toEqual(['register late', 'boot late', 'drain late', 'shutdown late'])
    await expect(app.register(recordingProvider('x', steps))).rejects.toMatchObject({
      code: 'E_APPLICATION_CLOSED',
    })
  })

  test('a provider can register another, and use facades in boot', async () => {
    const steps: string[] = []
    class Parent extends ServiceProvider {
      override register() {
        void this.app.register(recordingProvider('child', steps))
      }
      override async boot() {
        await sleep(1)
        steps.push(String(App.getFacadeRoot() === this.app))
      }
    }
    await Promise.all([createApp({ providers: [Parent] }), createApp()])
    expect(steps).toEqual(['register child', 'boot child', 'true'])
  })

  test('an async register, and what is no provider, are refused', async () => {
    class Eager extends ServiceProvider {
      // oxlint-disable-next-line typescript/no-misused-promises -- the mistake under test
      override async register() {}
    }
    await expect(createApp({ providers: [Eager] })).rejects.toThrow(/Eager.register\(\) is async/)
    await expect(createApp({ providers: [undefined as never] })).rejects.toMatchObject({
      code: 'E_PROVIDER_INVALID',
    })
  })
})

test('run points the facades at an application for one async context', async () => {
  const Name = Facade<{ read(): string }>('name')
  const [first, second] = [await createApp(), await createApp()]
  first.instance('name', { read: () => 'first' })
  second.instance('name', { read: () => 'second' })
  const inFirst = first.run(() => sleep(2).then(() => Name.read()))
  expect([Name.read(), await inFirst, Name.read()]).toEqual(['second', 'first', 'second'])
  Facade.setFacadeApplication(first)
  expect(Name.read()).toBe('first')
})

test('health reports each check, and gives up on one that hangs', async () => {
  const app = await createApp()
  app.addHealthCheck('up', () => {})
  expect(await app.health()).toEqual({ ok: true, services: { up: { ok: true } } })
  app.addHealthCheck(
    'down',
    vi.fn().mockRejectedValue(Object.assign(new Error('refused'), { code: 'E_DOWN' })),
  )
  app.addHealthCheck('silent', () => new Promise(() => {}))
  expect(await app.health({ timeout: '10ms' })).toMatchObject({
    ok: false,
    services: {
      up: { ok: true },
      down: { ok: false, error: { code: 'E_DOWN', message: 'refused' } },
      silent: { ok: false, error: { code: 'E_HEALTH_TIMEOUT' } },
    },
  })
})

describe('aliases', () => {
  test('stay global until the last application that named them shuts down', async () => {
    const [first, second] = [
      await createApp({ aliases: { Config } }),
      await createApp({ aliases: { Config } }),
    ]
    await first.shutdown()
    expect(Reflect.get(globalThis, 'Config')).toBe(Config)
    await second.shutdown()
    expect('Config' in globalThis).toBe(false)
  })

  test('never overwrite a global, and install none if one is refused', async () => {
    const native = Event
    await expect(createApp({ aliases: { Config, Event: App } })).rejects.toMatchObject({
      code: 'E_ALIAS_TAKEN',
    })
    expect(Event).toBe(native)
    expect('Config' in globalThis).toBe(false)
  })
})
