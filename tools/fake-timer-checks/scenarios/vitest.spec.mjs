import { afterEach, describe, test, vi } from 'vitest'
import { defineScenarios } from './all.mjs'

afterEach(() => void vi.useRealTimers())

defineScenarios({
  describe,
  test,
  fake: vi.useFakeTimers,
  restore: vi.useRealTimers,
  advance: vi.advanceTimersByTimeAsync,
  runAll: vi.runAllTimersAsync,
})
