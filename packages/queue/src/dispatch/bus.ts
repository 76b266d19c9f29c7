import { Facade, type Token } from '@facade/core'
import {
  checkOptions,
  followMocks,
  invalidArgument,
  knownOptions,
  processWide,
  queueKey,
  resolveService,
  show,
} from '@facade/core/support'
import type { BatchCallback, JobMessage, NewBatch } from '../contract.ts'
import { checkId } from '../jobs/checks.ts'
import type { Job } from '../jobs/job.ts'
import { encodeJob } from '../jobs/message.ts'
import { PUSH_OPTIONS, type PushOptions, type PushResult } from '../jobs/push-options.ts'
import type { QueueClient } from '../queue.ts'
import { backendKey } from './app-backend.ts'
import type { QueueBackend } from './backend.ts'
import { createBatch, heldBatch, type Batch } from './batch.ts'
import { fakeBackendFor } from './fake-backends.ts'
import { Group, type GroupOptions } from './group.ts'
import { listOfJobs } from './limits.ts'
import { push, type Stamps } from './published.ts'
import { submit } from './submit.ts'

export interface ChainOptions extends GroupOptions {
  /** Queued when a step has failed for good. */
  onFailure?: Job<unknown> | undefined
}

export interface BatchOptions extends GroupOptions {
  /** A label for logs and dashboards. It need not be unique. */
  name?: string | undefined
  /** Lets the other jobs run after one has failed. By default the first failure cancels the batch. */
  allowFailures?: boolean | undefined
  /** Queued when all jobs have succeeded, unless the batch was cancelled. */
  onSuccess?: Job<unknown> | undefined
  /** Queued at the first job that has failed for good. */
  onFailure?: Job<unknown> | undefined
  /** Queued when every job has succeeded, failed or been skipped. */
  onFinish?: Job<unknown> | undefined
}

const GROUP = { connection: true, queue: true, priority: true, delay: true, onFailure: true } as const
const CHAIN_OPTIONS = knownOptions<ChainOptions>('Bus.chain()', GROUP)
const BATCH_OPTIONS = knownOptions<BatchOptions>('Bus.batch()', {
  ...GROUP,
  name: true,
  allowFailures: true,
  onSuccess: true,
  onFinish: true,
})
const FIND_OPTIONS = knownOptions<Required<Parameters<BusDispatcher['findBatch']>>[1]>('Bus.findBatch()', {
  connection: true,
})

const CALLBACKS: readonly BatchCallback[] = ['onSuccess', 'onFailure', 'onFinish']

/** What the `Bus` facade stands for. It has no state: the jobs go to the current application's queue. */
export class BusDispatcher {
  /** Queues a job, as `ShipOrder.dispatch(data)` does. */
  async dispatch(job: Job<unknown>, options?: PushOptions): Promise<PushResult> {
    const fake = fakeBackendFor(busKey)
    if (fake) return submit(fake, encodeJob(fake, job, checkOptions(options, PUSH_OPTIONS)))
    // The job goes through the `Queue` service, so that a mock of `Queue` sees the call.
    const queue = resolveService(queueKey as Token<QueueClient>)
    return options === undefined ? queue.push(job) : queue.push(job, options)
  }

  /** Runs a job now, in this process, as the sync connection would. Rejects with the job's error. */
  async dispatchSync(job: Job<unknown>): Promise<void> {
    const backend = currentBackend()
    // The job must have run when this call resolves, so it is neither delayed nor skipped as a duplicate.
    const message = {
      ...encodeJob(backend, job, { debounce: false }).message,
      delay: 0,
      uniqueKey: undefined,
    }
    await push(backend.routeImmediate(message), [message])
  }

  /**
   * Queues jobs that run one after another. The chain stops at a failure.
   *
   * @example
   * await Bus.chain([new Charge(order), new Ship(order)], { onFailure: new Refund(order) })
   */
  async chain(jobs: Iterable<Job<unknown>>, options: ChainOptions = {}): Promise<void> {
    const group = new Group(currentBackend(), checkOptions(options, CHAIN_OPTIONS))
    const onFailure = options.onFailure && group.add(options.onFailure, {})
    const steps = listOfJobs(jobs).map((job, step) =>
      group.add(job, { chain: { step, onFailure } }, step === 0 ? options.delay : undefined),
    )
    if (steps.length === 0) return
    await group.submit('chain', steps, (connection, { due, following }) =>
      connection.chain(steps.map((message, step) => (step === 0 ? due(message) : following(message)))),
    )
  }

  /**
   * Queues jobs that run side by side, and counts their results.
   *
   * @example
   * const batch = await Bus.batch(rows.map((row) => new ImportRow(row)), { onFinish: new SendSummary() })
   */
  async batch(jobs: Iterable<Job<unknown>>, options: BatchOptions = {}): Promise<Batch> {
    const id = crypto.randomUUID()
    const group = new Group(currentBackend(), checkOptions(options, BATCH_OPTIONS))
    const { name, queue, priority } = options
    if (typeof (name ?? '') !== 'string')
      throw invalidArgument(`The name of a batch is a string, not ${show(name)}.`)
    const members = listOfJobs(jobs).map((job, index) =>
      group.add(job, { batch: { id, index, queue, priority } }, options.delay),
    )
    const callbacks: Partial<Record<BatchCallback, JobMessage>> = {}
    for (const when of CALLBACKS)
      if (options[when]) callbacks[when] = group.add(options[when], { batch: { id } })

    const allowFailures = Boolean(options.allowFailures)
    const batch = { id, name: name || undefined, jobs: members, allowFailures, callbacks }
    let created: Batch | undefined
    const creating = group.submit(
      'batch',
      members,
      async ({ batches }, stamps) => (created = await createBatch(stamped(batch, stamps), batches)),
    )
    return creating ?? heldBatch(batch, () => created)
  }

  /** A batch as it is now, or `undefined` if the connection keeps no record of it. */
  async findBatch(id: string, options?: { connection?: string | undefined }): Promise<Batch | undefined> {
    return currentBackend().findBatch(checkId(id), checkOptions(options, FIND_OPTIONS)?.connection)
  }
}

function stamped(batch: NewBatch, { due, following }: Stamps): NewBatch {
  const callbacks = Object.entries(batch.callbacks).map(
    ([when, message]) => [when, following(message)] as const,
  )
  return { ...batch, jobs: batch.jobs.map(due), callbacks: Object.fromEntries(callbacks) }
}

/** The dispatcher is bound in no container, so that `Bus` also works with only `Queue.fake()` and no application. */
export const busKey = processWide(
  '@facade/queue:bus',
  () => Facade.of(new BusDispatcher()).getFacadeAccessor() as Token<BusDispatcher>,
)

followMocks(busKey, [{ Class: BusDispatcher }])

/** The backend of the fake that would catch a chain or a batch. */
export function currentFakeBackend(): QueueBackend | undefined {
  return fakeBackendFor(busKey) ?? fakeBackendFor(queueKey)
}

function currentBackend(): QueueBackend {
  return currentFakeBackend() ?? resolveService(backendKey)
}
