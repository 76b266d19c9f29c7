import type { Task } from '@facade/core/support'
import type { JobMessage, QueueConnection } from '../contract.ts'
import type { JobRules } from '../jobs/message.ts'
import type { Worker, WorkOptions } from '../worker/options.ts'
import type { Batch } from './batch.ts'

/** Where encoded jobs go. It is all that a fake replaces, so a fake runs the same code above it. */
export interface QueueBackend extends JobRules {
  /** Called before a task is pushed, so that a fake can run it later. */
  registerTask?(task: Task<never>): void
  /** Called before jobs are added to a batch on a real connection. A fake throws if one of them is faked. */
  checkRealAddition?(messages: readonly JobMessage[]): void
  /** The name of this connection, or of the default one. Throws for a name that is not in the config. */
  resolveName(connection: string | undefined): string
  /** The one connection that takes all these messages, such as the jobs of a chain. */
  route(connection: string | undefined, messages: readonly JobMessage[]): QueueConnection
  /** The connection that `route` would choose, with no push recorded. Without this method, that is `open`. */
  destinationOf?(connection: string | undefined, message: JobMessage): QueueConnection
  /** The connection that runs a job of `Bus.dispatchSync` at once. */
  routeImmediate(message: JobMessage): QueueConnection
  /** The connection with this name, for calls that push nothing, such as `size` and `failed`. */
  open(connection: string | undefined): QueueConnection
  /** The connection of a fake that has caught the job with this id, if one has. */
  connectionOfJob?(id: string, connection: string | undefined): QueueConnection | undefined
  findBatch(id: string, connection: string | undefined): Promise<Batch | undefined>
  work(options: WorkOptions): Promise<Worker>
}
