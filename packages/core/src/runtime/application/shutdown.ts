import { ApplicationError, messageOf } from '../errors.ts'
import { waitFor } from '../time/wait.ts'

/** What a provider's `drain` and `shutdown` are given. */
export interface ShutdownContext {
  /** Aborts when the `timeout` of `app.shutdown()` is up, and nobody waits for the hook any more. */
  readonly signal: AbortSignal
}

/** The steps of one shutdown, which share a deadline, and those of them that failed. */
export class Shutdown {
  readonly failures: { readonly name: string; readonly error: unknown }[] = []
  readonly #deadline = new AbortController()

  giveUp(timeout: number): void {
    const message = `It was not done when the shutdown's ${timeout} ms were up.`
    this.#deadline.abort(new ApplicationError('E_SHUTDOWN_FAILED', message))
  }

  /** Never rejects. After the deadline a step is still started, so that connections close and the process can exit. */
  async run(name: string, step: (context: ShutdownContext) => unknown): Promise<void> {
    const { signal } = this.#deadline
    const limits = signal.aborted ? { timeout: 0, onTimeout: () => signal.throwIfAborted() } : { signal }
    try {
      await waitFor(Promise.resolve(step({ signal })), limits)
    } catch (error) {
      this.failures.push({ name, error })
    }
  }

  throwIfFailed(): void {
    const errors = this.failures.map(({ error }) => error)
    if (errors.length === 0) return
    const problems = this.failures.map(({ name, error }) => `${name} failed: ${messageOf(error)}`)
    throw new ApplicationError(
      'E_SHUTDOWN_FAILED',
      `The application has shut down, but ${problems.join('; ')}`,
      {
        cause: errors.length === 1 ? errors[0] : new AggregateError(errors),
      },
    )
  }
}
