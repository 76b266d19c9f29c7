import { realTimers } from '@facade/core/support'
import { QueueError } from '../../errors.ts'

/** Counts a database's calls that are under way, so that closing it cuts none of them off. */
export class OpenCalls {
  isClosed = false
  readonly #timeout: number
  #count = 0
  #onIdle: (() => void) | undefined

  constructor(timeout: number) {
    this.#timeout = timeout
  }

  begin(): void {
    this.#count++
  }

  end(): void {
    if (--this.#count === 0) this.#onIdle?.()
  }

  /** Resolves once no call is under way. Their time-outs bound that. */
  async close(): Promise<void> {
    // A batch takes two calls, and is given the time to make its second. Calls that keep coming are not.
    const deadline = realTimers.now() + this.#timeout
    while (this.#count > 0 && realTimers.now() < deadline)
      await this.#whenIdle().then(() => realTimers.sleep(0))
    this.isClosed = true
    if (this.#count > 0) await this.#whenIdle()
  }

  #whenIdle(): Promise<void> {
    return new Promise((resolve) => (this.#onIdle = resolve))
  }
}

/** The error for a write that was sent and got no reply, and so may have been carried out. */
export function withDoubt({ message, cause }: Error): QueueError {
  return new QueueError(
    'E_QUEUE_UNAVAILABLE',
    `${message} The call was under way, so it may have been carried out, and its jobs may have been stored.`,
    cause ? { cause } : undefined,
  )
}
