/** `setTimeout` fires at once when given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1

/**
 * Settles as `work` does, or rejects with `onTimeout()` after so many milliseconds. The work is not cancelled,
 * and a later rejection of it is ignored.
 */
export function withTimeout<Value>(
  work: PromiseLike<Value>,
  milliseconds: number,
  onTimeout: () => unknown,
): Promise<Value> {
  let timer: NodeJS.Timeout
  return new Promise<Value>((resolve, reject) => {
    timer = setTimeout(() => reject(onTimeout()), Math.min(milliseconds, LONGEST_TIMER))
    work.then(resolve, reject)
  }).finally(() => clearTimeout(timer))
}
