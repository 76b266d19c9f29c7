import { messageOf } from '@facade/core/support'
import type { Job } from 'bullmq'
import type { Condemnation, Delivery, JobProgress, Outcome } from '../../../contract.ts'
import { QueueError } from '../../../errors.ts'
import { isPayload } from '../../../jobs/payload.ts'
import { STACK_TRACES_KEPT } from '../adding.ts'
import type { Database } from '../database.ts'
import { debouncedJobOf, takeTurn, unlist, type DebouncedJob, type Turn } from '../debounce.ts'
import { isForeign } from '../foreign.ts'
import { attemptsOf, notesAfterRetry, notesOf, stallsOf, wasRetriedElsewhere, type Notes } from '../notes.ts'
import { saveResult } from '../results.ts'
import { isStateError, payloadOf } from '../session.ts'
import type { Settings } from '../settings.ts'
import type { Fetched } from './reader.ts'

/** How many workers may die while they record a job's failure, before its `failed()` is taken to be the cause. */
const MAX_DEATHS_IN_FAILED = 3

/** In milliseconds. The wait of a debounced job for an earlier one that is running doubles within these limits. */
const MIN_TURN_WAIT = 50
const MAX_TURN_WAIT = 2000

/** What a step of a chain returns, and BullMQ keeps for the next step. */
const STEP_DONE = 'done'
const STEP_DROPPED = 'dropped'

/** The answer of a change that BullMQ refused, because the job is no longer this worker's. */
export const LOST = Symbol('lost')

/** A job from its fetch until its outcome is stored. Each method is one call, which may be made again. */
export class HeldJob {
  readonly id: string
  readonly name: string
  readonly #fetched: Fetched
  readonly #database: Database
  readonly #settings: Settings
  readonly #payload: unknown
  readonly #step: number | undefined
  readonly #debounced: DebouncedJob | undefined
  #isDropped = false

