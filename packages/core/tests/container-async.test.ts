import { createApp, Facade, type Application } from '@facade/core'
import { DriverManager, loggerKey, realTimers } from '@facade/core/support'
import { instance, isolate } from '@facade/core/testing'
import { foreign, lazy } from 'test-servers'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { rejectionOf, sleep, thrownBy } from './helpers.ts'

type Later = (work: () => unknown) => () => unknown

const injecting = (key: string) =>
  class Holder {
    static inject = [key] as const
    held: any
    constructor(held: unknown) {
      this.held = held
    }
  }

let app: Application
const make = (key: string) => app.make<Promise<any>>(key)
beforeEach(async () => {
  app = await createApp()
  let count = 0
  app.scoped('request', () => ({ id: ++count }))
})

afterEach(() => void vi.restoreAllMocks())

/** Makes the 20 s of a deadlock 100 ms, and returns the log. */
function hastenTimers() {
  const hastened = (callback: () => void, delay: number) => setTimeout(callback, delay / 200)
  vi.spyOn(realTimers, 'setTimeout').mockImplementation(hastened as never)
  return instance(loggerKey, { log: vi.fn() }).log
}

describe.each<[string, Later]>([
  ['an async function', (work) => async () => (await sleep(1), work())],
  ['a plain function that returns a promise', (work) => () => sleep(1).then(work)],
  ['a promise of another realm', (work) => () => foreign(() => sleep(1).then(work))],
])('after an await in %s', (_, later) => {
  const request = later(() => app.make('request'))

  test.each<[string, () => unknown, string]>([
    ['itself', () => app.singleton('a', request), "'a' -> 'request'"],
    [
      'app.run',
      () =>
        app.singleton(
          'a',
          later(() => app.run(request)),
        ),
      "'a' -> 'request'",
    ],
    [
      'a facade',
      () =>
        app.singleton(
          'a',
          later(() => Facade('request').getFacadeRoot()),
        ),
      "'a' -> 'request'",
    ],
    ['an extender', () => (app.singleton('a', () => ({})), app.extend('a', request)), "'request'"],
    [
      'an async transient',
      () => (
        app.bind('b', request),
        app.singleton(
          'a',
          later(() => make('b')),
        )
      ),
      "'a' -> 'b' -> 'request'",
    ],
  ])('a singleton cannot get a scoped binding through %s', async (_, bind, path) => {
    bind()
    for (const isBuilt of [false, true]) {
      const error = await app.scope(() => (isBuilt && app.make('request'), rejectionOf(make('a'))))
      expect(error).toMatchObject({ code: 'E_SCOPED_IN_SINGLETON', message: expect.stringContaining(path) })
    }
  })

  test('a singleton cannot keep the promise of a transient that needs the scope, though that was once synchronous', async () => {
    app.bind('b', vi.fn(request).mockReturnValueOnce(1))
    app.make('b')
    app.singleton('a', injecting('b'))
    await expect(app.scope(() => app.make<any>('a').held)).rejects.toMatchObject({
      code: 'E_SCOPED_IN_SINGLETON',
    })
  })

  test('others use their scopes while a singleton is pending', async () => {
    app.singleton(
      'a',
      later(() => sleep(3)),
    )
    app.scoped('b', request)
    const handle = () => app.scope(async () => (void make('a'), (await make('b')).id))
    expect(await Promise.all([handle(), handle()])).toEqual([1, 2])
  })

  test('a singleton, and what it has left running, may open scopes of their own', async () => {
    const timer = Promise.withResolvers()
    const build = vi.fn(
      later(() => (setTimeout(() => timer.resolve(app.scope(request)), 10), app.scope(request))),
    )
    app.singleton('a', build)
    app.singleton('outer', () => make('a'))
    expect([await make('a'), await timer.promise]).toEqual([{ id: 1 }, { id: 2 }])
    expect(app.scope(() => make('outer'))).toBe(make('outer'))
    expect(build).toHaveBeenCalledOnce()
  })

  test("a facade's transient is shared only if it turns out not to need the scope", async () => {
    app.bind('late', request)
    app.bind(
      'free',
      later(() => ({})),
    )
    const [Late, Free] = ['late', 'free'].map((key) => Facade(injecting(key)))
    const held = (Holder: any) => app.scope(() => Holder.getFacadeRoot().held)
    expect([...(await Promise.all([held(Late), held(Late)])), await held(Late)]).toEqual([
      { id: 1 },
      { id: 2 },
      { id: 3 },
    ])
    expect(await held(Free)).toBe(await held(Free))
  })

  describe.each(['singleton', 'scoped', 'bind'] as const)('with %s', (method) => {
    test.each(['a', 'abc'])('a circle that is entered at %s is an error', async (keys) => {
      hastenTimers()
      for (const [key, next] of ['ab', 'bc', 'ca'])
        app[method](
          key!,
          later(() => make(next!)),
        )
      const errors = await app.scope(() => Promise.all(keys.split('').map((key) => rejectionOf(make(key)))))
      for (const { code, message } of errors) {
        expect(code).toBe('E_CIRCULAR_DEPENDENCY')
        expect(message).toMatch(/'a' -> 'b' -> 'c' -> 'a'|'b' -> 'c' -> 'a' -> 'b'|'c' -> 'a' -> 'b' -> 'c'/)
      }
    })

    test('two ways to one service are no circle', async () => {
      app[method](
        'a',
        later(() => Promise.all([make('b'), make('c'), make('c')])),
      )
      app[method](
        'b',
        later(() => make('c')),
      )
      app[method](
        'c',
        later(() => 1),
      )
      expect(await app.scope(() => Promise.all([make('b'), make('a')]))).toEqual([1, [1, 1, 1]])
    })

    test('contextual rules hold for the consumer alone, until it has finished', async () => {
      const afterwards = Promise.withResolvers()
      app.instance('db', 'primary')
      app.bind(
        'other',
        later(() => make('db')),
      )
      app[method](
        'a',
        later(async () => {
          const seen = [await make('other'), make('db'), app.make(injecting('db')).held]
          setTimeout(() => afterwards.resolve(make('db')), 2)
          return seen
        }),
      )
      app
        .when('a')
        .needs('db')
        .give(() => 'replica')
      const pending = app.scope(() => make('a'))
      expect(make('db')).toBe('primary')
      expect([await pending, await afterwards.promise]).toEqual([
        ['primary', 'replica', 'primary'],
        'primary',
      ])
    })
  })

  test('a circle through a class is named in full, first in a warning', async () => {
    const log = hastenTimers()
    app.singleton(
      'a',
      later(() => app.make<any>('b').held),
    )
    app.bind('b', injecting('a'))
    expect((await rejectionOf(make('a'))).message).toContain("'a' -> 'b' (Holder) -> 'a'")
    expect(log.mock.calls).toEqual([['warn', expect.stringMatching(/may be a deadlock.* 20 s.*Holder/)]])
  })

  test('a missing binding names who needed it', async () => {
    app.singleton(
      'a',
      later(() => make('nothing')),
    )
    await expect(make('a')).rejects.toThrow("'a' -> 'nothing'")
  })

  test('a factory that rejects is tried again', async () => {
    app.singleton('a', later(vi.fn().mockRejectedValueOnce(new Error('down')).mockReturnValue('up')))
    await expect(make('a')).rejects.toThrow('down')
    expect(await make('a')).toBe('up')
  })

  test("a singleton that has read a test's swap is that test's alone", async () => {
    app.instance('name', 'real')
    app.bind(
      'late',
      later(() => make('name')),
    )
    app.singleton('a', injecting('late'))
    const swapped = await isolate(() => (Facade('name').swap('fake' as never), app.make<any>('a').held))
    expect([swapped, await app.make<any>('a').held]).toEqual(['fake', 'real'])
  })
})

