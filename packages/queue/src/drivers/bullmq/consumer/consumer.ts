import { realTimers } from '@facade/core/support'
import type { Consumer, ConsumerOptions } from '../../../contract.ts'
import type { Database } from '../database.ts'
import type { Settings } from '../settings.ts'
import { Processor } from './processor.ts'
import { Pruner } from './pruner.ts'
import { QueueReader, type Fetched } from './reader.ts'
import { Recovery } from './recovery.ts'

/** While a queue is over a rate limit that was set in BullMQ, a wait ends at once. After this many in a row, the worker sleeps. */
const MAX_INSTANT_WAITS = 10
const INSTANT_WAIT_DURATION = 2
const PAUSE_AFTER_INSTANT_WAITS = 50

/** A blocking wait uses up the wake-up for a new job, which an idle worker needs. So a worker that stays full this long ends its waits. */
const END_WAITS_AFTER = 50

/** How often a worker that is to stop when empty asks for jobs, while it has both running jobs and free slots. */
const POLL_INTERVAL = 100

const CLOSE_CHECK_INTERVAL = 2

interface QueueState {
  readonly reader: QueueReader
  /** Whether the queue was found empty, and a wait for its next job is under way. */
  isWaiting: boolean
  /** How many jobs to ask for at once. It doubles while they all come. */
  batchSize: number
  givingBack: Promise<unknown> | undefined
}

/**
 * Fills a worker's slots from its queues, the most urgent first. It fetches only as many jobs as it has free slots.
 * With slots to spare it waits on every queue, and gives back a job that arrives once they have all been taken.
 */
export class BullmqConsumer implements Consumer {
  readonly #settings: Settings
  readonly #options: ConsumerOptions
  readonly #queues: readonly QueueState[]
  readonly #recovery = new Recovery()
  readonly #processor: Processor
  readonly #pruner: Pruner | undefined
  #freeSlots: number
  /** The queue that is being asked for jobs, and for how many. */
  #fetching: { readonly rank: number; count: number } | undefined
  #fullTimer: NodeJS.Timeout | undefined
  /** Whether no job has run since the queues were last asked from the first on. */
  #hasBeenIdle = false
  #isFilling = false
  #isPaused = false
  /** How many fills, waits, jobs and returns of a job are under way. */
  #tasks = 0

