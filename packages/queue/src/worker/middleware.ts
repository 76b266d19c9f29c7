import { ConfigError, type Application } from '@facade/core'
import { currentApp, report, show } from '@facade/core/support'
import { callHandle } from '../jobs/injection.ts'
import type { Job, JobContext, JobMiddleware } from '../jobs/job.ts'

/** A global symbol, because a middleware may come from another copy of this package. */
const HAS_STARTED = Symbol.for('@facade/queue:has-started')

/** Whether no middleware has let the job through to `handle` so far. False for a context that a test has made itself. */
export function isBeforeHandle(context: JobContext): boolean {
  return Reflect.get(context, HAS_STARTED) === false
}

const NO_MIDDLEWARE: readonly JobMiddleware[] = []

export function configuredMiddlewareOf(app: Application | undefined): readonly JobMiddleware[] {
  const middleware: unknown = app?.config.get('queue.middleware') ?? NO_MIDDLEWARE
  if (Array.isArray(middleware) && middleware.every((each) => typeof each === 'function')) return middleware
  throw new ConfigError(
    'E_CONFIG_INVALID',
    `config.queue.middleware must be an array of functions, not ${show(middleware)}.`,
  )
}

/** Calls `handle` inside the job's own middleware, and that inside the application's. Gives what `handle` returned. */
export function runInAllMiddleware(job: Job<unknown>, context: JobContext): unknown {
  const configured = configuredMiddlewareOf(currentApp())
  if (configured.length === 0 && !job.middleware) return callHandle(job, context)
  Reflect.set(context, HAS_STARTED, false)
  const handle = () => {
    Reflect.set(context, HAS_STARTED, true)
    return callHandle(job, context)
  }
  // `middleware()` is called inside the application's, so that those see what it throws.
  const runOwn = () => runWithMiddleware(job, job.middleware?.() || NO_MIDDLEWARE, context, handle)
  return configured.length === 0 ? runOwn() : runWithMiddleware(job, configured, context, runOwn)
}

/**
 * Runs `work` inside middleware. A failure of `next()` is the middleware's to deal with only if that waits for it,
 * or catches it while it is still running. Any other fails the attempt, which lasts until all that was started has ended.
 * Gives what `work` returned.
 */
export function runWithMiddleware(
  job: Job<unknown>,
  middleware: readonly JobMiddleware<never>[],
  context: JobContext,
  work: () => unknown,
): Promise<unknown> {
  let returned: unknown
  const reportLate = (error: unknown) =>
    report(
      `${job.constructor.name} failed after its middleware had ended, too late to fail the attempt. ` +
        'A middleware must return or await next().',
      error,
      { id: context.id },
    )

  async function enter(depth: number): Promise<void> {
    if (depth === middleware.length) {
      returned = await work()
      return
    }
    const running = new Set<Promise<unknown>>()
    const unwatched = new Set<Promise<unknown>>()
    let isOver = false

    const next = () => {
      const run = enter(depth + 1)
      if (isOver) run.catch(reportLate)
      running.add(run)
      // Two promise steps, so that a middleware that returns at once has ended before a job that throws at once.
      const outcome = run.finally(() => {})
      outcome.finally(() => running.delete(run)).catch(() => {})
      return new WatchedPromise(outcome, unwatched)
    }

    try {
      await middleware[depth]!(job as never, context, next)
    } catch (error) {
      // The middleware may have given up on a job that hangs, so the job is not waited for.
      isOver = true
      for (const run of running) run.catch((failure: unknown) => failure === error || reportLate(failure))
      throw error
    }

    const failures: unknown[] = []
    while (running.size + unwatched.size > 0) {
      const pending = [...running, ...unwatched]
      running.clear()
      unwatched.clear()
      for (const result of await Promise.allSettled(pending))
        if (result.status === 'rejected') failures.push(result.reason)
    }
    isOver = true
    if (failures.length > 0) throw failures[0]
  }

  return enter(0).then(() => returned)
}

/**
 * A promise that is in `unwatched` until someone awaits it or adds a callback. The promise that a callback makes then
 * takes its place, so `next().finally(cleanUp)` does not pass for having dealt with a failure.
 */
class WatchedPromise<Value> extends Promise<Value> {
  static override get [Symbol.species]() {
    return Promise
  }

  readonly #source: Promise<Value>
  readonly #unwatched: Set<Promise<unknown>>

  constructor(source: Promise<Value>, unwatched: Set<Promise<unknown>>) {
    super((resolve, reject) => void source.then(resolve, reject))
    // The attempt deals with the rejection, so Node must not take it for unhandled.
    void super.then(undefined, () => {})
    this.#source = source
    this.#unwatched = unwatched.add(source)
  }

  // oxlint-disable-next-line unicorn/no-thenable -- It is a promise.
  override then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.#unwatched.delete(this.#source)
    return new WatchedPromise(this.#source.then(onFulfilled, onRejected), this.#unwatched)
  }
}
