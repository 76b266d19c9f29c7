// `realTimers.now` finds its clock at its first call, so this file has one test.
import { performance } from 'node:perf_hooks'
import { realTimers } from '@facade/core/support'
import { expect, test, vi } from 'vitest'

test('realTimers.now() ignores a spy that is on performance.now at its first call', () => {
  using spy = vi.spyOn(performance, 'now').mockReturnValue(-1)
  expect(realTimers.now()).toBeGreaterThan(0)
  expect(spy).not.toHaveBeenCalled()
})
