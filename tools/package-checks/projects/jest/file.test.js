const { afterAll, beforeAll, expect, test } = require('@jest/globals')
const { createApp } = require('@facade/core')
const { Rates } = require('./scenarios.cjs')

jest.retryTimes(1)

let app
beforeAll(async () => {
  app = await createApp()
  app.terminating(() => require('node:fs').writeFileSync('closed.txt', ''))
})
afterAll(() => expect(app.state).toBe('running'))

let tries = 0
test('starts a retry afresh', () => {
  expect(() => Rates.rate()).toThrow(/Bind it/)
  Rates.shouldReceive('rate').times(++tries === 1 ? 1 : 0)
})
