import { AsyncResource } from 'node:async_hooks'
import { performance } from 'node:perf_hooks'
import { messageOf, report, withTimeout } from '@facade/core/support'
import type { Job, Worker } from 'bullmq'
import type { Consumer, ConsumerOptions } from '../../contract.ts'
import { QueueError } from '../../errors.ts'
import { closerOf, explain, workerClient, type Peers } from './clients.ts'
import type { RedisFailures } from './failures.ts'
import { Processor } from './processor.ts'
import type { Client, Settings } from './settings.ts'
import { Slots } from './slots.ts'
import { createWorker } from './worker.ts'

/** While Redis is down, every attempt to reconnect brings the same error. */
const REPEAT_ERRORS_AFTER = 30_000

/** One BullMQ worker for each queue. */
export class BullmqConsumer implements Consumer {
  readonly #settings: Settings
  readonly #client: Client
  readonly #closeClients: () => void
  readonly #processor: Processor
  readonly #workers: Worker[]
  /** With one queue, BullMQ's own limit is all that is needed. */
  readonly #slots: Slots | undefined
  readonly #slotHolders = new WeakSet<Job>()
  #reported = { since: 0, messages: new Set<string>() }
  #isClosed = false
  #underWay = 0
  #handling = 0
  #onProgress: (() => void) | undefined

  constructor(peers: Peers, settings: Settings, failures: RedisFailures, options: ConsumerOptions) {
    const { queues, concurrency, handle, lost } = options
    const { prefix, stallTimeout, maxStalls } = settings
    this.#settings = settings
    this.#client = workerClient(peers, settings)
    this.#closeClients = closerOf(this.#client)
    this.#slots = queues.length > 1 ? new Slots(concurrency, queues.length) : undefined
    this.#processor = new Processor(this.#client, settings, failures, async (delivery) => {
      this.#handling++
      const outcome = await handle(delivery)
      this.#handling--
      return outcome
    })
    const stalls = { lockDuration: stallTimeout, stalledInterval: stallTimeout, maxStalledCount: maxStalls }
    this.#workers = queues.map((queue, rank) =>
      createWorker(
        peers.bullmq,
        queue,
        { connection: this.#client, prefix, concurrency, ...stalls },
        {
          process: (job, token, condemnation) => this.#process(rank, job, token, condemnation),
          track: (change) => this.#track(change),
          ended: (job) => this.#slots && this.#slotHolders.delete(job) && this.#slots.give(),
        },
      )
        .on('error', this.#report)
        .on('lockRenewalFailed', (ids) => ids.forEach((id) => lost(id))),
    )
  }

  async connected(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.waitUntilReady()))
  }

  start(): void {
    for (const worker of this.#workers) worker.run().catch(this.#report)
  }

  pause(): void {
    this.#processor.isPaused = true
    for (const worker of this.#workers) worker.pause(true).catch(this.#report)
    this.#slots?.refuseAll()
  }

  /** BullMQ's own graceful close never ends if Redis is gone, and cannot be turned into a forced one. */
  async close(): Promise<void> {
    this.pause()
    const stored = new Promise<void>((resolve) => {
      // Checked a turn later, since a fetch that has ended may have brought a job that is yet to be given back.
      this.#onProgress = () => void setImmediate(() => this.#underWay === this.#handling && resolve())
      this.#onProgress()
    })
    if (this.#client.status === 'ready')
      await withTimeout(stored, this.#settings.timeout, () => {}).catch(() => {})
    this.#isClosed = true
    await Promise.all(this.#workers.map((worker) => worker.close(true)))
    this.#closeClients()
  }

  #process(rank: number, job: Job, token: string, condemnation: string | undefined): Promise<unknown> {
    if (!this.#slots || this.#processor.isPaused) return this.#processor.process(job, token, condemnation)
    return this.#slots.take(rank).then((isGranted) => {
      if (isGranted) this.#slotHolders.add(job)
      return this.#processor.process(job, token, condemnation)
    })
  }

  #track(change: 1 | -1): void {
    this.#underWay += change
    this.#onProgress?.()
  }

  /** Bound, so that it finds the log of the worker's application from any socket's event. */
  readonly #report = AsyncResource.bind((error: unknown): void => {
    if (this.#isClosed) return
    const now = performance.now()
    if (now - this.#reported.since > REPEAT_ERRORS_AFTER) this.#reported = { since: now, messages: new Set() }
    const { messages } = this.#reported
    const message = messageOf(error)
    if (messages.has(message)) return
    messages.add(message)
    const explained = /\block\b|^Missing key/i.test(message)
      ? new QueueError('E_QUEUE_FAILED', `A job may run twice, because its worker lost it: ${message}`, {
          cause: error,
        })
      : explain(this.#settings, error)
    report('A queue worker met an error, and carries on.', explained)
  })
}
