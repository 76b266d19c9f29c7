/** A property and not a `WeakSet`, whose cost to the garbage collector made a worker a tenth slower. */
export const STARTED = Symbol.for('@facade/queue:started')

/** Notes on a job that its attempt has begun. */
export function markStarted(job: object): void {
  Reflect.defineProperty(job, STARTED, { value: true })
}
