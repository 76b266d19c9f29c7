export { setTimeout as sleep } from 'node:timers/promises'

/** What `callback` throws. Fails if it returns. */
export function thrownBy(callback: () => unknown): any {
  try {
    callback()
  } catch (error) {
    return error
  }
  throw new Error('Expected the callback to throw.')
}

export function rejectionOf(promise: Promise<unknown>): Promise<any> {
  return promise.then(
    () => Promise.reject(new Error('Expected the promise to reject.')),
    (error: unknown) => error,
  )
}

export function firstFrameOf(error: Error): string {
  return error.stack!.split('\n').find((line) => /^\s+at /.test(line))!
}
