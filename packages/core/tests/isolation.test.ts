import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import { App, Config, createApp, Facade, token, type Application } from '@facade/core'
import { guardStrayCall } from '@facade/core/support'
import { isolate, preventStrayCalls, travelTo } from '@facade/core/testing'
import request from 'supertest'
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { sleep, thrownBy } from './helpers.ts'

const greeterKey = token<{ greet(): string }>('greeter')
class Greeter extends Facade(greeterKey, { fake: (_, greeting: string) => ({ greet: () => greeting }) }) {}
class Rates extends Facade.of({ rate: () => 0 }) {}

class GreeterClient {
  static inject = [Greeter] as const
  greeter: { greet(): string }
  constructor(greeter: { greet(): string }) {
    this.greeter = greeter
  }
}

let app: Application
beforeAll(async () => {
  app = await createApp()
  app.singleton(greeterKey, () => ({ greet: () => 'real' }))
  app.singleton(GreeterClient)
  app.singleton('indirect', () => ({ client: app.make(GreeterClient) }))
})

const observe = () => ({
  greeting: Greeter.greet(),
  injected: app.make<{ client: GreeterClient }>('indirect').client.greeter.greet(),
  rate: Rates.rate(),
  id: Config.get('test.id'),
  now: Date.now(),
})

const listener: RequestListener = (_, response) => {
  response.setHeader('content-type', 'application/json')
  try {
    response.end(JSON.stringify(observe()))
  } catch (error) {
    response.end(JSON.stringify({ code: (error as { code: string }).code, now: Date.now() }))
  }
}

function replaceAll(id: number) {
  Greeter.fake(`fake ${id}`)
  Rates.shouldReceive('rate').atLeast().once().andReturn(id)
  Config.set('test.id', id)
  travelTo(id)
  return { greeting: `fake ${id}`, injected: `fake ${id}`, rate: id, id, now: id }
}

describe('200 concurrent tests', () => {
  const everyoneHasStarted = Promise.withResolvers<void>()
  let started = 0

  test.concurrent.for(Array.from({ length: 200 }, (_, id) => id))(
    'test %i sees only its own fakes, mocks, config and time',
    async (id, { expect }) => {
      const own = replaceAll(id)
      if (++started === 200) everyoneHasStarted.resolve()
      await everyoneHasStarted.promise
      expect(observe()).toEqual(own)
      expect(await new Promise((resolve) => setTimeout(() => resolve(observe()), id % 7))).toEqual(own)
      expect((await request(listener).get('/')).body).toEqual(own)
    },
  )

  test('leave nothing behind', () => {
    expect(observe()).toMatchObject({ greeting: 'real', injected: 'real', rate: 0, id: undefined })
    expect(Date.name).toBe('Date')
    expect(Date.toString()).toContain('[native code]')
  })
})

describe('a server started in beforeAll', () => {
  let server: Server
  beforeAll(() => once((server = createServer(listener).listen(0, '127.0.0.1')), 'listening'))
  afterAll(() => void server.close())
  const ask = async () => (await request(server).get('/')).body

  test.for([1, 2])('answers for the one test that is running (%i)', async (id) => {
    const own = replaceAll(id)
    expect(await ask()).toEqual(own)
  })

  test('answers each of several tests with what that test has replaced', async () => {
    const askAs = (id: number) =>
      isolate(async () => {
        const own = replaceAll(id)
        await sleep(1)
        expect(await ask()).toEqual(own)
      })
    await Promise.all([1, 2, 3].map(askAs))
  })
})

describe('a call from no test, while several are running', () => {
  let outsideTests: <Result>(call: () => Result) => Result
  beforeAll(() => void (outsideTests = AsyncLocalStorage.snapshot()))

  async function callBeside(replace: () => unknown, call: () => unknown) {
    const called = Promise.withResolvers<void>()
    const tests = [isolate(() => called.promise), isolate(() => (replace(), called.promise))]
    await sleep(1)
    const [result] = await Promise.allSettled([Promise.resolve().then(() => outsideTests(call))])
    called.resolve()
    return { result, tests: (await Promise.allSettled(tests)).map(({ status }) => status) }
  }

  test.for<[string, () => unknown]>([
    ['a service', () => Greeter.fake('other')],
    ['the config', () => Config.set('test.id', 1)],
    ['the application', () => createApp()],
  ])('throws, and fails the test that has replaced %s', async ([, replace]) => {
    expect(await callBeside(replace, observe)).toMatchObject({
      result: { reason: { code: 'E_TEST_AMBIGUOUS' } },
      tests: ['fulfilled', 'rejected'],
    })
  })

  test('gets the real time if a test has replaced only the time', async () => {
    expect(
      await callBeside(
        () => travelTo(5),
        () => Date.now() > 1e12,
      ),
    ).toMatchObject({
      result: { value: true },
      tests: ['fulfilled', 'fulfilled'],
    })
  })

  test('fails no test if it only reads a method', async () => {
    const { tests } = await callBeside(
      () => Rates.spy(),
      () => Reflect.get(Rates, 'list'),
    )
    expect(tests).toEqual(['fulfilled', 'fulfilled'])
  })
})

