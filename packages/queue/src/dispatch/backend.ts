import type { Task } from '@facade/core/support'
import type { JobMessage, QueueConnection } from '../contract.ts'
import type { JobRules } from '../jobs/message.ts'
import type { Worker, WorkOptions } from '../worker/worker.ts'
import type { Batch } from './batch.ts'

/** Where encoded jobs go. It is all that a fake replaces, so a fake runs the same code above it. */
export interface QueueBackend extends JobRules {
  /** Learns of a task that is about to be pushed. */
  registerTask?(task: Task<never>): void
  /** Learns of jobs that are about to join a batch on a real connection, and may refuse them. */
  checkRealAddition?(messages: readonly JobMessage[]): void
  /** The name that a connection has in the config, or the error for one that it lacks. */
  resolveName(connection: string | undefined): string
  /** Where these messages go, which must stay together. */
  route(connection: string | undefined, messages: readonly JobMessage[]): QueueConnection
  /** Where a message goes that is to run at once. */
  routeImmediate(message: JobMessage): QueueConnection
  /** The connection that answers questions about this name. */
  open(connection: string | undefined): QueueConnection
  findBatch(id: string, connection: string | undefined): Promise<Batch | undefined>
  work(options: WorkOptions): Promise<Worker>
}
