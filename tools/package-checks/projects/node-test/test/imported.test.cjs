// The other form of the recipe. Beside `--import`, it also loads the set-up a second time.
require('@facade/core/node-test')
const assert = require('node:assert/strict')
const { before, test } = require('node:test')
const { setTimeout: sleep } = require('node:timers/promises')
const { Rates } = require('../scenarios.cjs')

before(() => sleep(5).then(() => void Rates.fake('file')))

test('fails when an expectation is unmet, by require', () => void Rates.shouldReceive('rate').once())
test("has the file's fake", () => assert.equal(Rates.rate(), 'file'))
