// The calls that reach a network driver while its code is loading.
import { memoryStore } from '@facade/cache'
import { preventStrayCalls } from '@facade/core/testing'
import { expect, test, vi } from 'vitest'
import { lazyStore } from '../src/drivers/lazy-store.ts'

function loading() {
  let finish
  const loaded = new Promise((resolve) => (finish = () => resolve(memoryStore()({ name: 'memory' }))))
  return { store: lazyStore('Redis', () => loaded), finish }
}

test('a value is stored as it was at the call', async () => {
  const { store, finish } = loading()
  const cart = { items: 1 }
  const calls: any[] = [store.put('a', cart), store.add('b', cart), store.tagged(['carts']).put('c', cart)]
  cart.items = 2
  finish()
  await Promise.all(calls)
  expect([store.get('a'), store.get('b'), store.tagged(['carts']).get('c')]).toEqual(
    Array(3).fill({ items: 1 }),
  )
})

test.for([0, 1, 2, 3, 4])(
  'a call made %i microtasks after the load waits for those before it',
  async (ticks) => {
    const { store, finish } = loading()
    const sums: any[] = [store.increment('count', 1), store.increment('count', 1)]
    finish()
    for (let tick = 0; tick < ticks; tick++) await Promise.resolve()
    sums.push(store.increment('count', 1))
    expect(await Promise.all(sums)).toEqual([1, 2, 3])
  },
)

test('each call rejects if the code cannot be loaded', async () => {
  const store = lazyStore('Redis', () => Promise.reject(new Error('The file is gone.')))
  await expect(store.get('key')).rejects.toThrow('The file is gone.')
  await expect(store.locks.acquire('name', 'owner', 1)).rejects.toThrow('The file is gone.')
})

test('a stray call is stopped, even if stray calls are allowed while the store loads', async () => {
  const { store, finish } = loading()
  preventStrayCalls()
  const put = store.put('key', 1)
  preventStrayCalls(false)
  finish()
  await expect(put).rejects.toMatchObject({ code: 'E_STRAY_CALL' })
})

test('closing an unused store loads nothing, and a later call meets a closed store', async () => {
  const calls = []
  const load = vi.fn(async () => ({ get: () => calls.push('get'), close: () => calls.push('close') }))
  const store = lazyStore('Redis', load)
  await store.close()
  expect(load).not.toHaveBeenCalled()
  await store.get('key')
  expect(calls).toEqual(['close', 'get'])
})
