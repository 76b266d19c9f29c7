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

  const createAppThatFailsInShutdown = (steps: string[]) =>
    createApp({ providers: [recordingProvider('a', steps), recordingProvider('b', steps, 'shutdown')] })

  test('a failure in shutdown does not stop the other providers, and rejects only the first call', async () => {
    const steps: string[] = []
    const app = await createAppThatFailsInShutdown(steps)
    const [first, second] = [rejectionOf(app.shutdown()), app.shutdown()]
    await second
    expect(steps.slice(-2)).toEqual(['shutdown b', 'shutdown a'])
    expect(await first).toMatchObject({ code: 'E_SHUTDOWN_FAILED', cause: { message: 'b broke' } })
  })

  test('a shutdown that failed is not repeated, and leaves no application', async () => {
    const steps: string[] = []
    const app = await createAppThatFailsInShutdown(steps)
    await Promise.all([rejectionOf(app.shutdown()), app.shutdown()])
    await app.shutdown()
    expect(steps.filter((step) => step === 'shutdown a')).toHaveLength(1)
    expect(thrownBy(() => Config.get('a')).code).toBe('E_NO_APPLICATION')
  })

  test('a provider registered after boot boots at once, and shutdown waits for it', async () => {
    const steps: string[] = []
    const app = await createApp()
    const booting = app.register(recordingProvider('late', steps))
    await Promise.all([app.shutdown(), booting])
    expect(steps).toEqual(['register late', 'boot late', 'drain late', 'shutdown late'])
  })

  test('a provider registered after shutdown is refused', async () => {
    const app = await createApp()
    await app.shutdown()
    await expect(app.register(recordingProvider('x', []))).rejects.toMatchObject({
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

  test('an async register is refused', async () => {
    class AsyncProvider extends ServiceProvider {
      // oxlint-disable-next-line typescript/no-misused-promises -- the mistake under test
      override async register() {}
    }
    await expect(createApp({ providers: [AsyncProvider] })).rejects.toThrow(
      /AsyncProvider.register\(\) is async/,
    )
  })

  test('what is no provider is refused', async () => {
    await expect(createApp({ providers: [undefined as never] })).rejects.toMatchObject({
      code: 'E_PROVIDER_INVALID',
    })
  })
})

describe('with two applications', () => {
  const Name = Facade<{ read(): string }>('name')
  async function createBoth() {
    const [first, second] = [await createApp(), await createApp()]
    first.instance('name', { read: () => 'first' })
    second.instance('name', { read: () => 'second' })
    return { first, second }
  }

  test('run points the facades at one for one async context', async () => {
    const { first } = await createBoth()
    const inFirst = first.run(() => sleep(2).then(() => Name.read()))
    expect([Name.read(), await inFirst, Name.read()]).toEqual(['second', 'first', 'second'])
  })

  test('setFacadeApplication points the facades at the one it is given', async () => {
    const { first } = await createBoth()
    expect(Name.read()).toBe('second')
    Facade.setFacadeApplication(first)
    expect(Name.read()).toBe('first')
  })
})

test('health is ok when every check passes', async () => {
  const app = await createApp()
  app.addHealthCheck('up', () => {})
  expect(await app.health()).toEqual({ ok: true, services: { up: { ok: true } } })
})

test('health reports each check, and times out one that hangs', async () => {
  const app = await createApp()
  app.addHealthCheck('up', () => {})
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
