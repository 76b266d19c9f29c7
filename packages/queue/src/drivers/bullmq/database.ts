import type {
  BatchCallback,
  BatchError,
  BatchRecord,
  BatchResult,
  JobMessage,
  TaskNote,
  Tick,
} from '../../contract.ts'
import type { Session } from './session.ts'

/** The database under BullMQ. The files beside this one know only BullMQ, and `redis/` and `postgres/` know theirs. */
export interface Database {
  readonly records: Records
  /** Runs `work` once connected, and not at all if the caller has been told of a failure by then. */
  call<Result>(work: (session: Session) => Promise<Result>): Promise<Result>
  /** As `call`, for work that queues jobs. Its error says if they may have been stored all the same. */
  write<Result>(work: (session: Session) => Promise<Result>): Promise<Result>
  ping(): Promise<unknown>
  /** Makes or updates its tables, if it has any. */
  migrate?(): Promise<void>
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

/** Jobs that a batch has counted, and that may not have been queued. It keeps them until they are removed. */
export interface Addition {
  /** The index of the first, from which the others follow. Their payloads do not have it yet. */
  readonly first: number
  readonly messages: readonly JobMessage[]
}

/** What a batch has yet to queue. */
export interface Due {
  readonly additions: readonly Addition[]
  readonly callbacks: readonly [BatchCallback, JobMessage][]
}

/** What we store beside BullMQ's jobs. */
export interface Records {
  createBatch(batch: NewBatchRecord): Promise<void>
  findBatch(id: string): Promise<BatchRecord | undefined>
  cancelBatch(id: string): Promise<void>
  resultOf(id: string, index: number): Promise<BatchResult | undefined>
  /** Counts a job's result, and gives what is due. That stays due until it is removed. */
  settle(id: string, index: number, result: BatchResult, error: BatchError | undefined): Promise<Due>
  /** Counts jobs as skipped in one step. Gives those that still need `settle`, which finds what has become due. */
  skipMany?(id: string, indexes: readonly number[]): Promise<readonly number[]>
  /** Counts and keeps the jobs whose keys are new, and gives the additions that are due, or `undefined` if it refuses. */
  addToBatch(
    id: string,
    index: number,
    jobs: ReadonlyMap<string, JobMessage>,
  ): Promise<Addition[] | undefined>
  removeAddition(id: string, first: number): Promise<void>
  removeCallback(id: string, name: BatchCallback): Promise<void>

  saveResult(key: string, result: string, keepFor: number): Promise<void>
  findResult(key: string): Promise<string | undefined>

  /**
   * Adds a job to a list of debounced jobs, unless it is there, and gives the list's ids by rank. With no `rank` the job
   * goes last, at a rank above 0.
   */
  listDebounced(list: string, id: string, rank: number | undefined, keepFor: number): Promise<string[]>
  unlistDebounced(list: string, ids: readonly string[]): Promise<void>

  wasQueued(jobId: string): Promise<boolean>
  noteQueued(jobId: string, keepFor: number): Promise<void>
  /** Called after a callback or a tick was added to this queue, for a database in which nothing expires by itself. */
  removeExpiredMarkers?(queue: string): Promise<void>

  /** The instant of the latest tick that was noted for a task. */
  lastTick(task: string): Promise<number | undefined>
  /** Keeps a later tick, unless that is after `horizon`, and so was noted by a server whose clock was wrong. */
  noteTick(task: string, at: number, horizon: number): Promise<void>
  /** Says whether the first to claim the tick was this claimant. A claim lasts for the tick's `keepFor`. */
  claimTick(tick: Tick, claimant: number): Promise<boolean>
  taskNote(task: string): Promise<TaskNote | undefined>
  noteTask(task: string, note: TaskNote): Promise<void>

  /** BullMQ keeps failed jobs by queue, and has no list of its queues. */
  queuesWithFailures(): Promise<string[]>
  noteFailureIn(queue: string): Promise<void>
}
