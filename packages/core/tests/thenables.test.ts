import { createApp, Facade, ServiceProvider } from '@facade/core'
import { DriverManager, verdictOf } from '@facade/core/support'
import { isolate, travelTo } from '@facade/core/testing'
import { thenables } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { sleep, thrownBy } from './helpers.ts'

describe.each(thenables)('%s', (_, defer) => {
  test('is refused from register()', async () => {
    class Late extends ServiceProvider {
      override register() {
        return defer(() => {})
      }
    }
    await expect(createApp({ providers: [Late] })).rejects.toMatchObject({ code: 'E_PROVIDER_INVALID' })
  })

  test('is refused from a predicate', () => {
    expect(thrownBy(() => verdictOf(defer(() => false))).code).toBe('E_ARGUMENT_INVALID')
  })

  test('is refused as a driver', async () => {
    const fallback = { name: 'late', factory: () => defer(() => ({})) }
    const drivers = new DriverManager(await createApp(), {
      section: 's',
      collection: 'c',
      fallback,
      wrap: (d) => d,
    })
    expect(thrownBy(() => drivers.get()).code).toBe('E_CONFIG_INVALID')
  })

  test("is explained as a facade's service", async () => {
    const app = await createApp()
    app.singleton('late', () => defer(() => ({})))
    expect(() => Facade<{ run(): void }>('late').run()).toThrow(/factory is async/)
  })

  test('runs inside the test that returns it', async () => {
    const visit = (time: number) =>
      isolate(() => (travelTo(time), defer(() => sleep(1).then(() => Date.now()))))
    expect(await Promise.all([visit(1), visit(2)])).toEqual([1, 2])
  })
})