  private constructor(database: Database, settings: Settings, options: ConsumerOptions) {
    this.#settings = settings
    this.#options = options
    this.#freeSlots = options.concurrency
    this.#processor = new Processor(database, settings, options, this.#recovery, () => this.#isPaused)
    if (settings.keepFailed !== undefined)
      this.#pruner = new Pruner(database, options.queues, settings.keepFailed, this.#recovery)
    this.#queues = options.queues.map((queue) => ({
      reader: new QueueReader(queue, database, settings, this.#recovery),
      isWaiting: false,
      batchSize: 1,
      givingBack: undefined,
    }))
  }

  /** Rejects if the database cannot be used now. Later faults are logged, and waited out. */
  static async start(database: Database, settings: Settings, options: ConsumerOptions): Promise<Consumer> {
    const consumer = new BullmqConsumer(database, settings, options)
    try {
      await Promise.all(consumer.#queues.map(({ reader }) => reader.open()))
    } catch (error) {
      await consumer.close()
      throw error
    }
    consumer.#fill()
    if (consumer.#pruner) void consumer.#track(() => consumer.#pruner!.run())
    return consumer
  }

  pause(): void {
    this.#isPaused = true
  }

  async close(): Promise<void> {
    this.pause()
    this.#pruner?.stop()
    realTimers.clearTimeout(this.#fullTimer)
    for (const { reader } of this.#queues) reader.close()
    const deadline = realTimers.now() + this.#settings.timeout
    do await realTimers.sleep(CLOSE_CHECK_INTERVAL)
    while (this.#tasks > this.#processor.handling && realTimers.now() < deadline)
    this.#recovery.stop()
    this.#processor.close()
  }

  get #hasRoom(): boolean {
    return this.#freeSlots > 0 && this.#processor.acceptsJobs
  }

  #fill(): void {
    if (this.#isFilling) return
    this.#isFilling = true
    void this.#track(async () => {
      try {
        while (this.#hasRoom && this.#queues.some(({ isWaiting }) => !isWaiting)) await this.#fetchInOrder()
      } finally {
        this.#isFilling = false
      }
    })
  }

  /** A queue with a wait under way is asked too before a less urgent one, since its wait may be about to end. */
  async #fetchInOrder(): Promise<void> {
    const empty: [QueueState, rank: number][] = []
    this.#hasBeenIdle = this.#freeSlots === this.#options.concurrency
    const last = this.#queues.findLastIndex(({ isWaiting }) => !isWaiting)
    for (const [rank, queue] of this.#queues.slice(0, last + 1).entries()) {
      await queue.givingBack
      if (!this.#hasRoom) return
      const result = await this.#fetch(queue, rank)
      if (result === 'failed') return this.#isPaused ? undefined : this.#recovery.pause()
      if (result === 'more') return
      if (!queue.isWaiting) empty.push([queue, rank])
    }
    if (!this.#hasRoom) return
    if (this.#options.onEmpty) return this.#reportEmptyOrPoll()
    for (const [queue, rank] of empty) void this.#track(() => this.#wait(queue, rank))
  }

  /**
   * The queues are empty only if no job ran while they were asked, since one that ends may let a step of its chain go.
   * This polls, because a wait may be fetching a job just when its queue is found empty.
   */
  async #reportEmptyOrPoll(): Promise<void> {
    if (this.#freeSlots < this.#options.concurrency) await this.#recovery.pause(POLL_INTERVAL)
    else if (this.#hasBeenIdle) {
      this.pause()
      this.#options.onEmpty!()
    }
  }

  async #fetch(queue: QueueState, rank: number): Promise<'more' | 'empty' | 'failed'> {
    const count = Math.min(queue.batchSize, this.#freeSlots)
    const fetching = (this.#fetching = { rank, count })
    const fetchOne = async () => {
      const fetched = await queue.reader.fetch().finally(() => fetching.count--)
      if (fetched) this.#receive(fetched, rank)
      return fetched !== undefined
    }
    const results = await Promise.allSettled(Array.from({ length: count }, fetchOne))
    const hasMore = results.every((result) => result.status === 'fulfilled' && result.value)
    const failure = results.find((result) => result.status === 'rejected')
    queue.batchSize = hasMore ? count * 2 : 1
    if (!failure) this.#recovery.succeeded()
    else if (!this.#isPaused) this.#recovery.failed(failure.reason)
    return failure ? 'failed' : hasMore ? 'more' : 'empty'
  }

  async #wait(queue: QueueState, rank: number): Promise<void> {
    queue.isWaiting = true
    try {
      for (let instantWaits = 0; this.#hasRoom;) {
        const startedAt = realTimers.now()
        const fetched = await queue.reader.wait()
        if (fetched) return this.#receive(fetched, rank)
        instantWaits = realTimers.now() - startedAt < INSTANT_WAIT_DURATION ? instantWaits + 1 : 0
        await this.#recovery.pause(instantWaits > MAX_INSTANT_WAITS ? PAUSE_AFTER_INSTANT_WAITS : 0)
        this.#recovery.succeeded()
      }
    } catch (error) {
      if (this.#isPaused) return
      this.#recovery.failed(error)
      await this.#recovery.pause()
    } finally {
      queue.isWaiting = false
      this.#fill()
    }
  }

  #receive(fetched: Fetched, rank: number): void {
    const reserved = this.#fetching && this.#fetching.rank < rank ? this.#fetching.count : 0
    if (this.#hasRoom && this.#freeSlots > reserved) void this.#track(() => this.#useSlot(fetched, rank))
    else this.#giveBack(fetched, rank)
  }

  /** A slot stays with the most urgent queue for as long as that has jobs, which saves a command for each. */
  async #useSlot(first: Fetched, rank: number): Promise<void> {
    const wantsNext = () => rank === 0 && this.#processor.acceptsJobs
    let next: Fetched | undefined = first
    this.#hasBeenIdle = false
    if (--this.#freeSlots === 0) this.#endWaitsLater()
    try {
      while (next && this.#processor.acceptsJobs) next = await this.#processor.process(next, wantsNext)
      if (next) this.#giveBack(next, rank)
    } finally {
      this.#freeSlots++
      realTimers.clearTimeout(this.#fullTimer)
      this.#fill()
    }
  }

  #endWaitsLater(): void {
    if (this.#queues.length === 1) return
    this.#fullTimer = realTimers.setTimeout(() => {
      for (const { isWaiting, reader } of this.#queues) if (isWaiting) reader.endWait()
    }, END_WAITS_AFTER)
  }

  #giveBack(fetched: Fetched, rank: number): void {
    this.#queues[rank]!.givingBack = this.#track(() => this.#processor.giveBack(fetched)).then(() =>
      this.#fill(),
    )
  }

  /** Never rejects. Only the return of a job can fail, after a close, and that job then stalls and is delivered again. */
  async #track(task: () => Promise<void>): Promise<void> {
    this.#tasks++
    await task().catch(this.#recovery.failed)
    this.#tasks--
  }
}
