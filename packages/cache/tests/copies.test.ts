import { Cache } from '@facade/cache'
import { expect, test, vi } from 'vitest'
import { bootCache } from './helpers.ts'

vi.resetModules()
const second = await import('@facade/cache')

test('the fake of a second copy of the package catches a store that was taken earlier', async () => {
  await bootCache()
  const store = Cache.store()
  second.Cache.fake()
  await store.put('key', 1)
  Cache.assertHas('key', 1)
  Cache.restore()
  expect(await store.get('key')).toBeUndefined()
})
