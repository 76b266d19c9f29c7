import type { Job } from 'bullmq'
import type { Condemnation, ConsumerOptions, Outcome } from '../../contract.ts'
import { QueueError } from '../../errors.ts'
import { isPayload } from '../../jobs/payload.ts'
import type { RedisFailures } from './failures.ts'
import { STALLED } from './internals.ts'
import { keyOf, type Client, type Settings } from './settings.ts'
import { Ruling } from './worker.ts'

/** How many workers may die while winding up a job, before its `failed()` is taken to be what kills them. */
const MOST_WIND_UPS = 3

/** What a step of a chain returns, and BullMQ keeps for the next step. */
const STEP_DONE = 'done'
const STEP_DROPPED = 'dropped'

const UNCOUNT_START = `
if redis.call('GET', KEYS[1] .. ':lock') == ARGV[1] then redis.call('HINCRBY', KEYS[1], 'ats', -1) end`

/** Turns BullMQ's jobs into deliveries, and their outcomes into what BullMQ expects of a processor. */
export class Processor {
  /** Once set, jobs that were fetched are given back instead of started. */
  isPaused = false
  readonly #client: Client
  readonly #settings: Settings
  readonly #failures: RedisFailures
  readonly #handle: ConsumerOptions['handle']

  constructor(
    client: Client,
    settings: Settings,
    failures: RedisFailures,
    handle: ConsumerOptions['handle'],
  ) {
    this.#client = client
    this.#settings = settings
    this.#failures = failures
    this.#handle = handle
  }

  async process(job: Job, token: string, condemnation: string | undefined): Promise<unknown> {
    const payload: unknown = job.data
    const step = isPayload(payload) ? payload.chain?.step : undefined
    if (step !== undefined && !(await this.#mayRunStep(job, token, step))) return STEP_DROPPED
    if (this.isPaused) return this.#giveBack(job, token)

    const outcome = await this.#handle({
      id: job.id!,
      name: job.name,
      queue: job.queueName,
      payload,
      tries: job.opts.attempts || 1,
      attempt: job.attemptsStarted,
      failures: job.attemptsMade,
      condemned: condemnation === undefined ? undefined : this.#explain(job, condemnation),
      condemn: (error) => this.#failures.condemn(job, token, error),
    })
    if (outcome.status === 'completed' || outcome.status === 'skipped')
      return step === undefined ? undefined : STEP_DONE
    if (outcome.status === 'released') await job.moveToDelayed(Date.now() + outcome.delay, token)
    throw rulingOn(outcome)
  }

  /**
   * BullMQ also lets a parent go when its child is removed, by `forget` or in a dashboard. And a delivery that was
   * held up may be of a step that another worker has run since, along with those after it.
   */
  async #mayRunStep(job: Job, token: string, step: number): Promise<boolean> {
    const [isLocked, results] = await Promise.all([
      job.extendLock(token, this.#settings.stallTimeout),
      step === 0 ? undefined : job.getChildrenValues<unknown>(),
    ])
    if (!isLocked) throw Ruling.handsOff()
    return step === 0 || Object.values(results ?? {}).includes(STEP_DONE)
  }

  /** A job that was fetched but never started has made no attempt. */
  async #giveBack(job: Job, token: string): Promise<never> {
    await this.#client.eval(UNCOUNT_START, 1, keyOf(job), token)
    await job.moveToWait(token)
    throw Ruling.handsOff()
  }

  #explain({ name, stalledCounter }: Job, reason: string): Condemnation {
    const error =
      reason === STALLED
        ? new QueueError(
            'E_JOB_STALLED',
            `${name} has stalled too often: each time, its worker died or did not get to renew its lock. ` +
              'Check that the job does not crash or block the process, or raise stallTimeout or maxStalls.',
          )
        : new QueueError('E_JOB_FAILED', reason)
    return { error, isLethal: stalledCounter > this.#settings.maxStalls + MOST_WIND_UPS }
  }
}

function rulingOn(outcome: Outcome): Ruling {
  if (outcome.status === 'retrying') return new Ruling('Error', outcome.error, outcome.delay)
  return outcome.status === 'failed' ? new Ruling('UnrecoverableError', outcome.error) : Ruling.handsOff()
}
