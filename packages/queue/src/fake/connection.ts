import type { JobMessage, NewBatch } from '../contract.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'

/** The jobs that a fake got from one call of push, chain or batch. */
export interface Submission {
  readonly kind: 'push' | 'immediate' | 'chain' | 'batch'
  readonly connection: string
  readonly messages: readonly JobMessage[]
  readonly batch?: NewBatch
}

/** A memory connection that records each submission. */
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
    // The push is recorded synchronously, so that a test sees one that the application did not await.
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
