import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { text } from 'node:stream/consumers'
import test, { after, afterEach, before, beforeEach, describe } from 'node:test'
import scenarios from '../scenarios.cjs'

const { Rates, assertUntouched } = scenarios
const runner = { test, describe, beforeAll: before, afterAll: after, beforeEach, afterEach }
scenarios.defineTestScenarios(runner)
scenarios.defineSuiteScenarios(runner)
describe('at once', { concurrency: true }, () => scenarios.defineConcurrentScenarios(runner))

test("a subtest sees its parent's fakes, and keeps its own", async (t) => {
  Rates.fake('parent')
  await t.test('child', () => {
    assert.equal(Rates.rate(), 'parent')
    Rates.fake('child')
  })
  assert.equal(Rates.rate(), 'parent')
})

test('has a call in t.after counted', (t) => {
  Rates.shouldReceive('rate').once()
  t.after(() => Rates.rate())
})

test('fails in t.after', (t) => {
  Rates.fake('left over')
  t.after(() => assert.fail('its own error'))
})

test('fails with done when an expectation is unmet', (_, done) => {
  Rates.shouldReceive('rate').once()
  setImmediate(done)
})

test('may skip with an expectation unmet', (t) => {
  Rates.shouldReceive('rate').once()
  t.skip()
})

test('sees nothing of those', assertUntouched)

test('a forked process prints no test report', async () => {
  assert.equal(await text(fork('child.js', { silent: true }).stdout), 'child\n')
})
