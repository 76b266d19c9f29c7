import { realTimers, type Clock, type StartedTimer, type TimerClock } from '../../runtime/time/clock.ts'
import { startFakeTimer } from './fake-timers.ts'
import { runWithRealTimers } from './library-timers.ts'

/** How often a timer that is overdue in real time looks whether its fake clock is still there, in milliseconds. */
const FAKE_CHECK_INTERVAL = 50

/** The clock of a process that runs tests. It differs from the system's only while a runner fakes the timers. */
export const testClock: Clock = {
  startTimer,
  startFakeTimer,
  nextTick(callback) {
    // oxlint-disable-next-line typescript/unbound-method -- inspected, not called
    if ('clock' in process.nextTick) realTimers.setImmediate(callback)
    else process.nextTick(callback)
  },
  withRealTimers: runWithRealTimers,
}

function startTimer(callback: () => void, milliseconds: number, clock: TimerClock): StartedTimer {
  const fake = clock === 'real' ? undefined : startFakeTimer(fire, milliseconds)
  const followsFake = clock === 'fake' && fake !== undefined
  let real = realTimers.setTimeout(followsFake ? fireOnceFakeIsGone : fire, milliseconds)

  function fireOnceFakeIsGone(): void {
    if (!fake!.canFire()) fire()
    else real = realTimers.setTimeout(fireOnceFakeIsGone, FAKE_CHECK_INTERVAL).unref()
  }

  function fire(): void {
    cancel()
    callback()
  }

  function cancel(): void {
    realTimers.clearTimeout(real)
    fake?.cancel()
  }

  const timer = { cancel, unref: () => (real.unref(), timer) }
  return timer
}
