import type { JobStatus } from '../../contract.ts'
import { Heap } from './heap.ts'

/** The results of a connection in this process. */
export class MemoryResults {
  readonly #byKey = new Map<string, string>()
  readonly #expiries = new Heap<string>()

  save(id: string, queue: string, result: string, keepFor: number): void {
    this.#removeExpired()
    this.#byKey.set(`${queue}:${id}`, result)
    this.#expiries.add(`${queue}:${id}`, Date.now() + keepFor)
  }

  find(id: string, queue: string): JobStatus | undefined {
    this.#removeExpired()
    const result = this.#byKey.get(`${queue}:${id}`)
    return result === undefined ? undefined : { state: 'completed', result }
  }

  #removeExpired(): void {
    while (this.#expiries.lowestRank <= Date.now()) this.#byKey.delete(this.#expiries.take()!)
  }
}
