import { AsyncResource } from 'node:async_hooks'
import { MAX_TIMER_DELAY, onTimeTravel, realTimers, startFakeTimer, type Timer } from '@facade/core/support'
import type { Consumer, ConsumerOptions } from '../../contract.ts'
import { deliveryOf, type Entry, type MemoryJobs } from './jobs.ts'

/** `Date` can be set, faked and restored without a timer firing, so a long wait is made of short ones. */
const MAX_SLEEP = 50

/**
 * Every wake-up is on the real timers, so that no fake clock can swallow it. A fake clock gets one timer as well,
 * for the next job, so that the job has started when a test has advanced to its time or has run all timers.
 */
export class MemoryConsumer implements Consumer {
  readonly #jobs: MemoryJobs
  readonly #options: ConsumerOptions
  readonly #stopWatchingTime: () => void
  #running = 0
  #isAwake = false
  #realTimer: NodeJS.Timeout | undefined
  #fakeTimer: Timer | undefined

  /** Bound, so that jobs run in the async context of the worker and not of whoever pushed last. */
  readonly #fill = AsyncResource.bind((expectedTime: number = 0) => {
    this.#isAwake = false
    this.#cancelTimers()
    const { queues, concurrency } = this.#options
    while (this.#running < concurrency && this.#jobs.watchers.has(this.#wake)) {
      const entry = this.#jobs.take(queues, Date.now())
      if (!entry && this.#running === 0 && this.#options.onEmpty) return this.#options.onEmpty()
      if (!entry) return this.#sleep(this.#jobs.nextDue(queues), expectedTime)
      void this.#run(entry)
    }
  })

  /** Not at once: a push returns before its job starts, and a long backlog lets other work in. */
  readonly #wake = (): void => {
    if (this.#isAwake) return
    this.#isAwake = true
    this.#cancelTimers()
    realTimers.setImmediate(this.#fill)
    this.#fakeTimer = startFakeTimer(this.#fill, 0)
  }

  constructor(jobs: MemoryJobs, options: ConsumerOptions) {
    this.#jobs = jobs
    this.#options = options
    jobs.watchers.add(this.#wake)
    this.#stopWatchingTime = onTimeTravel(this.#wake)
    this.#wake()
  }

  pause(): void {
    this.#jobs.watchers.delete(this.#wake)
    this.#stopWatchingTime()
    this.#cancelTimers()
  }

  async close(): Promise<void> {
    this.pause()
  }

  async #run(entry: Entry): Promise<void> {
    this.#running++
    this.#jobs.applyOutcome(entry, await this.#options.handle(deliveryOf(entry, this.#jobs)))
    this.#running--
    this.#wake()
  }

  /** `expectedTime` is what `Date` should say by now, if a fake timer has just fired. */
  #sleep(due: number, expectedTime: number): void {
    if (due === Infinity || this.#isAwake) return
    const now = Date.now()
    const wait = Math.min(Math.max(due - now, 0), MAX_TIMER_DELAY)
    this.#realTimer = realTimers.setTimeout(this.#fill, Math.min(wait, MAX_SLEEP))
    // Where `Date` does not follow the fake timers, setting timer after timer would keep `runAllTimers` from ending.
    if (now >= expectedTime) this.#fakeTimer = startFakeTimer(() => this.#fill(now + wait), wait)
  }

  #cancelTimers(): void {
    realTimers.clearTimeout(this.#realTimer)
    this.#fakeTimer?.cancel()
  }
}
