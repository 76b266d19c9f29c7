import { report, show, waitFor } from '@facade/core/support'
import type { QueueConnection } from '../contract.ts'
import { toError } from '../errors.ts'
import type { ClaimedRow, Outbox } from './contract.ts'
import { readEntry, sendEntry, type Entry } from './entry.ts'

/** Moves the outbox's rows of one connection to their queues. Each connection has its own, so an outage stops no other. */
export class Relay {
  readonly #outbox: Outbox
  readonly #name: string
  readonly #target: QueueConnection
  readonly #stop = new AbortController()
  #running: Promise<void> | undefined
  /** The rows that are pushed, and still in the outbox. */
  #pushed: string[] = []
  #wake = () => {}
  #isFailing = false

  constructor(outbox: Outbox, name: string, target: QueueConnection) {
    this.#outbox = outbox
    this.#name = name
    this.#target = target
  }

  start(): this {
    this.#running = this.#run()
    return this
  }

  /** Moves rows until none is due. Rejects if the outbox or the connection is down. */
  async drain(shouldStop: () => boolean): Promise<void> {
    while (!shouldStop() && (await this.#movePage()) > 0) this.#isFailing = false
    this.#isFailing = false
  }

  wake(): void {
    this.#wake()
  }

  /** Finishes the rows that it has claimed, within the time-outs of the two connections. */
  async stop(): Promise<void> {
    this.#stop.abort()
    await this.#running
  }

  async #run(): Promise<void> {
    const { signal } = this.#stop
    while (!signal.aborted) {
      // Made before the claim, so that a commit during the claim is not missed.
      const woken = new Promise<void>((resolve) => (this.#wake = resolve))
      try {
        await this.drain(() => signal.aborted)
      } catch (error) {
        if (!this.#isFailing)
          report(
            `Jobs for the connection ${show(this.#name)} stay in the outbox, and will be retried.`,
            error,
          )
        this.#isFailing = true
      }
      // In an outage, each commit would otherwise cause another attempt.
      const next = this.#isFailing ? new Promise(() => {}) : woken
      await waitFor(next, { timeout: this.#outbox.pollInterval, signal, clock: 'real' }).catch(() => {})
    }
  }

  /** Gives the number of rows that it claimed. Throws if the outbox or the connection is down. */
  async #movePage(): Promise<number> {
    await this.#removePushed()
    const rows = await this.#outbox.claim(this.#name)
    const unsent = await this.#pushInOrder(rows)
    const failures = new Map<string, Error>()
    await Promise.all(
      unsent.map((row) => this.#pushAlone(row).catch((error) => failures.set(row.id, toError(error)))),
    )
    await this.#removePushed()
    if (failures.size === 0) return rows.length

    await this.#outbox.postpone(failures)
    for (const { id, attempts } of unsent) {
      const error = failures.get(id)
      // At attempts 1, 2, 4, 8 and so on, so that a row which never goes does not fill the log.
      if (error && !isOutage(error) && Number.isInteger(Math.log2(attempts)))
        report('A row of the outbox cannot be pushed, and will be retried.', error, { id, attempts })
    }
    const outage = [...failures.values()].find(isOutage)
    if (outage && failures.size === rows.length) throw outage
    return rows.length
  }

  /** Pushes new rows, with one call for each run of plain jobs. Gives the rows that are left after the first error. */
  async #pushInOrder(rows: readonly ClaimedRow[]): Promise<ClaimedRow[]> {
    const fresh = rows.filter(({ attempts }) => attempts === 1)
    let sent = 0
    try {
      for (const { entry, count } of joinPushes(fresh.map(({ body, age }) => readEntry(body, age)))) {
        await sendEntry(entry, this.#target)
        for (const { id } of fresh.slice(sent, (sent += count))) this.#pushed.push(id)
      }
    } catch {
      // Each row that is left is tried alone, which finds the one at fault and its error.
    }
    return [...rows.filter(({ attempts }) => attempts > 1), ...fresh.slice(sent)]
  }

  /** An earlier push of the row may have been stored. A push is atomic, so one job that is there proves that. */
  async #pushAlone({ id, body, age }: ClaimedRow): Promise<void> {
    const entry = readEntry(body, age)
    const last = entry.jobs.at(-1)
    const isStored = last && (await this.#target.has?.(last.id, last.queue))
    if (!isStored) await sendEntry(entry, this.#target)
    this.#pushed.push(id)
  }

  async #removePushed(): Promise<void> {
    if (this.#pushed.length > 0) await this.#outbox.remove(this.#pushed)
    this.#pushed = []
  }
}

function isOutage(error: Error): boolean {
  return (error as { code?: unknown }).code === 'E_QUEUE_UNAVAILABLE'
}

/** Joins neighbouring pushes into one. `count` is how many of the entries each result stands for. */
function joinPushes(entries: readonly Entry[]): { entry: Entry; count: number }[] {
  const joined: { entry: Entry; count: number }[] = []
  for (const entry of entries) {
    const last = joined.at(-1)
    if (last?.entry.kind === 'push' && entry.kind === 'push') {
      last.entry = { kind: 'push', jobs: last.entry.jobs.concat(entry.jobs) }
      last.count++
    } else joined.push({ entry, count: 1 })
  }
  return joined
}
