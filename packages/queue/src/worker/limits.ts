import { AsyncResource } from 'node:async_hooks'
import { onTimeTravel, startTimer, type Timer } from '@facade/core/support'

/** Why a worker has stopped by itself: by `stopWhenEmpty`, `maxJobs` or `maxTime`. */
export type StopReason = 'empty' | 'max-jobs' | 'max-time'

/** Calls back once this much time has passed, also by time travel or on a fake clock. */
export function startTimeLimit(milliseconds: number, onReached: () => void): Timer {
  const deadline = Date.now() + milliseconds
  let timer = startTimer(reach, milliseconds, 'fake')
  // Bound, so that the callback reads the clock of the worker, and not that of any test that travels.
  const stopWatching = onTimeTravel(
    AsyncResource.bind(() => {
      const left = deadline - Date.now()
      timer.cancel()
      if (left > 0) timer = startTimer(reach, left, 'fake')
      else reach()
    }),
  )

  function cancel(): void {
    timer.cancel()
    stopWatching()
  }

  function reach(): void {
    cancel()
    onReached()
  }

  return { cancel }
}
