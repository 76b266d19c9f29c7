import type { Job, Worker, WorkerOptions } from 'bullmq'
import { BLOCK_SECONDS } from './clients.ts'
import type { Bullmq } from './settings.ts'

/** Thrown to tell BullMQ what a job's outcome was. It decides by an error's name, so a user's own never reaches it. */
export class Ruling extends Error {
  /** Before the next attempt. */
  readonly delay: number

  constructor(name: 'Error' | 'UnrecoverableError' | 'WaitingError', error?: Error, delay = 0) {
    // This one message would make BullMQ put the job back.
    super(error?.message === 'bullmq:rateLimitExceeded' ? `${error.message}.` : error?.message)
    this.name = name
    this.delay = delay
    if (error) this.stack = error.stack
  }

  /** BullMQ is to leave the job where it is: we have moved it, or it is to stall. */
  static handsOff(): Ruling {
    return new Ruling('WaitingError')
  }
}

export interface WorkerHooks {
  /** `condemnation` is the reason for which the job is only to be wound up. */
  process(job: Job, token: string, condemnation: string | undefined): Promise<unknown>
  /** Counts the fetches and jobs that are under way, up to the reply to their last command. */
  track(change: 1 | -1): void
  /** The job's outcome is stored. */
  ended(job: Job): void
}

/** BullMQ's worker, changed so that no job fails without our processor seeing it. */
export function createWorker(
  bullmq: Bullmq,
  queue: string,
  options: WorkerOptions,
  hooks: WorkerHooks,
): Worker {
  const condemnations = new WeakMap<Job, string>()

  class SupervisedWorker extends bullmq.Worker {
    /** BullMQ would fail a job that stalled for good without calling the processor, and so without `failed()`. */
    override async processJob(job: Job, token: string, fetchNext?: () => boolean) {
      if (job.deferredFailure) condemnations.set(job, job.deferredFailure)
      job.deferredFailure = ''
      hooks.track(1)
      try {
        return await super.processJob(job, token, fetchNext)
      } finally {
        hooks.ended(job)
        hooks.track(-1)
      }
    }

    /** Any other error is one of Redis, such as a refusal to store a success. That job has to stall, not fail. */
    protected override handleFailed(error: Error, job: Job, token: string, fetchNext?: () => boolean) {
      if (!(error instanceof Ruling)) this.emit('error', error)
      return super.handleFailed(error instanceof Ruling ? error : Ruling.handsOff(), job, token, fetchNext)
    }

    protected override async moveToActive(token: string, name?: string) {
      hooks.track(1)
      try {
        return await super.moveToActive(token, name)
      } finally {
        hooks.track(-1)
      }
    }

    /** BullMQ guards a blocking call with a timer, which outlives a close while Redis is gone. */
    override get maximumBlockTimeout(): number {
      return BLOCK_SECONDS
    }
  }

  return new SupervisedWorker(queue, (job, token) => hooks.process(job, token!, condemnations.get(job)), {
    ...options,
    autorun: false,
    drainDelay: BLOCK_SECONDS,
    runRetryDelay: 250,
    settings: { backoffStrategy: (_attempts, _type, error) => (error as Ruling).delay },
  })
}
