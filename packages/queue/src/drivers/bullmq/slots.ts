/** Shares a worker's concurrency among its queues. A free slot goes to the most urgent queue that has a job waiting. */
export class Slots {
  /** For each queue, the most urgent first. */
  readonly #waiting: ((isGranted: boolean) => void)[][]
  #free: number

  constructor(count: number, queues: number) {
    this.#free = count
    this.#waiting = Array.from({ length: queues }, () => [])
  }

  /** Gives `false` if the worker stops first. */
  take(rank: number): Promise<boolean> {
    return new Promise((resolve) => {
      this.#waiting[rank]!.push(resolve)
      this.#grantSoon()
    })
  }

  give(): void {
    this.#free++
    this.#grantSoon()
  }

  refuseAll(): void {
    for (const resolve of this.#waiting.flatMap((waiters) => waiters.splice(0))) resolve(false)
  }

  /** Not at once: the reply that ends a job also brings its queue's next one, which is about to ask. */
  #grantSoon(): void {
    setImmediate(() => {
      for (const waiters of this.#waiting) {
        for (const resolve of waiters.splice(0, this.#free)) {
          this.#free--
          resolve(true)
        }
      }
    })
  }
}
