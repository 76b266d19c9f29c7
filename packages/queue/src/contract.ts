import type { Driver } from '@facade/core'

/** A job as a connection gets it: checked, and encoded. All times in this contract are in milliseconds. */
export interface JobMessage {
  readonly id: string
  readonly name: string
  readonly queue: string
  /** JSON text, which the connection only has to keep. */
  readonly payload: string
  /** For a step of a chain, it counts from the end of the step before. */
  readonly delay: number
  readonly tries: number
  /** From 1. Of a queue's ready jobs, those with none go first, and then the lowest number. */
  readonly priority?: number | undefined
  /** While a job with this key is on this queue, waiting or running, another is skipped. */
  readonly uniqueKey?: string | undefined
  /**
   * Of a queue's jobs with this key, only the last one pushed is to start. The others are removed, also one that waits
   * for a retry, and it waits for one that is running. A message has this or a `uniqueKey`, never both.
   */
  readonly debounceKey?: string | undefined
}

/** A job that a connection hands to a worker. */
export interface Delivery {
  readonly id: string
  readonly name: string
  readonly queue: string
  /** The message's payload, parsed. */
  readonly payload: unknown
  readonly tries: number
  /** How often the job has been delivered, this time included. */
  readonly attempt: number
  /** How many of its tries it has used up. */
  readonly failures: number
  /** Set if the job is only to be recorded as failed, and not to run: it stalled for good, or `condemn` was called. */
  readonly condemned?: Condemnation | undefined
  /**
   * Notes that the job has failed for good, so that it comes back as `condemned` if this worker dies now.
   * Gives `false` if the job is no longer this worker's. Only for connections whose workers can lose a job.
   */
  condemn?(error: Error): Promise<boolean>
  /** Stores how far the job is. It is called only while the job runs, and never twice at once. */
  progress?(progress: JobProgress): Promise<void>
  /** The payload as it is stored now, parsed anew, or `undefined` if the job is gone. `step()` needs this and the next. */
  readPayload?(): Promise<unknown>
  /**
   * Replaces the payload for all later deliveries, also after `retry`. It is called only while the job runs, and never
   * twice at once. Gives `false`, and stores nothing, if the job is no longer this worker's.
   */
  replacePayload?(payload: string): Promise<boolean>
  /**
   * Keeps what the job returned, as JSON text, in place of any earlier result. It is called before the job's outcome is
   * given. Gives `false`, and stores nothing, if the job is no longer this worker's. `keepResult` needs this.
   */
  saveResult?(result: string, keepFor: number): Promise<boolean>
}

/** Where a job stands. `payload` is the message's, parsed. */
export type JobStatus =
  /** It is ready, delayed or running. */
  | { readonly state: 'unfinished'; readonly payload: unknown }
  | {
      readonly state: 'failed'
      readonly payload: unknown
      readonly message: string
      readonly stack: string | undefined
    }
  | { readonly state: 'completed'; readonly result: string }

/** How far a job says it is. */
export interface JobProgress {
  /** A whole number from 0 to 100. */
  readonly percent: number
  readonly message: string | undefined
}

/** The jobs of one queue by state. A step of a chain counts once the step before it has succeeded. */
export interface QueueCounts {
  readonly ready: number
  /** Those that wait for their delay, for a retry, or after a release. */
  readonly delayed: number
  readonly running: number
  readonly failed: number
  /** Whether the queue is paused. Its jobs still count as ready or delayed. */
  readonly paused: boolean
}

export interface Condemnation {
  readonly error: Error
  /** Whether workers have also died while they recorded the failure, so that not even the job's `failed()` may run. */
  readonly isLethal: boolean
}

/** What a connection is to do with a job that it delivered. */
export type Outcome =
  /** Remove it, and let the next step of its chain run. */
  | { readonly status: 'completed' | 'skipped' }
  /** Deliver it again. This uses no try. */
  | { readonly status: 'released'; readonly delay: number }
  /** Count a failure, and deliver it again, even if it has used up its tries. */
  | { readonly status: 'retrying'; readonly delay: number; readonly error: Error }
  /** Keep it as failed. The rest of its chain waits for it. */
  | { readonly status: 'failed'; readonly error: Error }
  /** Treat it as if the worker had died. */
  | { readonly status: 'abandoned'; readonly error: Error }

