import type { TraceHeaders } from '@facade/core/support'
import type { JobMessage, QueueConnection } from '../contract.ts'
import { QueueError } from '../errors.ts'
import { sha256 } from '../jobs/digest.ts'
import type { Job } from '../jobs/job.ts'
import { encodeJob, type JobRules } from '../jobs/message.ts'
import { encodeData, withBatchIndex, type BatchPlacement } from '../jobs/payload.ts'
import { currentTransaction } from '../outbox/transaction.ts'
import { holdJobs } from './after-commit.ts'
import { batchClosedError } from './batch.ts'
import { listOfJobs, totalSizeCheck } from './limits.ts'
import { publishPush, type Stamps } from './published.ts'

/** The checks of jobs that are added to a running batch. */
export interface AdditionRules extends JobRules {
  /** Throws if these jobs may not be added. */
  checkAddition?(messages: readonly JobMessage[]): void
}

interface Member extends BatchPlacement {
  readonly id: string
  readonly index: number
}

interface Addition {
  readonly message: JobMessage
  readonly digest: string
}

/**
 * Adds jobs to a batch for one attempt of one of its jobs, idempotently, so that a retry does not add them again.
 *
 * An added job's idempotency key is the index of the job that adds it, a digest of its name and data, and how many
 * equal jobs the attempt added before it. A key by position would lose jobs when a retry adds others, or reorders them.
 */
export class BatchAdditions {
  readonly #member: Member
  readonly #connection: QueueConnection
  readonly #rules: AdditionRules
  /** How many jobs with each digest have been added. */
  readonly #counts = new Map<string, number>()
  #lastCall: Promise<unknown> | undefined
  #isClosed = false

  constructor(member: Member, connection: QueueConnection, rules: AdditionRules) {
    this.#member = member
    this.#connection = connection
    this.#rules = rules
  }

  async add(jobs: Iterable<Job<unknown>>): Promise<void> {
    this.#checkOpen()
    const additions = this.#encode(jobs)
    if (additions.length === 0) return
    const messages = additions.map(({ message }) => message)
    this.#rules.checkAddition?.(messages)
    const send = (heldTrace?: TraceHeaders) =>
      publishPush({ operation: 'batch.add', target: this.#connection, messages, heldTrace }, (stamps) =>
        this.#send(additions, stamps),
      )
    if (!holdJobs(() => ({ connection: undefined, messages, send }))) await send()
  }

  /** Refuses further calls of `add`, and gives a promise for those that the job did not await. */
  close(): Promise<unknown> | undefined {
    this.#isClosed = true
    return this.#lastCall
  }

  #checkOpen(): void {
    if (this.#isClosed) throw batchClosedError('the attempt that read it has ended')
    // By the time that a worker had moved the row, the batch could have finished.
    if (currentTransaction())
      throw new QueueError(
        'E_QUEUE_UNSUPPORTED',
        'Jobs cannot be added to a batch inside Queue.inTransaction(). Call add() after the transaction.',
      )
  }

  async #send(additions: readonly Addition[], stamps: Stamps): Promise<void> {
    this.#checkOpen()
    // Calls of `add` are stored one at a time, so that a call that failed gets the same keys when it is repeated.
    const call = Promise.resolve(this.#lastCall).then(() => this.#store(additions, stamps))
    this.#lastCall = call.catch(() => {})
    await call
  }

  #encode(jobs: Iterable<Job<unknown>>): Addition[] {
    const { queue, priority } = this.#member
    const checkTotalSize = totalSizeCheck()
    return listOfJobs(jobs).map((job) => {
      const { message } = encodeJob(this.#rules, job, { queue, priority }, { batch: this.#member })
      checkTotalSize(message.payload)
      const hash = sha256(`${message.name}\n${encodeData(job.data)}`)
      return { message, digest: hash.toString('base64url', 0, 15) }
    })
  }

  async #store(additions: readonly Addition[], { due }: Stamps): Promise<void> {
    const { batches } = this.#connection
    if (!batches.add) {
      throw new QueueError(
        'E_QUEUE_UNSUPPORTED',
        'This queue connection cannot add jobs to a batch. Give all the jobs to Bus.batch(), or implement batches.add().',
      )
    }
    const { id, index } = this.#member
    const counts = new Map<string, number>()
    const jobs = additions.map(({ message, digest }) => {
      const earlier = counts.get(digest) ?? this.#counts.get(digest) ?? 0
      counts.set(digest, earlier + 1)
      return {
        key: `${index}:${digest}:${earlier}`,
        messageAt: (at: number) => withBatchIndex(due(message), at),
      }
    })
    if (!(await batches.add(id, index, jobs)))
      throw batchClosedError('another worker has finished this job, or the record of the batch has expired')
    for (const [digest, count] of counts) this.#counts.set(digest, count)
  }
}
