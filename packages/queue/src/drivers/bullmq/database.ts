import type { BatchCallback, BatchRecord, BatchResult, JobMessage } from '../../contract.ts'
import type { Session } from './session.ts'

/** The database under BullMQ. The files beside this one know only BullMQ, and `redis/` knows Redis. */
export interface Database {
  readonly records: Records
  /** Runs `work` once connected, and not at all if the caller has been told of a failure by then. */
  call<Result>(work: (session: Session) => Promise<Result>): Promise<Result>
  /** As `call`, for work that queues jobs. Its error says if they may have been stored all the same. */
  write<Result>(work: (session: Session) => Promise<Result>): Promise<Result>
  ping(): Promise<unknown>
  /** Lets the calls that are under way finish, which their time-outs bound. */
  close(): Promise<void>
}

export interface NewBatchRecord {
  readonly record: BatchRecord
  readonly allowFailures: boolean
  /** Those that are yet to be queued. */
  readonly callbacks: Readonly<Partial<Record<BatchCallback, JobMessage>>>
  /** How long until its last job is due. */
  readonly delay: number
}

/** What we store beside BullMQ's jobs. */
export interface Records {
  createBatch(batch: NewBatchRecord): Promise<void>
  findBatch(id: string): Promise<BatchRecord | undefined>
  cancelBatch(id: string): Promise<void>
  resultOf(id: string, index: number): Promise<BatchResult | undefined>
  /** Counts a job's result, and gives the callbacks that are due. They stay due until they are removed. */
  settle(id: string, index: number, result: BatchResult): Promise<[BatchCallback, JobMessage][]>
  removeCallback(id: string, name: BatchCallback): Promise<void>

  wasQueued(jobId: string): Promise<boolean>
  noteQueued(jobId: string, keepFor: number): Promise<void>

  /** BullMQ keeps failed jobs by queue, and has no list of its queues. */
  queuesWithFailures(): Promise<string[]>
  noteFailureIn(queue: string): Promise<void>
}
