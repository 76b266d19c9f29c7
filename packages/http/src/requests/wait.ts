import { startTimer } from '@facade/core/support'

/** Rejects with the signal's reason if that comes first. A test's fake timers can cut it short. */
export function wait(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const timer = startTimer(finish, milliseconds, 'either')
    signal?.addEventListener('abort', abort, { once: true })

    function finish(): void {
      signal?.removeEventListener('abort', abort)
      resolve()
    }

    function abort(): void {
      timer.cancel()
      reject(signal!.reason)
    }
  })
}

export function untilAborted<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason)
    signal.addEventListener('abort', abort)
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
