import { Config, createApp } from '@facade/core'
import { isolate } from '@facade/core/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { thrownBy } from './helpers.ts'

test('get reads by dotted path, with a fallback only for undefined', async () => {
  await createApp({ config: { shop: { open: false, note: null, sizes: ['s', 'm'] } } })
  expect([Config.get('shop.open', true), Config.get('shop.note', 'x'), Config.get('shop.sizes.1')]).toEqual([
    false,
    null,
    'm',
  ])
  expect(Config.get('shop.open.deeper', 'fallback')).toBe('fallback')
})

test('has is true for null, and false for a missing or inherited key', async () => {
  await createApp({ config: { shop: { note: null } } })
  expect([Config.has('shop.note'), Config.has('shop.other'), Config.has('shop.toString')]).toEqual([
    true,
    false,
    false,
  ])
})

test('set leaves the object that was passed in as it was', async () => {
  const config = { shop: { currency: 'EUR', sizes: ['s'] } }
  await createApp({ config })
  Config.set('shop.sizes.1', 'm')
  Config.set('new.deep.key', 1)
  expect(Config.get('shop')).toEqual({ currency: 'EUR', sizes: ['s', 'm'] })
  expect(Config.get('new')).toEqual({ deep: { key: 1 } })
  expect(config).toEqual({ shop: { currency: 'EUR', sizes: ['s'] } })
})

test.each([
  ['an empty path', ''],
  ['a path with an empty segment', 'a..b'],
  ['a path that starts with a dot', '.a'],
  ['undefined for a path', undefined as never],
  ['a path into a class instance', 'url.port'],
])('set refuses %s', async (_, path) => {
  await createApp({ config: { url: new URL('http://127.0.0.1') } })
  expect(thrownBy(() => Config.set(path, 1)).code).toBe('E_CONFIG_INVALID')
})

test('what a test sets is its own, in the order in which it was set', async () => {
  await createApp({ config: { shop: { currency: 'EUR', open: true } } })
  await isolate(async () => {
    Config.set('shop.currency', 'USD')
    await isolate(() => {
      Config.set('shop', { open: false })
      Config.set('shop.tax', 2)
      expect(Config.get('shop')).toEqual({ open: false, tax: 2 })
      expect(Config.get('shop.currency')).toBeUndefined()
    })
    expect(Config.get('shop')).toEqual({ currency: 'USD', open: true })
  })
  expect(Config.get('shop')).toEqual({ currency: 'EUR', open: true })
})

test('a singleton is rebuilt for a test that changes the config it read, and only then', async () => {
  const app = await createApp({ config: { shop: { currency: 'EUR' } } })
  app.singleton('checkout', () => ({ currency: Config.get('shop.currency') }))
  const original = app.make('checkout')
  await isolate(() => {
    Config.set('shop.unrelated', 1)
    expect(app.make('checkout')).toBe(original)
    Config.set('shop.currency', 'USD')
    expect(app.make('checkout')).toEqual({ currency: 'USD' })
  })
  expect(app.make('checkout')).toBe(original)
})

test('any path reads back what was set, and none reaches a prototype', async () => {
  await createApp()
  const segment = fc.constantFrom('a', 'b', '__proto__', 'constructor', 'prototype', 'toString', 'polluted')
  fc.assert(
    fc.property(fc.array(segment, { minLength: 1, maxLength: 4 }), fc.integer(), (segments, value) => {
      Config.set(segments.join('.'), value)
      expect(Config.get(segments.join('.'))).toBe(value)
      expect([Object.keys(Object.prototype), Object.keys(Object), Object.keys(Function.prototype)]).toEqual([
        [],
        [],
        [],
      ])
    }),
    { seed: 1, numRuns: 300 },
  )
})
