import { AsyncResource } from 'node:async_hooks'
import type { Consumer, ConsumerOptions } from '../../contract.ts'
import { deliveryOf, type Entry, type MemoryJobs } from './jobs.ts'

/** Time travel moves the clock and not the timers, so a long wait is made of short ones. */
const MAX_SLEEP = 50

export class MemoryConsumer implements Consumer {
  readonly #jobs: MemoryJobs
  readonly #options: ConsumerOptions
  #running = 0
  #isAwake = false
  #timer: NodeJS.Timeout | undefined

  /** Bound, so that jobs run in the async context of the worker and not of whoever pushed last. */
  readonly #fill = AsyncResource.bind(() => {
    this.#isAwake = false
    clearTimeout(this.#timer)
    const { queues, concurrency } = this.#options
    while (this.#running < concurrency && this.#jobs.watchers.has(this.#wake)) {
      const entry = this.#jobs.take(queues, Date.now())
      if (entry) {
        void this.#run(entry)
        continue
      }
      const wait = this.#jobs.nextDue(queues) - Date.now()
      if (wait !== Infinity) this.#timer = setTimeout(this.#fill, Math.max(Math.min(wait, MAX_SLEEP), 0))
      return
    }
  })

  /** Not at once: a push returns before its job starts, and a long backlog lets other work in. */
  readonly #wake = (): void => {
    if (!this.#isAwake) setImmediate(this.#fill)
    this.#isAwake = true
  }

  constructor(jobs: MemoryJobs, options: ConsumerOptions) {
    this.#jobs = jobs
    this.#options = options
    jobs.watchers.add(this.#wake)
    this.#wake()
  }

  pause(): void {
    this.#jobs.watchers.delete(this.#wake)
    clearTimeout(this.#timer)
  }

  async close(): Promise<void> {
    this.pause()
  }

  async #run(entry: Entry): Promise<void> {
    this.#running++
    this.#jobs.applyOutcome(entry, await this.#options.handle(deliveryOf(entry)))
    this.#running--
    this.#wake()
  }
}
