/**
 * Marks a job that has begun to run. It is a property, as a `WeakSet` entry for each job burdens the garbage collector.
 */
export const STARTED = Symbol.for('@facade/queue:started')

/** Notes on a job that its attempt has begun. */
export function markStarted(job: object): void {
  Reflect.defineProperty(job, STARTED, { value: true })
}