describe('work that outlives its test', () => {
  const nextTest = Promise.withResolvers<void>()
  let late: Promise<string>
  let lateFake: Promise<unknown>

  test('is started', () => {
    Greeter.fake('first')
    lateFake = nextTest.promise.then(() => thrownBy(() => Greeter.fake('late')))
    late = nextTest.promise.then(() => Greeter.greet())
    expect(Greeter.greet()).toBe('first')
  })

  test('belongs to the test that is running', async () => {
    using _ = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    Greeter.fake('second')
    nextTest.resolve()
    expect(await late).toBe('second')
    expect(await lateFake).toMatchObject({ code: 'E_TEST_AMBIGUOUS' })
  })
})

describe('hooks', () => {
  describe('a fake from beforeAll', () => {
    beforeAll(() => void Greeter.fake('suite'))

    test('can be replaced or restored by one test', () => {
      Greeter.fake('own')
      expect(Greeter.greet()).toBe('own')
      Greeter.restore()
      expect(observe()).toMatchObject({ greeting: 'real', injected: 'real' })
    })

    test('lasts for the suite', () =>
      expect(observe()).toMatchObject({ greeting: 'suite', injected: 'suite' }))
  })

  describe('a mock from beforeAll', () => {
    beforeAll(() => void Rates.shouldReceive('rate').andReturn(1))

    test("is overridden by a test's own expectation", () => {
      Rates.rate()
      Rates.shouldReceive('rate').once().andReturn(2)
      expect(Rates.rate()).toBe(2)
      Rates.shouldHaveReceived('rate').twice()
    })

    test('applies again in the next test', () => expect(Rates.rate()).toBe(1))
  })

  describe('a fake from beforeEach', () => {
    beforeEach(({ task }) => void Greeter.fake(task.name))

    test.concurrent.for(['a', 'b'])('reaches test %s', async (_, { task, expect }) => {
      await sleep(2)
      expect(Greeter.greet()).toBe(task.name)
    })
  })

  describe('the next suite', () => {
    test('sees none of them', () =>
      expect(observe()).toMatchObject({ greeting: 'real', injected: 'real', rate: 0 }))
  })
})

describe('singletons', () => {
  test('one built from a swap lasts exactly as long as the swap', () => {
    const real = app.make(GreeterClient)
    Greeter.fakeFor(() => {
      expect(app.make(GreeterClient)).not.toBe(real)
      expect(app.make(GreeterClient)).toBe(app.make(GreeterClient))
    }, 'fake')
    expect(app.make(GreeterClient)).toBe(real)
  })

  test('one that called a facade while it was built counts as built from it', async () => {
    Greeter.greet()
    app.singleton('greeting', () => Greeter.greet())
    expect(await isolate(() => (Greeter.fake('fake'), Greeter.greet(), app.make('greeting')))).toBe('fake')
    expect(app.make('greeting')).toBe('real')
  })

  test("one whose async factory reads a swap after an await is that test's alone", async () => {
    app.singleton('late', async () => sleep(2).then(() => Greeter.greet()))
    app.singleton('outer', async () => sleep(1).then(() => app.make('late')))
    const withFake = (greeting: string) => isolate(() => (Greeter.fake(greeting), app.make('outer')))
    expect(await Promise.all([withFake('a'), withFake('b')])).toEqual(['a', 'b'])
    expect([await app.make('outer'), await withFake('c')]).toEqual(['real', 'c'])
  })

  test('one that does not depend on the swap is shared', async () => {
    const build = vi.fn(() => ({}))
    app.singleton('unrelated', build)
    await isolate(() => (Greeter.fake('fake'), app.make('unrelated')))
    app.make('unrelated')
    expect(build).toHaveBeenCalledOnce()
  })
})

describe('isolate', () => {
  test('undoes everything when the test throws, so that the next one returns the real result', async () => {
    await expect(isolate(() => (replaceAll(1), JSON.parse('{')))).rejects.toThrow(SyntaxError)
    expect(await isolate(() => Greeter.greet())).toBe('real')
  })

  test('shuts down an application made inside, while its fakes are still there', async () => {
    const seen: string[] = []
    const own = await isolate(async () => {
      const own = await createApp()
      own.terminating(() => seen.push(Greeter.greet()))
      Greeter.shouldReceive('greet').once().andReturn('mocked')
      return own
    })
    expect([own.state, seen]).toEqual(['closed', ['mocked']])
    expect(App.getFacadeRoot()).toBe(app)
  })
})

test('preventStrayCalls stops guarded calls in its own test only', async () => {
  const callOutside = () => guardStrayCall('Stripe', 'Payments.fake()')
  await isolate(async () => {
    preventStrayCalls()
    expect(thrownBy(callOutside)).toMatchObject({
      code: 'E_STRAY_CALL',
      message: expect.stringContaining('Payments.fake()'),
    })
    await isolate(() => (preventStrayCalls(false), callOutside()))
  })
  expect(callOutside).not.toThrow()
})
