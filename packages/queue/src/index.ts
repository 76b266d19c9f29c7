export type { Batch, JobBatch } from './dispatch/batch.ts'
export type { BatchOptions, BusDispatcher, ChainOptions } from './dispatch/bus.ts'
export type {
  AddedJob,
  BatchError,
  BatchRecord,
  BatchResult,
  Consumer,
  ConsumerOptions,
  Delivery,
  FailureQuery,
  JobMessage,
  JobProgress,
  JobStatus,
  NewBatch,
  Outcome,
  QueueBatches,
  QueueConnection,
  QueueCounts,
  StoredFailure,
  TaskNote,
  TaskRecord,
  Tick,
  TickResult,
} from './contract.ts'
export { memoryConnection } from './drivers/memory.ts'
export { syncConnection } from './drivers/sync.ts'
export { AfterCommitError, QueueError, type UnsentJob } from './errors.ts'
export { Bus, Queue, Schedule } from './facade.ts'
export type { FailedJob, FailedJobsOptions, PruneOptions } from './worker/failures.ts'
export type { FakeBus } from './fake/bus.ts'
export type { FakeQueue } from './fake/queue.ts'
export type { PushDetails, PushedBatch, PushedTask } from './fake/records.ts'
export { defineJob, type DefinedJob, type JobDefinition } from './jobs/define-job.ts'
export {
  Job,
  type JobClass,
  type JobContext,
  type JobMiddleware,
  type RunningJobContext,
} from './jobs/job.ts'
export type { QueueManager } from './manager.ts'
export type { ExecuteSql } from './outbox/contract.ts'
export type { QueueConfig } from './config.ts'
export type { PushOptions, PushResult } from './jobs/push-options.ts'
export type { ResultOptions } from './jobs/results.ts'
export { QueueServiceProvider } from './provider.ts'
export type { QueueClient } from './queue.ts'
export type { StopReason } from './worker/limits.ts'
export type { AttemptReport, Worker, WorkOptions } from './worker/options.ts'
export type { ScheduledTask, TaskSchedule } from './schedule/schedule.ts'
export type { Scheduler } from './schedule/scheduler.ts'
export type { ScheduleOptions } from './schedule/task.ts'
