export type { Batch } from './batch.ts'
export type { BatchOptions, BusDispatcher, ChainOptions } from './bus.ts'
export type {
  BatchRecord,
  BatchResult,
  Consumer,
  ConsumerOptions,
  Delivery,
  FailureQuery,
  JobMessage,
  NewBatch,
  Outcome,
  QueueBatches,
  QueueConnection,
  StoredFailure,
} from './contract.ts'
export { memoryConnection } from './drivers/memory.ts'
export { syncConnection } from './drivers/sync.ts'
export { QueueError } from './errors.ts'
export { Bus, Queue } from './facade.ts'
export type { FailedJob, FailedJobsOptions } from './failures.ts'
export type { FakeBus } from './fake/bus.ts'
export type { FakeQueue } from './fake/queue.ts'
export type { PushDetails, PushedBatch, PushedTask } from './fake/records.ts'
export { Job, type JobClass, type JobContext, type JobMiddleware } from './job.ts'
export type { QueueConfig, QueueManager } from './manager.ts'
export type { PushOptions, PushResult } from './message.ts'
export { QueueServiceProvider } from './provider.ts'
export type { QueueClient } from './queue.ts'
export type { AttemptReport, Worker, WorkOptions } from './worker.ts'
