import { realTimers, startFakeTimer, type Timer, type TimerClock } from '@facade/core/support'
import { failBody } from './responses.ts'

/** Aborts one try when its time is up or a signal that it follows fires, until its responses' bodies have ended. */
export class Deadline {
  readonly #controller = new AbortController()
  readonly #timer: NodeJS.Timeout
  readonly #fakeTimer: Timer | undefined
  readonly #followed: AbortSignal[] = []
  /** The responses whose bodies have not ended. Middleware can get several in one try. */
  readonly #open = new Set<Response>()
  #isAnswered = false

  constructor(milliseconds: number, clock: TimerClock, onTimeout: () => Error) {
    const expire = () => this.#abort(onTimeout())
    this.#timer = realTimers.setTimeout(expire, milliseconds)
    this.#fakeTimer = clock === 'real' ? undefined : startFakeTimer(expire, milliseconds)
  }

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  follow(signal: AbortSignal): void {
    if (signal.aborted) return this.#abort(signal.reason)
    signal.addEventListener('abort', this)
    this.#followed.push(signal)
  }

  /** Called by a signal that it follows. */
  handleEvent({ target }: Event): void {
    this.#abort((target as AbortSignal).reason)
  }

  cover(response: Response): void {
    if (!response.body) return
    this.#open.add(response)
    try {
      // Unlike a wrapper, this costs next to nothing, and leaves the stream unlocked.
      process.getBuiltinModule('node:stream').finished(response.body as never, () => {
        this.#open.delete(response)
        if (this.#isAnswered && this.#open.size === 0) this.#end()
      })
    } catch {
      // A runtime that cannot watch a web stream lets the timer run out, which does nothing to a finished body.
    }
  }

  /** For when the try has given its result. */
  endWithBodies(): void {
    this.#isAnswered = true
    if (this.#open.size === 0) return this.#end()
    // A body that nobody reads must neither keep the process alive nor break when a test moves its clock.
    this.#timer.unref()
    this.#fakeTimer?.cancel()
  }

  #end(): void {
    realTimers.clearTimeout(this.#timer)
    this.#fakeTimer?.cancel()
    for (const signal of this.#followed) signal.removeEventListener('abort', this)
  }

  #abort(reason: unknown): void {
    this.#end()
    const unread = [...this.#open].filter(({ bodyUsed }) => !bodyUsed)
    this.#controller.abort(reason)
    for (const response of unread) failBody(response, reason)
  }
}
