import { beginTest } from '@facade/core/testing'

let endTest
beforeEach(() => {
  endTest = beginTest()
})
afterEach(() => endTest())
