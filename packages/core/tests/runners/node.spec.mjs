import { afterEach, beforeEach, describe, test } from 'node:test'
import { beginTest } from '@facade/core/testing'
import { defineScenarios } from './scenarios.mjs'

let endTest
beforeEach(() => {
  endTest = beginTest()
})
afterEach(() => endTest())

defineScenarios({ test, describe, beforeEach })
