import { AsyncResource } from 'node:async_hooks'
import { messageOf, realTimers, report } from '@facade/core/support'

const FIRST_PAUSE = 50
const MAX_PAUSE = 1000

/** A fault that comes and goes is logged no more often than this. */
const REPEAT_AFTER = 30_000

/** How a worker gets through a fault of its database: it logs each cause once, and retries with exponential backoff. */
export class Recovery {
  /** When each kind of error was logged. */
  readonly #logged = new Map<string, number>()
  readonly #sleepers = new Set<() => void>()
  #pause = 0
  #isStopped = false

  /** Bound, so that it finds the log of the worker's application from any socket's event. */
  readonly failed = AsyncResource.bind((error: unknown): void => {
    if (this.#isStopped) return
    this.#pause = Math.min(this.#pause * 2 || FIRST_PAUSE, MAX_PAUSE)
    const kind = kindOf(error)
    if (this.#logged.has(kind)) return
    this.#logged.set(kind, realTimers.now())
    report('A queue worker met an error, and carries on.', error)
  })

  /** Resets the backoff. */
  succeeded(): void {
    this.#pause = 0
    for (const [kind, at] of this.#logged) if (realTimers.now() - at > REPEAT_AFTER) this.#logged.delete(kind)
  }

  /** Waits for as long as the failures so far call for, and at least `milliseconds`. */
  async pause(milliseconds = 0): Promise<void> {
    const wait = Math.max(this.#pause, milliseconds)
    if (wait === 0 || this.#isStopped) return
    await new Promise<void>((resolve) => {
      const wake = () => {
        realTimers.clearTimeout(timer)
        this.#sleepers.delete(wake)
        resolve()
      }
      const timer = realTimers.setTimeout(wake, wait)
      this.#sleepers.add(wake)
    })
  }

  /** Calls until it succeeds. After a stop, it rejects with the last error. */
  async retry<Result>(call: (tries: number) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await call(tries)
      } catch (error) {
        this.failed(error)
        await this.pause()
        if (this.#isStopped) throw error
      }
    }
  }

  stop(): void {
    this.#isStopped = true
    for (const wake of this.#sleepers) wake()
  }
}

/** The first word in capitals, such as `ECONNREFUSED` or `OOM`. The rest differs from command to command. */
function kindOf(error: unknown): string {
  const { code, cause } = Object(error) as { code?: unknown; cause?: unknown }
  return `${String(code)} ${/\b(?!ERR\b)[A-Z]{3,}\b/.exec(messageOf(cause))?.[0]}`
}
