import { afterEach, beforeEach, describe, expect, test } from 'bun:test'
import { Log } from '@facade/log'
import { Rates, defineTestScenarios } from './scenarios.cjs'

defineTestScenarios({ test, describe, beforeEach, afterEach })

expect.extend({ toBeEuro: (currency) => ({ pass: currency === 'eur' }) })

test.each([
  ['any', expect.any(String), 'eur', 1],
  ['anything', expect.anything(), 0, null],
  ['stringContaining', expect.stringContaining('u'), 'eur', 'gbp'],
  ['not.stringContaining', expect.not.stringContaining('u'), 'gbp', 'eur'],
  ['stringMatching', expect.stringMatching(/^e/), 'eur', 'gbp'],
  ['closeTo', expect.closeTo(1.1), 1.101, 1.2],
  ['arrayContaining', expect.arrayContaining([1]), [2, 1], [2]],
  ['objectContaining', expect.objectContaining({ id: expect.any(Number) }), { id: 1, a: 2 }, { id: '1' }],
  ['a custom matcher', expect.toBeEuro(), 'eur', 'gbp'],
  ['a matcher deep inside', { list: [expect.any(Date)] }, { list: [new Date()] }, { list: [0] }],
])('with() takes %s', (_, matcher, accepted, refused) => {
  expect.assertions(1)
  Rates.shouldReceive('rate').with(matcher).andReturn(true)
  Rates.shouldReceive('rate').andReturn(false)
  expect([Rates.rate(accepted), Rates.rate(refused)]).toEqual([true, false])
})

test('a failure shows the matcher', () => {
  Rates.spy()
  expect(() => Rates.shouldHaveReceived('rate', [expect.any(String)])).toThrow('Any<String>')
})

test("the log's fake takes a matcher", () => {
  Log.fake()
  Log.info('Order paid')
  Log.assertLogged('info', expect.stringContaining('paid'))
  expect(() => Log.assertLogged('info', expect.stringContaining('sent'))).toThrow()
})
