import { startTimer } from './clock.ts'

/**
 * How long a circle must last to count as a deadlock, in milliseconds. Asking for a result is not yet waiting for it:
 * work that only started other work, or keeps its promise for later, ends by itself and so opens the circle.
 */
const MIN_DEADLOCK_TIME = 250

/**
 * Work that several callers share, and that knows which other work is waiting for it, so that a circle is an
 * error and not a hang. Nothing here is `#private`, because loaded copies of a package use each other's instances.
 */
export class PendingWork {
  isOver = false
  /** With how long a circle through each must last. */
  waiters: Map<this, number> | undefined = undefined

  addWaiter(waiter: this, deadlockTime = MIN_DEADLOCK_TIME): void {
    ;(this.waiters ??= new Map()).set(waiter, deadlockTime)
  }

  end(): void {
    this.isOver = true
    this.waiters = undefined
  }

  /**
   * Notes that `waiter` waits for `result`, which needs this work. Gives `result` itself, unless that closes a circle.
   * It then gives a promise that rejects if it is awaited and the circle lasts.
   * `errorFor` gets the circle from this work to `waiter`.
   */
  awaitedBy<Value>(
    waiter: this,
    result: Promise<Value>,
    errorFor: (circle: this[]) => Error,
    deadlockTime?: number,
  ): Promise<Value> {
    const circle = waitsBetween(this, waiter)
    this.addWaiter(waiter, deadlockTime)
    if (!circle) return result

    const delays = circle.map((work, index) => work.waiters!.get(circle.at(index - 1)!)!)
    return WatchedPromise.of(result, (reject) => {
      const check = () => {
        const lasting = waitsBetween(this, waiter)
        if (lasting) reject(errorFor(lasting))
      }
      const timer = startTimer(check, Math.max(...delays), 'real')
      const cancel = () => timer.cancel()
      result.then(cancel, cancel)
    })
  }
}

/** Settles as another promise does, and tells when it is first awaited. */
class WatchedPromise<Value> extends Promise<Value> {
  static override readonly [Symbol.species] = Promise
  #onAwait: (() => void) | undefined

  static of<Value>(
    source: Promise<Value>,
    onAwait: (reject: (error: Error) => void) => void,
  ): Promise<Value> {
    let fail!: (error: Error) => void
    const watched = new WatchedPromise<Value>((resolve, reject) => void source.then(resolve, (fail = reject)))
    // Whoever asked may never look at it.
    watched.catch(() => {})
    watched.#onAwait = () => onAwait(fail)
    return watched
  }

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  override then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((error: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.#onAwait?.()
    this.#onAwait = undefined
    return super.then(onFulfilled, onRejected)
  }
}

/** The work through which `first` waits for `last`, both included, if it does. */
function waitsBetween<Work extends PendingWork>(first: Work, last: Work): Work[] | undefined {
  const waitsFor = new Map<Work, Work | undefined>([[last, undefined]])
  for (const work of waitsFor.keys()) {
    if (work.isOver) continue
    if (work === first) {
      const path: Work[] = []
      for (let step: Work | undefined = first; step; step = waitsFor.get(step)) path.push(step)
      return path
    }
    for (const waiter of work.waiters?.keys() ?? []) if (!waitsFor.has(waiter)) waitsFor.set(waiter, work)
  }
  return undefined
}
