import { createApp, Facade, token } from '@facade/core'
import { instance } from '@facade/core/testing'
import { expect, test, vi } from 'vitest'
import { thrownBy } from './helpers.ts'

class Db {
  name = 'built on sight'
}
class Report {
  static inject = [Db] as const
  db: Db
  constructor(db: Db) {
    this.db = db
  }
}
const theirs = { name: 'theirs' }

async function withFallback(...entries: [unknown, unknown][]) {
  const [app, other] = [await createApp(), new Map(entries)]
  app.fallback((key) => other.get(key))
  return { app, other }
}

test.each([Db, token('db'), 'db'])('gives the unbound key %o, to make and to a facade', async (key: any) => {
  const { app } = await withFallback([key, theirs])
  expect(app.make(key)).toBe(theirs)
  expect(Facade(key).getFacadeRoot()).toBe(theirs)
  expect(app.bound(key)).toBe(false)
})

test("gives a class that is injected, aliased or another key's recipe", async () => {
  const { app } = await withFallback([Db, theirs])
  app.alias(Db, 'alias')
  app.singleton('recipe', Db)
  expect([app.make(Report).db, app.make('alias'), app.make('recipe')]).toEqual([theirs, theirs, theirs])
})

test('comes after a binding and a swap', async () => {
  const { app } = await withFallback([Db, theirs], ['swapped', theirs])
  app.singleton(Db)
  instance('swapped', 'fake')
  expect([app.make(Db).name, app.make('swapped')]).toEqual(['built on sight', 'fake'])
})

test('is asked each time, and only undefined means that it lacks the key', async () => {
  const { app, other } = await withFallback()
  for (const value of [null, 0, false]) {
    other.set('value', value)
    expect(app.make('value')).toBe(value)
  }
  other.clear()
  expect(app.make(Db).name).toBe('built on sight')
  expect(thrownBy(() => app.make('value')).code).toBe('E_BINDING_MISSING')
})

test('leaves the path in the error for a key that nobody has', async () => {
  const { app } = await withFallback()
  app.bind('outer', () => app.make('inner'))
  expect(thrownBy(() => app.make('outer')).message).toContain("which 'outer' needs ('outer' -> 'inner')")
})

test('takes over a class that was built on sight before it was added', async () => {
  const app = await createApp()
  const DB = Facade(Db)
  expect([DB.name, app.make(Report).db.name]).toEqual(['built on sight', 'built on sight'])
  app.fallback((key) => (key === Db ? theirs : undefined))
  expect([DB.name, app.make(Report).db.name]).toEqual(['theirs', 'theirs'])
})

test('several are asked in order, until one has the key', async () => {
  const { app } = await withFallback(['a', 1])
  const later = vi.fn(() => 2)
  app.fallback(later)
  expect([app.make('a'), app.make('b')]).toEqual([1, 2])
  expect(later.mock.calls).toEqual([['b']])
})

test('one that asks this container for the same key is a circular dependency', async () => {
  const app = await createApp()
  app.fallback((key) => app.make(key as string))
  expect(thrownBy(() => app.make('a')).code).toBe('E_CIRCULAR_DEPENDENCY')
  expect(thrownBy(() => app.make(Db)).code).toBe('E_CIRCULAR_DEPENDENCY')
})

test('refuses what is no function', async () => {
  const app = await createApp()
  expect(thrownBy(() => app.fallback(new Map() as never)).code).toBe('E_ARGUMENT_INVALID')
})
