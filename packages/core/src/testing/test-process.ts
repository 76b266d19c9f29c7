import { processWide } from '../runtime/copies/process-wide.ts'
import { replaceClock } from '../runtime/time/clock.ts'
import { testClock } from './time/test-clock.ts'

const state = processWide('@facade/core:test-process', () => ({ runsTests: false }))

/** Notes that this process runs tests. A set-up file does that, or else the first test, fake or mock. */
export function markTestProcess(): void {
  state.runsTests = true
  replaceClock(testClock)
}

export function isTestProcess(): boolean {
  return state.runsTests
}
