import { queueKey, traceAssertions, verdictOf, type Verdict } from '@facade/core/support'
import { BusDispatcher } from '../dispatch/bus.ts'
import { registerFakeBackend } from '../dispatch/fake-backends.ts'
import type { JobClass } from '../jobs/job.ts'
import { FakeBackend } from './backend.ts'
import { describeJobs, matchesJobs, Records } from './records.ts'
import type { ExpectedJob, JobTest, Pushed, PushedBatch } from './records.ts'
import { runPushed } from './run-pushed.ts'
import type { FakedJobs } from './selection.ts'

/** Catches jobs by every route, but not the tasks of other packages. Each job of a chain or a batch counts. */
export class FakeBus extends BusDispatcher {
  static {
    traceAssertions(this)
  }

  readonly #backend: FakeBackend
  readonly #records: Records

  /** @internal */
  constructor(jobs: FakedJobs | undefined) {
    super()
    this.#backend = new FakeBackend(jobs, queueKey)
    this.#records = new Records(this, this.#backend, 'dispatched')
    registerFakeBackend(this, this.#backend)
  }

  /** Asserts that such a job was dispatched, in any way: at all, so many times, or one that passes the test. */
  assertDispatched<Type extends JobClass, Result = unknown>(
    type: Type,
    filter?: JobTest<Type, Verdict<Result>> | number,
  ): void {
    this.#records.assert({ type, filter })
  }

  assertNotDispatched<Type extends JobClass, Result = unknown>(
    type: Type,
    test?: JobTest<Type, Verdict<Result>>,
  ): void {
    this.#records.assert({ type, filter: test, expected: 0 })
  }

  assertNothingDispatched(): void {
    this.#records.assert({ expected: 0 })
  }

  assertDispatchedSync<Type extends JobClass, Result = unknown>(
    type: Type,
    filter?: JobTest<Type, Verdict<Result>> | number,
  ): void {
    this.#records.assert({
      type,
      filter,
      where: ['with dispatchSync()', ({ submission }) => submission.kind === 'immediate'],
    })
  }

  /**
   * Asserts that there was a chain of exactly these jobs.
   *
   * @example
   * Bus.assertChained([Charge, new Ship({ orderId: 7 })])
   */
  assertChained(jobs: readonly ExpectedJob[]): void {
    this.#records.assertGroup('chain', `of ${describeJobs(jobs)}`, ({ messages }) =>
      matchesJobs(jobs, messages),
    )
  }

  assertNothingChained(): void {
    this.#records.assertGroup('chain', '', () => true, 0)
  }

  /** Asserts that there was a batch: any, one of exactly these jobs in this order, or one that passes the test. */
  assertBatched<Result = unknown>(
    expected?: readonly ExpectedJob[] | ((batch: PushedBatch) => Verdict<Result>),
  ): void {
    const records = this.#records
    if (expected === undefined) records.assertGroup('batch', '', () => true)
    else if (typeof expected === 'function')
      records.assertGroup('batch', 'that passes the test', (found) =>
        verdictOf(expected(records.batchOf(found)), expected),
      )
    else
      records.assertGroup('batch', `of ${describeJobs(expected)}`, (found) =>
        matchesJobs(expected, found.messages),
      )
  }

  assertNothingBatched(): void {
    this.#records.assertGroup('batch', '', () => true, 0)
  }

  /** The jobs of this class that were dispatched, as a worker would get them. */
  dispatched<Type extends JobClass, Result = unknown>(
    type: Type,
    test?: JobTest<Type, Verdict<Result>>,
  ): Pushed<Type>[] {
    return this.#records.jobs({ type, filter: test })
  }

  /** Runs what was dispatched, as `Queue.runPushed()` does. */
  runDispatched(): Promise<void> {
    return runPushed(this.#backend)
  }
}
