// The same tests for every runner. Those whose names start with "fails" must fail, and no others.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { codec, Facade } from '@facade/core'
import { isolate, travelTo } from '@facade/core/testing'

const Rates = Facade.of({ rate: () => 'real' }, { fake: (_, rate) => ({ rate: () => rate }) })

export function defineScenarios({ test, describe, beforeEach }) {
  test('fails when an expectation is unmet', () => {
    Rates.shouldReceive('rate').once()
    travelTo(0)
  })

  test('fails when a failure was caught', () => {
    Rates.shouldReceive('rate').with('eur')
    assert.throws(() => Rates.rate('usd'))
  })

  test('sees nothing of the tests before it', () => {
    assert.equal(Rates.rate(), 'real')
    assert.ok(Date.now() > 1e12)
  })

  test('compares and stores values from outside the sandbox', () => {
    const make = () => ({ at: new Date(0), list: [new Map([[1, 2]])] })
    Rates.shouldReceive('rate').once().with(make())
    Rates.rate(codec.decode(codec.encode(structuredClone(make()))))
  })

  test('keeps concurrent work apart with isolate', async () => {
    const run = (rate) => isolate(() => (Rates.fake(rate), sleep(2).then(() => Rates.rate())))
    assert.equal((await Promise.all([run(1), run(2)])).join(), '1,2')
  })

  describe('with a hook', () => {
    beforeEach(() => void Rates.fake('hook'))
    test('gets the fake from beforeEach', () => sleep(1).then(() => assert.equal(Rates.rate(), 'hook')))
  })

  describe('after the hook', () => {
    test('has the real service again', () => assert.equal(Rates.rate(), 'real'))
  })
}
