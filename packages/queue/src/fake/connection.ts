import type { JobMessage, NewBatch } from '../contract.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'

/** What one call handed to a fake. */
export interface Submission {
  readonly kind: 'push' | 'immediate' | 'chain' | 'batch'
  readonly connection: string
  readonly messages: readonly JobMessage[]
  readonly batch?: NewBatch
}

/** A memory connection that notes what it accepts. */
export class RecordingConnection extends MemoryConnection {
  readonly #name: string
  readonly #kind: 'push' | 'immediate'
  readonly #log: Submission[]

  constructor(name: string, kind: 'push' | 'immediate', log: Submission[]) {
    super()
    this.#name = name
    this.#kind = kind
    this.#log = log
  }

  override async push(messages: readonly JobMessage[]): Promise<string[]> {
    // Noted with no await before it, so that a test sees a push that the application did not wait for.
    const ids = messages.map((message) => this.jobs.add(message))
    const accepted = messages.filter(({ id }, index) => ids[index] === id)
    this.#log.push({ kind: this.#kind, connection: this.#name, messages: accepted })
    return ids
  }

  override chain(messages: readonly JobMessage[]): Promise<void> {
    this.#log.push({ kind: 'chain', connection: this.#name, messages })
    return super.chain(messages)
  }

  protected override startBatch(batch: NewBatch): void {
    this.#log.push({ kind: 'batch', connection: this.#name, messages: batch.jobs, batch })
    super.startBatch(batch)
  }
}
