import { AsyncLocalStorage } from 'node:async_hooks'
import { isThenable, messageOf } from '@facade/core/support'
import type { LogChannel, LogEntry } from '../contract.ts'
import type { LogLevel } from '../entries/levels.ts'
import { writeToStandardError } from './standard-error.ts'

/** How long shutdown waits for entries that are still being written, in milliseconds. */
export const FLUSH_TIMEOUT = 5000

/** A write that the caller is inside of. A connection that it opened keeps this context after it is over. */
interface Write {
  readonly writer: ChannelWriter
  readonly outer: Write | undefined
  isOver: boolean
}

const currentWrite = new AsyncLocalStorage<Write>()

/** Writes to one channel, and keeps its failures from reaching the caller or other channels. */
export class ChannelWriter {
  /** The writes that returned a promise and have not settled. None of them rejects. */
  readonly pending = new Set<Promise<void>>()
  readonly channel: LogChannel
  readonly #name: string
  readonly #acceptsByDefault: (level: LogLevel) => boolean
  #isWriting = false
  /** Only a channel that has returned a promise is tracked across awaits: that slows every promise a little. */
  #isAsync = false
  #lastProblem: string | undefined

  constructor(channel: LogChannel, name: string, acceptsByDefault: (level: LogLevel) => boolean) {
    this.channel = channel
    this.#name = name
    this.#acceptsByDefault = acceptsByDefault
  }

  accepts(level: LogLevel): boolean {
    try {
      return this.channel.accepts ? this.channel.accepts(level) : this.#acceptsByDefault(level)
    } catch {
      // An unwanted entry does less harm than a lost one.
      return true
    }
  }

  write(entry: LogEntry): void {
    // A channel that logs while it writes would otherwise never stop.
    if (this.#isWriting || (this.#isAsync && this.#isInsideOwnWrite())) return writeToStandardError(entry)
    const write: Write = { writer: this, outer: currentWrite.getStore(), isOver: false }
    this.#isWriting = true
    try {
      const result = this.#isAsync
        ? currentWrite.run(write, () => this.channel.write(entry))
        : this.channel.write(entry)
      if (isThenable(result)) {
        // Inside the write, because a lazy thenable does its work only now.
        const writing = currentWrite.run(write, () => Promise.resolve(result))
        return this.#trackPending(writing, entry, write)
      }
      this.#lastProblem = undefined
    } catch (error) {
      this.#fail(entry, error)
    } finally {
      this.#isWriting = false
    }
    write.isOver = true
  }

  #isInsideOwnWrite(): boolean {
    let write = currentWrite.getStore()
    while (write && (write.writer !== this || write.isOver)) write = write.outer
    return write !== undefined
  }

  #trackPending(writing: Promise<unknown>, entry: LogEntry, write: Write): void {
    this.#isAsync = true
    const settled: Promise<void> = writing
      .then(
        () => (this.#lastProblem = undefined),
        (error: unknown) => this.#fail(entry, error),
      )
      .finally(() => {
        write.isOver = true
        this.pending.delete(settled)
      })
    this.pending.add(settled)
  }

  /** The reason is given once for each run of failures. */
  #fail(entry: LogEntry, error: unknown): void {
    const problem = `The log channel '${this.#name}' failed, so its entries go to standard error: ${messageOf(error)}`
    writeToStandardError(entry, problem === this.#lastProblem ? undefined : problem)
    this.#lastProblem = problem
  }
}