test('a promise that is only kept for later closes no circle, however long the factory takes', async () => {
  hastenTimers()
  app.singleton('a', async () => {
    await sleep(1)
    const holder = app.make(injecting('a'))
    return sleep(300, holder)
  })
  const holder = await make('a')
  expect(await holder.held).toBe(holder)
})

test('an async transient may ask for itself, if that comes to an end', async () => {
  let depth = 0
  app.bind('a', async () => (await sleep(1), ++depth < 3 ? [await make('a')] : []))
  expect(await make('a')).toEqual([[[]]])
})

test('a factory is followed across awaits whatever it returned before', async () => {
  app.bind('a', vi.fn(() => sleep(1).then(() => make('nothing'))).mockReturnValueOnce(1 as never))
  app.make('a')
  await expect(make('a')).rejects.toThrow("'a' -> 'nothing'")
})

test.each([10, 400])('a factory that takes %i ms may start one that waits for it', async (time) => {
  app.singleton('a', () => (void make('b'), sleep(time, 'a')))
  app.singleton('b', () => sleep(1).then(() => make('a')))
  expect([await make('a'), await make('b')]).toEqual(['a', 'a'])
})

test('an extender of a singleton that exists cannot get a scoped binding', () => {
  app.instance('a', {})
  const error = app.scope(() => thrownBy(() => app.extend('a', () => app.make('request'))))
  expect(error.code).toBe('E_SCOPED_IN_SINGLETON')
})

test('a lazy thenable is a service, and is left for its user to start', async () => {
  const query = lazy(() => 'row')
  app.singleton('query', () => query)
  expect(app.make('query')).toBe(query)
  await sleep(1)
  expect(await query).toBe('row')
})

test('a driver that is built from a scoped binding is warned of', () => {
  const { log } = instance(loggerKey, { log: vi.fn() })
  const fallback = { name: 'own', factory: () => app.make<object>('request') }
  app.scope(() => new DriverManager(app, { section: 's', collection: 'c', fallback, wrap: (d) => d }).get())
  expect(log.mock.calls[0]![1]).toContain('config.s.c.own was built from a scoped binding')
})
