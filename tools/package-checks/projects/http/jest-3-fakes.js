const { Http } = require('@facade/http')
const { clients, listening, defineConcurrentTests, defineStrayTests } = require('./scenarios.cjs')

// undici requires its parser at its first connection, which Jest refuses once one of several tests at once has ended.
beforeAll(() => Http.fakeFor(async () => clients.undici(await listening, 1), { '*': { json: {} } }))

describe('at once', () => defineConcurrentTests(test.concurrent))

describe('in turn', () => {
  defineStrayTests(test)

  test('is answered under fake timers', async () => {
    jest.useFakeTimers()
    Http.fake({ '*': { json: { id: 7 } } })
    for (const name of ['Http', 'fetch', 'earlierFetch', 'axios'])
      expect((await clients[name](await listening, 1)).id).toBe(7)
    jest.useRealTimers()
  })
})