export interface ConsumerOptions {
  /** The most urgent first. */
  readonly queues: readonly string[]
  /** For all queues together. */
  readonly concurrency: number
  /** Never rejects. */
  readonly handle: (delivery: Delivery) => Promise<Outcome>
  /** To be called if a running job may have gone to another worker, and for one whose outcome `close` leaves unstored. */
  readonly lost: (id: string) => void
  /**
   * For a connection that has `reportsEmpty`. To be called when this consumer has stored all its outcomes, and after
   * that has found no job to start. A paused queue has none, and jobs that are not due do not count.
   */
  readonly onEmpty?: (() => void) | undefined
}

export interface Consumer {
  /** Delivers no more jobs. */
  pause(): void
  /** Stores the outcomes that are in and lets go of everything, in a bounded time. Jobs may still be running. */
  close(): Promise<void>
}

export interface StoredFailure {
  readonly id: string
  readonly name: string
  readonly queue: string
  /** The message's payload, parsed. */
  readonly payload: unknown
  readonly attempts: number
  readonly failedAt: number
  readonly message: string
  readonly stack: string | undefined
}

export interface FailureQuery {
  /** Without one, all queues. */
  readonly queue: string | undefined
  readonly offset: number
  readonly limit: number
}

export type BatchCallback = 'onSuccess' | 'onFailure' | 'onFinish'
export type BatchResult = 'succeeded' | 'failed' | 'skipped'

export interface NewBatch {
  readonly id: string
  readonly name?: string | undefined
  readonly jobs: readonly JobMessage[]
  readonly allowFailures: boolean
  readonly callbacks: Readonly<Partial<Record<BatchCallback, JobMessage>>>
}

/** What a job of a batch failed with. */
export interface BatchError {
  readonly jobId: string
  readonly name: string
  readonly message: string
  readonly stack?: string | undefined
}

/** A job that joins a batch which has started. */
export interface AddedJob {
  /** The same if a later attempt adds this job again, and unlike that of any other job of the batch. */
  readonly key: string
  /** Its message, for the index that it gets: the batch's total before it is counted. */
  messageAt(index: number): JobMessage
}

export interface BatchRecord extends Readonly<Record<BatchResult, number>> {
  readonly id: string
  readonly total: number
  readonly createdAt: number
  readonly cancelledAt: number | undefined
  readonly finishedAt: number | undefined
  readonly name?: string | undefined
  readonly firstError?: BatchError | undefined
}

/** The records of batches. A call about a batch that is no longer kept does nothing. */
export interface QueueBatches {
  /**
   * Stores the record and queues the jobs, all or nothing. An empty batch finishes at once. The outbox may repeat a
   * call, which must then leave the record as it is.
   */
  create(batch: NewBatch): Promise<BatchRecord>
  find(id: string): Promise<BatchRecord | undefined>
  /** Has no effect on a batch that has finished. */
  cancel(id: string): Promise<void>
  /** What is known of a job that has been delivered: its earlier result, or `'skipped'` if it is not to start. */
  resultOf(id: string, index: number): Promise<BatchResult | undefined>
  /**
   * Counts a job's result, and queues the callbacks that are due, each once however often this is called.
   * A success replaces an earlier failure. No other result replaces one. A failure comes with its error, and the
   * first of those is kept.
   */
  settle(id: string, index: number, result: BatchResult, error?: BatchError): Promise<void>
  /**
   * Counts and queues more jobs, for the running job at `index`, passing over those whose keys the batch has. A batch
   * that has finished is unfinished again. If the worker dies, either none are counted, or all are queued by the time
   * that job has been settled. Gives `false`, and adds none, if that job has succeeded or been skipped, or the batch is gone.
   */
  add?(id: string, index: number, jobs: readonly AddedJob[]): Promise<boolean>
}

/** One instant at which a scheduled task is due. Every server may hand in the same one. */
export interface Tick {
  /** Stands for the task's name, in letters and digits. */
  readonly task: string
  readonly at: number
  /** For how long a server may still hand it in. The task's latest tick may come again at any later time. */
  readonly keepFor: number
}

