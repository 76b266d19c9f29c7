import type { JobStatus, QueueResults } from '../../contract.ts'
import { Heap } from './heap.ts'

/** The results of a connection in this process. */
export class MemoryResults implements QueueResults {
  readonly #byKey = new Map<string, string>()
  readonly #expiries = new Heap<string>()
  readonly #statusOf: (id: string, queue: string) => JobStatus | undefined

  /** `statusOf` finds a job that has not succeeded. */
  constructor(statusOf: (id: string, queue: string) => JobStatus | undefined) {
    this.#statusOf = statusOf
  }

  async save(id: string, queue: string, result: string, keepFor: number): Promise<void> {
    this.#removeExpired()
    this.#byKey.set(`${queue}:${id}`, result)
    this.#expiries.add(`${queue}:${id}`, Date.now() + keepFor)
  }

  async find(id: string, queue: string): Promise<JobStatus | undefined> {
    this.#removeExpired()
    const result = this.#byKey.get(`${queue}:${id}`)
    return this.#statusOf(id, queue) ?? (result === undefined ? undefined : { state: 'completed', result })
  }

  #removeExpired(): void {
    while (this.#expiries.lowestRank <= Date.now()) this.#byKey.delete(this.#expiries.take()!)
  }
}
