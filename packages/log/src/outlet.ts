import { AsyncLocalStorage } from 'node:async_hooks'
import { messageOf } from '@facade/core/support'
import type { LogChannel, LogEntry } from './contract.ts'
import { standardError } from './descriptor.ts'
import { formatPretty } from './formats/pretty.ts'
import type { LogLevel } from './levels.ts'

/** A write that the caller is inside of. A connection that it opened keeps this context after it is over. */
interface Write {
  readonly outlet: Outlet
  readonly outer: Write | undefined
  isOver: boolean
}

const writes = new AsyncLocalStorage<Write>()

/** Stands between the logger and one channel, so that the channel's failures reach neither callers nor others. */
export class Outlet {
  /** The writes that returned a promise and have not settled. None of them rejects. */
  readonly pending = new Set<Promise<void>>()
  readonly channel: LogChannel
  readonly #name: string
  readonly #acceptsByDefault: (level: LogLevel) => boolean
  #isWriting = false
  /** Only a channel that has returned a promise is followed across awaits: that slows every promise a little. */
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
      // Better an entry too many than one that is lost.
      return true
    }
  }

  write(entry: LogEntry): void {
    // A channel that logs while it writes would otherwise never stop.
    if (this.#isWriting || (this.#isAsync && this.#isCallersWrite())) return rescue(entry)
    const write: Write = { outlet: this, outer: writes.getStore(), isOver: false }
    this.#isWriting = true
    try {
      const result = this.#isAsync
        ? writes.run(write, () => this.channel.write(entry))
        : this.channel.write(entry)
      if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function')
        return this.#follow(Promise.resolve(result), entry, write)
      this.#lastProblem = undefined
    } catch (error) {
      this.#fail(entry, error)
    } finally {
      this.#isWriting = false
    }
    write.isOver = true
  }

  #isCallersWrite(): boolean {
    let write = writes.getStore()
    while (write && (write.outlet !== this || write.isOver)) write = write.outer
    return write !== undefined
  }

  #follow(writing: Promise<unknown>, entry: LogEntry, write: Write): void {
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
    rescue(entry, problem === this.#lastProblem ? undefined : problem)
    this.#lastProblem = problem
  }
}

/** Writes an entry that no channel could take to standard error, after the reason. It needs no pino. */
export function rescue(entry: LogEntry, reason?: string): void {
  try {
    const notice = reason && formatPretty({ level: 'error', message: reason, context: {}, time: entry.time })
    standardError.write(`${notice ?? ''}${formatPretty(entry)}`)
  } catch {
    // There is nowhere left to say so.
  }
}
