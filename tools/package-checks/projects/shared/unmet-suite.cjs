// Its tests pass, and the run must fail all the same.
const { Rates } = require('./scenarios.cjs')

const runner = globalThis.Bun ? require('bun:test') : globalThis.describe ? globalThis : require('node:test')
const { describe, it, before, beforeAll = before } = runner

describe('a suite with a mock', () => {
  beforeAll(() => void Rates.shouldReceive('unmetInSuite').once())
  it('does not call it', () => {})
})