/** What a server notes of a task that it schedules, so that the next one to start can tell which ticks were missed. */
export interface TaskNote {
  /** Stands for the task's times: a whole number of up to 48 bits. */
  readonly rule: number
  /** No tick up to this instant is owed: the task did not have these times yet, or the tick was logged as dropped. */
  readonly since: number
}

/** What a connection keeps of a scheduled task, for good. */
export interface TaskRecord {
  /** The latest instant that `pushTick` has queued or skipped, in whichever order they came. */
  readonly lastTick: number | undefined
  readonly note: TaskNote | undefined
}

/** `'skipped'` if another job has the message's `uniqueKey`, and `'repeated'` if the tick is known. */
export type TickResult = 'queued' | 'skipped' | 'repeated'

/** What a queue driver implements. */
export interface QueueConnection extends Driver {
  /** Whether it follows a message's `priority`. If not, the first job that has one is logged as a warning. */
  readonly supportsPriority?: boolean
  /** Whether `push` follows a message's `debounceKey`. If not, a job that has one is refused. */
  readonly supportsDebounce?: boolean
  /** Whether its consumers call `onEmpty`. If not, a worker with `stopWhenEmpty` is refused. */
  readonly reportsEmpty?: boolean
  /**
   * How long the job of a dead worker waits for another. If this is set, a worker that stops releases each job that
   * is still running with this delay, so that the job is not counted as stalled.
   */
  readonly stallTimeout?: number
  /** Queues all or none. Gives each job's id or, for one that was skipped, the id of the job that has its key. */
  push(messages: readonly JobMessage[]): Promise<string[]>
  /** Queues all or none, each to be delivered only once the one before it has completed. */
  chain(messages: readonly JobMessage[]): Promise<void>
  /** Queues a job, unless this method has already queued one with its id, even one that has ended. */
  pushOnce(message: JobMessage): Promise<void>
  /**
   * Queues the job of a tick, unless it has had that tick, on any queue. Its id is the same on every server. Without this method,
   * the schedule uses `pushOnce`, which must then follow the message's `uniqueKey`.
   */
  pushTick?(message: JobMessage, tick: Tick): Promise<TickResult>
  /** Without this method and `noteTask`, a tick that comes due while no server runs is dropped, and not logged. */
  readTask?(task: string): TaskRecord | Promise<TaskRecord>
  /** Replaces the task's note. */
  noteTask?(task: string, note: TaskNote): Promise<void>
  consume(options: ConsumerOptions): Promise<Consumer>
  /** How many jobs are ready, delayed or running. */
  size(queue: string): Promise<number>
  /** The latest first. */
  failed(query: FailureQuery): Promise<StoredFailure[]>
  /** Queues a failed job again, with all its tries. Says whether there was one. */
  retry(id: string): Promise<boolean>
  /** Removes a failed job, and the rest of its chain. Says whether there was one. */
  forget(id: string): Promise<boolean>
  counts?(queue: string): Promise<QueueCounts>
  /** Keeps every consumer from starting jobs of the queue. It still accepts them. */
  pause?(queue: string): Promise<void>
  resume?(queue: string): Promise<void>
  /**
   * Removes the ready and delayed jobs, and gives their number. That frees their unique keys, and removes the rest of
   * their chains. Their batches are cancelled, and count them as skipped.
   */
  clear?(queue: string): Promise<number>
  /** Does to one ready or delayed job what `clear` does to all. Gives `true` only if the job will not start again. */
  cancel?(id: string, queue: string): Promise<boolean>
  /** What a delivery last stored, until the job is removed, or `retry` queues it again. */
  progress?(id: string, queue: string): Promise<JobProgress | undefined>
  /** @internal Whether it has this job, in any state. The outbox asks before it pushes a row again. */
  has?(id: string, queue: string): Promise<boolean>
  /** Makes or updates its tables, for `facade-queue migrate`. */
  migrate?(): Promise<void>
  readonly batches: QueueBatches
  /**
   * For `Queue.result`. Gives `'completed'` only once the job's outcome is stored, and `undefined` if the queue has
   * neither job nor result.
   */
  findResult?(id: string, queue: string): Promise<JobStatus | undefined>
}
