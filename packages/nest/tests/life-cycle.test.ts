import { setTimeout as sleep } from 'node:timers/promises'
import { Cache, CacheServiceProvider } from '@facade/cache'
import { App, Config, ServiceProvider } from '@facade/core'
import { FacadeModule } from '@facade/nest'
import { Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { Test } from '@nestjs/testing'
import { waitFor } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { moduleOf, startNest, testingModule } from './helpers.ts'

const HOOKS = ['onModuleInit', 'onModuleDestroy', 'onApplicationShutdown']

/** The places that a provider can have in Nest's order of hooks. */
const places = [
  ['the root module', (provider) => ({ providers: [provider] })],
  ['a feature module', (provider) => ({ imports: [moduleOf({ providers: [provider] })] })],
  [
    'a global module',
    (provider) => ({ imports: [{ module: class {}, global: true, providers: [provider] }] }),
  ],
] as const

describe.each(places)('a provider in %s', (_, place) => {
  test('has its hooks between boot and shutdown, with facades that work', async () => {
    const steps: string[] = []
    class Recording extends ServiceProvider {
      override boot = () => sleep(1).then(() => void steps.push('boot'))
      override drain = () => sleep(1).then(() => void steps.push('drain'))
      override shutdown = () => sleep(1).then(() => void steps.push('shutdown'))
    }
    const hooks = HOOKS.map((hook) => [hook, async () => steps.push(`${hook} ${await Cache.increment('n')}`)])
    const provider = { provide: 'hooks', useValue: Object.fromEntries(hooks) }
    const nest = await startNest({ providers: [CacheServiceProvider, Recording] }, place(provider))
    const app = App.getFacadeRoot()
    await nest.close()
    expect(steps).toEqual([
      'boot',
      'onModuleInit 1',
      'drain',
      'onModuleDestroy 2',
      'onApplicationShutdown 3',
      'shutdown',
    ])
    expect(app.state).toBe('closed')
  })

  test('is still open for a job that is running when Nest closes', async () => {
    const steps: string[] = []
    class Pool {
      onModuleDestroy = () => steps.push('closed')
      query = () => steps.push('query')
    }
    class Slow extends Job {
      async handle() {
        steps.push('started')
        await waitFor(() => App.state === 'stopping')
        await sleep(10)
        App.make(Pool).query()
      }
    }
    const queue = { jobs: [Slow], connections: { memory: memoryConnection() } }
    const nest = await startNest({ providers: [QueueServiceProvider], config: { queue } }, place(Pool))
    await Queue.work()
    await Slow.dispatch()
    await waitFor(() => steps.length > 0)
    await nest.close()
    expect(steps).toEqual(['started', 'query', 'closed'])
  })
})

test('a testing module that is only compiled has its services, and closes', async () => {
  const nest = await testingModule({ providers: [CacheServiceProvider] }).compile()
  const app = App.getFacadeRoot()
  expect(await Cache.increment('n')).toBe(1)
  await nest.close()
  await nest.close()
  expect(app.state).toBe('closed')
})

test('a provider that fails to boot fails the start of Nest', async () => {
  class Broken extends ServiceProvider {
    override boot = () => Promise.reject(new Error('down'))
  }
  const nest = await testingModule({ providers: [Broken] }).compile()
  const app = App.getFacadeRoot()
  await expect(nest.init()).rejects.toThrow('Broken.boot() failed: down')
  expect(app.state).toBe('closed')
})

describe('forRootAsync', () => {
  const compile = (...imports) => Test.createTestingModule({ imports }).compile()

  test('gives its factory the providers of the modules that it imports', async () => {
    const env = moduleOf({ providers: [{ provide: 'currency', useValue: 'EUR' }], exports: ['currency'] })
    const useFactory = async (currency) => ({ config: { shop: { currency } } as any })
    await compile(FacadeModule.forRootAsync({ imports: [env], inject: ['currency'], useFactory }))
    expect(Config.get('shop.currency')).toBe('EUR')
  })

  test('refuses options with no factory, and a factory that gives none', async () => {
    expect(() => FacadeModule.forRootAsync({ useClass: Object } as never)).toThrow('useFactory')
    const module = FacadeModule.forRootAsync({ useFactory: () => undefined as never })
    await expect(compile(module)).rejects.toThrow('the options of createApp()')
  })

  test('refuses a second import', async () => {
    const feature = moduleOf({ imports: [FacadeModule.forRoot()] })
    await expect(compile(FacadeModule.forRoot(), feature)).rejects.toThrow('more than once')
  })
})
