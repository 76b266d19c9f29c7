const { createApp } = require('@facade/core')
const { Rates, assertUntouched, ...scenarios } = require('./scenarios.cjs')

const runner = { test, describe, beforeAll, afterAll, beforeEach, afterEach }
scenarios.defineTestScenarios(runner)
scenarios.defineSuiteScenarios(runner)

describe("Jest's own ways", () => {
  test('fails with done when an expectation is unmet', (done) => {
    Rates.shouldReceive('rate').once()
    setImmediate(done)
  })

  test.each([1, 2])('passes the row %i', (row) => {
    Rates.shouldReceive('rate').once().with(expect.any(Number))
    Rates.rate(row)
  })

  test('ends under fake timers', async () => {
    jest.useFakeTimers()
    await createApp()
  })

  test('sees nothing of those', () => {
    jest.useRealTimers()
    assertUntouched()
  })

  test.todo('has no body')
})
