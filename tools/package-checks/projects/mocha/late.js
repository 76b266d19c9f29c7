const assert = require('node:assert/strict')
const { Rates, assertUntouched } = require('./scenarios.cjs')

describe('a hook that breaks an expectation', () => {
  afterEach(() => assert.throws(() => Rates.rate()))
  it('fails late', () => void Rates.shouldReceive('rate').never())
})

describe('after it', () => it('still runs', assertUntouched))