  constructor(fetched: Fetched, database: Database, settings: Settings) {
    const { id, name } = fetched.job
    const payload = (this.#payload = payloadOf(fetched.job))
    this.id = id!
    this.name = name
    this.#fetched = fetched
    this.#database = database
    this.#settings = settings
    this.#step = isPayload(payload) ? payload.chain?.step : undefined
    this.#debounced = debouncedJobOf(fetched.job, fetched.job.queueName, payload)
  }

  get isForeign(): boolean {
    return isForeign(this.#payload)
  }

  get isDebounced(): boolean {
    return this.#debounced !== undefined
  }

  get needsPreparing(): boolean {
    return this.#step !== undefined || this.isDebounced || wasRetriedElsewhere(this.#fetched.job)
  }

  /** Says whether the job is to be handled. Gives `LOST` if it has gone back to its queue, or to another worker. */
  async prepare(): Promise<boolean | typeof LOST> {
    const { job } = this.#fetched
    if (wasRetriedElsewhere(job)) {
      const notes = { unstarted: notesOf(job).unstarted, ...notesAfterRetry(job) }
      if ((await this.#change((current) => current.updateProgress(notes))) === LOST) return LOST
      job.progress = notes
    }
    if (this.#debounced && !this.#condemnation())
      return this.#follow(await takeTurn(this.#database, this.#debounced, job.timestamp))
    return this.#step === undefined || this.#mayRunStep()
  }

  /** For a debounced job that has ended. Never rejects. */
  unlist(): Promise<void> {
    return unlist(this.#database, this.#debounced!)
  }

  /** Whether one more stall fails the job. It then runs alone, so that another job's crash cannot be the cause. */
  get isLastChance(): boolean {
    const { maxStalls } = this.#settings
    return maxStalls > 0 && stallsOf(this.#fetched.job) >= maxStalls && !this.#condemnation()
  }

  /** Also discounts the stalls that the job had while it waited to be alone. Says whether it is still this worker's. */
  noteRunAlone(): Promise<boolean> {
    const earlierStalls = this.#fetched.job.stalledCounter - this.#settings.maxStalls
    return this.#addNotes({ ranAlone: true, earlierStalls })
  }

  delivery(): Delivery {
    const { job } = this.#fetched
    return {
      id: this.id,
      name: this.name,
      queue: job.queueName,
      payload: this.#payload,
      tries: job.opts.attempts || 1,
      attempt: attemptsOf(job),
      failures: job.attemptsMade,
      condemned: this.#condemnation(),
      condemn: (error) => this.#condemn(error),
      progress: (progress) => this.#storeProgress(progress),
      readPayload: () => this.#readPayload(),
      replacePayload: (payload) => this.#replacePayload(payload),
      saveResult: (result, keepFor) => this.#saveResult(result, keepFor),
    }
  }

  /** Says whether the job was still locked by this worker. */
  async extendLock(): Promise<boolean> {
    return (await this.#change((job) => this.#extendLock(job))) === true
  }

  /** Puts back a job that was never started, at the front of its queue. That is no attempt. */
  giveBack(): Promise<unknown> {
    const notes = notesOf(this.#fetched.job)
    return this.#change(async (job) => {
      if (!this.isForeign)
        await job.updateProgress({ ...notes, unstarted: (notes.unstarted ?? 0) + 1 } satisfies Notes)
      await job.moveToWait(this.#fetched.token)
    })
  }

  /** With `fetchNext`, the command that completes a job also brings the next one of its queue. */
  async store(
    outcome: Exclude<Outcome, { status: 'abandoned' }>,
    fetchNext: boolean,
  ): Promise<Fetched | void | typeof LOST> {
    // The job has not crashed its worker, so it must not fail for a stall before its next run.
    if ('delay' in outcome && notesOf(this.#fetched.job).ranAlone) await this.#addNotes({ ranAlone: false })
    return this.#change<Fetched | void>((job) => {
      if (outcome.status === 'released')
        return job.moveToDelayed(Date.now() + outcome.delay, this.#fetched.token)
      return 'error' in outcome ? this.#fail(job, outcome) : this.#complete(job, fetchNext)
    })
  }

  async #follow(turn: Turn): Promise<boolean | typeof LOST> {
    if (turn === 'replaced') return false
    // A delivery that was held up may be of a job that has been replaced since.
    if (turn === 'now') return (await this.extendLock()) || LOST
    const unstarted = (notesOf(this.#fetched.job).unstarted ?? 0) + 1
    const delay = Math.min(MIN_TURN_WAIT * 2 ** (unstarted - 1), MAX_TURN_WAIT)
    if (await this.#addNotes({ unstarted })) await this.store({ status: 'released', delay }, false)
    return LOST
  }

  async #complete(job: Job, fetchNext: boolean): Promise<Fetched | undefined> {
    const { token, source } = this.#fetched
    const result = this.#step === undefined ? undefined : this.#isDropped ? STEP_DROPPED : STEP_DONE
    const reply = await job.moveToCompleted(result, token, fetchNext && job === this.#fetched.job)
    const [json, id] = (reply ?? []) as [Parameters<typeof Job.fromJSON>[1]?, string?]
    return json
      ? { job: source.session.bullmq.Job.fromJSON(source.worker, json, id), token, source }
      : undefined
  }

  /** BullMQ decides by an error's name whether to retry, so the job's own error never reaches it. */
  async #fail(job: Job, outcome: Extract<Outcome, { status: 'retrying' | 'failed' }>): Promise<void> {
    const Failure =
      outcome.status === 'failed' ? this.#fetched.source.session.bullmq.UnrecoverableError : Error
    const message = this.#storable(outcome.error.message)
    const stack = this.#storable(outcome.error.stack)
    // A job with `retryUntil` is retried beyond its tries.
    if (outcome.status === 'retrying') job.opts.attempts = Infinity
    // Only another program sets this, on a job that looks like ours.
    job.opts.removeOnFail = false
    job.opts.stackTraceLimit ??= STACK_TRACES_KEPT
    job.opts.backoff = { type: 'fixed', delay: outcome.status === 'retrying' ? outcome.delay : 0 }
    await job.moveToFailed(Object.assign(new Failure(message), { stack }), this.#fetched.token, false)
  }

  /**
   * BullMQ also lets a parent go when its child is removed, by `forget` or in a dashboard. And a delivery that was
   * held up may be of a step that another worker has run since, along with those after it.
   */
  #mayRunStep(): Promise<boolean | typeof LOST> {
    return this.#change(async (job) => {
      const [isLocked, results] = await Promise.all([
        this.#extendLock(job),
        this.#step === 0 ? undefined : job.getChildrenValues<unknown>(),
      ])
      this.#isDropped = this.#step !== 0 && !Object.values(results ?? {}).includes(STEP_DONE)
      return isLocked ? !this.#isDropped : LOST
    })
  }

  async #condemn(error: Error): Promise<boolean> {
    const { stalledCounter: stalls, attemptsMade, queueName } = this.#fetched.job
    const failure = {
      reason: this.#storable(messageOf(error) || error.name || 'Error'),
      stalls,
      attemptsMade,
    }
    await this.#database.records.noteFailureIn(queueName)
    return this.#addNotes({ failure })
  }

  async #storeProgress({ percent, message }: JobProgress): Promise<void> {
    await this.#addNotes({ progress: percent, message: this.#storable(message) })
  }

  async #readPayload(): Promise<unknown> {
    const { queueName } = this.#fetched.job
    const [job] = await this.#database.call((session) => session.findJobs(queueName, [this.id]))
    return job && payloadOf(job)
  }

  #replacePayload(payload: string): Promise<boolean> {
    const { job, token } = this.#fetched
    return this.#database.call((session) => session.replacePayload(job.queueName, this.id, token, payload))
  }

  async #saveResult(result: string, keepFor: number): Promise<boolean> {
    if (!(await this.extendLock())) return false
    await saveResult(this.#database, this.id, this.#fetched.job.queueName, result, keepFor)
    return true
  }

  #addNotes(added: Notes): Promise<boolean> {
    const notes = { ...notesOf(this.#fetched.job), ...added }
    this.#fetched.job.progress = notes
    return this.#changeIfLocked((job) => job.updateProgress(notes))
  }

  /** Says whether the job is still this worker's. BullMQ itself would let it write over what another has stored. */
  async #changeIfLocked(change: (job: Job) => Promise<void>): Promise<boolean> {
    const result = await this.#change(async (job) => ((await this.#extendLock(job)) ? change(job) : LOST))
    return result !== LOST
  }

  #storable<Text>(text: Text): Text {
    return typeof text === 'string' ? (this.#fetched.source.session.storableText(text) as Text) : text
  }

  #condemnation(): Condemnation | undefined {
    const { job } = this.#fetched
    const { maxStalls } = this.#settings
    const { failure, ranAlone } = notesOf(job)
    // Workers of version 0.1 noted a failure in BullMQ's own field.
    const reason = failure?.reason ?? job.deferredFailure
    const excess = stallsOf(job) - maxStalls
    // Until a job has run alone, its stalls may be the fault of another. With a limit of 0, no job may run twice.
    if (excess > 0 && (ranAlone || reason || maxStalls === 0))
      return { error: stalledError(this.name), isLethal: excess > MAX_DEATHS_IN_FAILED }
    return reason ? { error: new QueueError('E_JOB_FAILED', reason), isLethal: false } : undefined
  }

  async #extendLock(job: Job): Promise<boolean> {
    return (await job.extendLock(this.#fetched.token, this.#settings.stallTimeout)) === 1
  }

  /** BullMQ ties a job to the connection that fetched it, so on a new one the job is read again. */
  #change<Result>(change: (job: Job) => Promise<Result>): Promise<Result | typeof LOST> {
    const { job, source } = this.#fetched
    return this.#database.call(async (session) => {
      const isTied = source.isOpen && source.session === session
      const current = isTied ? job : await session.queue(job.queueName).getJob(this.id)
      try {
        return current ? await change(current) : LOST
      } catch (error) {
        if (isStateError(error)) return LOST
        throw error
      }
    })
  }
}

function stalledError(name: string): QueueError {
  return new QueueError(
    'E_JOB_STALLED',
    `${name} has stalled too often: each time, its worker died or did not get to renew its lock. ` +
      'Check that the job does not crash or block the process, or raise stallTimeout or maxStalls.',
  )
}
