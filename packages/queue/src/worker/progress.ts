import { invalidArgument, report, show } from '@facade/core/support'
import type { JobProgress } from '../contract.ts'

const MAX_MESSAGE_LENGTH = 1000

/** Stores the progress of one attempt. A job may report for every row, so only the latest waits for its turn. */
export class ProgressWriter {
  readonly #job: { readonly id: string; readonly name: string }
  readonly #store: (progress: JobProgress) => Promise<void> | void
  #latest: JobProgress | undefined
  #writing: Promise<void> | undefined
  #hasFailed = false

  constructor(job: { id: string; name: string }, store: (progress: JobProgress) => Promise<void> | void) {
    this.#job = job
    this.#store = store
  }

  /** Resolves once nothing is left to store. */
  get idle(): Promise<void> {
    return this.#writing ?? Promise.resolve()
  }

  write(progress: JobProgress): Promise<void> {
    if (progress.percent === this.#latest?.percent && progress.message === this.#latest.message)
      return this.idle
    this.#latest = progress
    return (this.#writing ??= this.#writeLatest())
  }

  async #writeLatest(): Promise<void> {
    for (let written; written !== this.#latest;) await this.#tryToStore((written = this.#latest!))
    this.#writing = undefined
  }

  /** A failure to store progress is logged, and does not fail the job. */
  async #tryToStore(progress: JobProgress): Promise<void> {
    try {
      await this.#store(progress)
    } catch (error) {
      const { id, name } = this.#job
      if (!this.#hasFailed) report(`The progress of the job ${name} was not stored.`, error, { id })
      this.#hasFailed = true
    }
  }
}

export function progressOf(percent: unknown, message: unknown): JobProgress {
  if (typeof percent !== 'number' || Number.isNaN(percent))
    throw invalidArgument(`progress() takes a number from 0 to 100, not ${show(percent)}.`)
  if (message !== undefined && typeof message !== 'string')
    throw invalidArgument(`The message of progress() is a string, not ${show(message)}.`)
  return {
    // Cut to the range, since a total is often an estimate.
    percent: Math.floor(Math.min(Math.max(percent, 0), 100)),
    // Not every database stores a NUL, or half of a surrogate pair.
    message: message?.slice(0, MAX_MESSAGE_LENGTH).toWellFormed().replaceAll('\0', ''),
  }
}
