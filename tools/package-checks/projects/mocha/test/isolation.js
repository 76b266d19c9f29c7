const assert = require('node:assert/strict')
const { Rates, assertUntouched, defineSuiteScenarios, defineTestScenarios } = require('../scenarios.cjs')

const runner = { test: it, describe, beforeAll: before, afterAll: after, beforeEach, afterEach }
defineTestScenarios(runner)
defineSuiteScenarios(runner)

describe("Mocha's own ways", () => {
  it('fails with done when an expectation is unmet', (done) => {
    Rates.shouldReceive('rate').once()
    setImmediate(done)
  })

  it('fails by a time-out', function (_done) {
    this.timeout(1)
    Rates.fake('left over')
  })

  it('may skip with an expectation unmet', function () {
    Rates.shouldReceive('rate').once()
    this.skip()
  })

  let tries = 0
  it('starts a retry afresh', function () {
    this.retries(1)
    assertUntouched()
    Rates.shouldReceive('rate').times(++tries === 1 ? 1 : 0)
  })

  it('was retried for its mock', () => assert.equal(tries, 2))
})
