import { beginTest } from '@facade/core/testing'
import { jest } from '@jest/globals'
import { defineScenarios } from './all.mjs'

let endTest
beforeEach(() => void (endTest = beginTest()))
afterEach(() => endTest().finally(jest.useRealTimers))

defineScenarios({
  describe,
  test,
  fake: jest.useFakeTimers,
  restore: jest.useRealTimers,
  advance: jest.advanceTimersByTimeAsync,
  runAll: jest.runAllTimersAsync,
})
