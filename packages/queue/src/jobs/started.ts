/** A property and not a `WeakSet`, whose entry for each job would be work for the garbage collector. */
export const STARTED = Symbol.for('@facade/queue:started')

/** Notes on a job that its attempt has begun. */
export function markStarted(job: object): void {
  Reflect.defineProperty(job, STARTED, { value: true })
}
