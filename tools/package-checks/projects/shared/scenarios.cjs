// The same tests for every runner. Those whose names start with "fails" must fail, and no others.
const assert = require('node:assert/strict')
const { once } = require('node:events')
const { createServer } = require('node:http')
const { setTimeout: sleep } = require('node:timers/promises')
const { App, createApp, Facade, token } = require('@facade/core')
const { isolate, travelTo } = require('@facade/core/testing')

const { now } = Date
const rates = token.for('rates')
const Rates = Facade(rates, { fake: (_, rate) => ({ rate: () => rate }) })
const assertUntouched = () => {
  assert.throws(() => Rates.rate(), { code: 'E_NO_APPLICATION' })
  assert.ok(Date.now() > 1e12)
}

function defineTestScenarios({ test, describe, beforeEach, afterEach }) {
  describe('a test', () => {
    test('fails when an expectation is unmet', () => {
      Rates.shouldReceive('rate').once()
      travelTo(0)
    })

    test('fails when a failure was swallowed', () => {
      Rates.shouldReceive('rate').with('eur')
      assert.throws(() => Rates.rate('usd'))
    })

    test('fails when its application does not shut down', async () => {
      const app = await createApp()
      app.terminating(() => assert.fail('still open'))
    })

    test('fails by itself', () => {
      Rates.fake('left over')
      throw new Error('its own error')
    })

    test('sees nothing of the tests before it', assertUntouched)

    test('moves the clocks that a library has taken', () => {
      travelTo(86_400_000)
      assert.equal(now(), 86_400_000)
      assert.equal(new Intl.DateTimeFormat('en', { year: 'numeric' }).format(), '1970')
    })

    test('has a call at shutdown counted', async () => {
      Rates.shouldReceive('rate').once()
      const app = await createApp()
      app.terminating(() => Rates.rate())
    })

    test('can use isolate', async () => {
      const run = (rate) => isolate(() => (Rates.fake(rate), sleep(2).then(() => Rates.rate())))
      assert.equal((await Promise.all([run(1), run(2)])).join(), '1,2')
    })
  })

  describe('with hooks', () => {
    const seen = []
    beforeEach(() => sleep(1).then(() => void Rates.fake('hook')))
    afterEach(() => void seen.push(Rates.rate()))

    test('gets the fake from beforeEach', () => assert.equal(Rates.rate(), 'hook'))
    test('fails when an expectation is unmet, before afterEach', () => {
      Rates.shouldReceive('rate').andReturn('mock')
      Rates.shouldReceive('list').once()
    })
    test('left its fakes to afterEach', () => assert.equal(seen.join(), 'hook,mock'))
  })

  describe('a helper that remembers its application', () => {
    let app
    const getApp = () => (app ??= createApp())

    test('works in the first test', async () => assert.equal(await getApp(), App.getFacadeRoot()))
    test('is explained in the second', async () => {
      const closed = await getApp()
      assert.throws(() => Rates.rate(), /An earlier test owned the application/)
      await assert.rejects(closed.register(class {}), /An earlier test owned the application/)
    })
  })
}

function defineSuiteScenarios({ test, describe, beforeAll, afterAll }) {
  const seen = []
  let app

  describe('a suite', () => {
    let server
    beforeAll(async () => {
      await sleep(1)
      app = await createApp()
      Rates.fake('suite')
      server = createServer((_, response) => response.end(Rates.rate()))
      await once(server.listen(0, '127.0.0.1'), 'listening')
    })
    afterAll(() => {
      server.close()
      seen.push(Rates.rate(), app.state)
    })

    test("has its server see a test's fake", async () => {
      Rates.fake('test')
      const url = `http://127.0.0.1:${server.address().port}`
      assert.equal(await (await fetch(url, { headers: { connection: 'close' } })).text(), 'test')
    })

    describe('inside it', () => {
      beforeAll(() => void Rates.fake(`${Rates.rate()}, inner`))
      test('builds on the outer fake', () => assert.equal(Rates.rate(), 'suite, inner'))
    })

    describe('beside that', () => {
      test('has the outer fake and application', () => {
        assert.equal(Rates.rate(), 'suite')
        assert.equal(App.getFacadeRoot(), app)
      })
    })
  })

  describe('after a suite', () => {
    test('its fakes and its application have outlasted afterAll, and ended', () => {
      assertUntouched()
      assert.equal([...seen, app.state].join(), 'suite,running,closed')
    })
  })
}

/** Call it in a `describe` whose tests run at once. Each waits until all have made their mocks. */
function defineConcurrentScenarios({ test }) {
  const names = ['runs beside others', 'fails beside others', 'also runs beside others']
  let started = 0
  for (const name of names) {
    test(name, async () => {
      Rates.shouldReceive('rate')
        .times(name.startsWith('fails') ? 2 : 1)
        .andReturn(name)
      for (started++; started < names.length;) await sleep(1)
      assert.equal(Rates.rate(), name)
    })
  }
}

module.exports = {
  Rates,
  assertUntouched,
  defineTestScenarios,
  defineSuiteScenarios,
  defineConcurrentScenarios,
}
