import { startTimer } from './clock.ts'

// A cycle of requests is not always a deadlock: work that starts other work without awaiting it still finishes, which
// breaks the cycle. The two cases look the same, so a cycle fails only once it has lasted longer than any ordinary
// query.

/**
 * How many milliseconds a cycle may last. It is below the 30 s of a lock's wait and of many proxies, so that the
 * deadlock error comes first.
 */
const DEADLOCK_TIME = 20_000
/**
 * After how many milliseconds a cycle gets a warning. It is below a test's time-out, so that a test that hangs shows
 * why.
 */
const WARNING_TIME = 2000

/**
 * Work that several callers share, and that knows which other work is waiting for it, so that a cycle is an
 * error and not a hang. Nothing here is `#private`, because loaded copies of a package use each other's instances.
 */
export class PendingWork {
  isOver = false
  /** The work that waits for this, each with how long a cycle through it must last to be a deadlock. */
  waiters: Map<this, number> | undefined = undefined

  addWaiter(waiter: this, deadlockTime = DEADLOCK_TIME): void {
    ;(this.waiters ??= new Map()).set(waiter, deadlockTime)
  }

  end(): void {
    this.isOver = true
    this.waiters = undefined
  }

  /**
   * Notes that `waiter` waits for `result`, which needs this work. Gives `result` itself, unless that closes a cycle.
   * It then gives a promise that rejects if it is awaited and the cycle lasts.
   * `errorFor` gets the cycle from this work to `waiter`.
   */
  awaitedBy<Value>(
    waiter: this,
    result: Promise<Value>,
    errorFor: (cycle: this[]) => Error,
    deadlockTime?: number,
  ): Promise<Value> {
    const cycle = findWaitChain(this, waiter)
    this.addWaiter(waiter, deadlockTime)
    if (!cycle) return result

    const limit = Math.max(...cycle.map((work, index) => work.waiters!.get(cycle.at(index - 1)!)!))
    const checkCycleAfter = (milliseconds: number, act: (error: Error) => void) => {
      const check = () => {
        const lasting = findWaitChain(this, waiter)
        if (lasting) act(errorFor(lasting))
      }
      const timer = startTimer(check, milliseconds, 'real')
      const cancel = () => timer.cancel()
      result.then(cancel, cancel)
    }
    return WatchedPromise.of(result, (reject) => {
      checkCycleAfter(WARNING_TIME, ({ message }) =>
        this.warn(`This may be a deadlock, and fails if it lasts for ${limit / 1000} s. ${message}`),
      )
      checkCycleAfter(limit, reject)
    })
  }

  /** Warns of a cycle that may be a deadlock. */
  warn(message: string): void {
    process.emitWarning(message)
  }
}

/** Settles as another promise does, and calls back when it is first awaited. */
class WatchedPromise<Value> extends Promise<Value> {
  static override readonly [Symbol.species] = Promise
  #onAwait: (() => void) | undefined

  static of<Value>(
    source: Promise<Value>,
    onAwait: (reject: (error: Error) => void) => void,
  ): Promise<Value> {
    let fail!: (error: Error) => void
    const watched = new WatchedPromise<Value>((resolve, reject) => void source.then(resolve, (fail = reject)))
    // A caller that only keeps the promise must not cause an unhandled rejection.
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

/** The chain of work through which `first` waits for `last`, both included, or `undefined` if there is none. */
function findWaitChain<Work extends PendingWork>(first: Work, last: Work): Work[] | undefined {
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
