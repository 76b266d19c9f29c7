import { queueKey, traceAssertions, verdictOf } from '@facade/core/support'
import { BusDispatcher } from '../bus.ts'
import type { JobClass } from '../job.ts'
import { registerStandIn } from '../stand-ins.ts'
import { FakeBroker } from './broker.ts'
import { drain } from './drain.ts'
import { describeJobs, matchesJobs, Records } from './records.ts'
import type { ExpectedJob, JobTest, Pushed, PushedBatch } from './records.ts'
import type { FakedJobs } from './selection.ts'

/** Catches jobs by every route, but not the tasks of other packages. Each job of a chain or a batch counts. */
export class FakeBus extends BusDispatcher {
  static {
    traceAssertions(this)
  }

  readonly #broker: FakeBroker
  readonly #records: Records

  /** @internal */
  constructor(jobs: FakedJobs | undefined) {
    super()
    this.#broker = new FakeBroker(jobs, queueKey)
    this.#records = new Records(this.#broker, 'dispatched')
    registerStandIn(this, this.#broker)
  }

  /** Asserts that such a job was dispatched, in any way: at all, so many times, or one that passes the test. */
  assertDispatched<Type extends JobClass>(type: Type, filter?: JobTest<Type> | number): void {
    this.#records.assert({ type, filter })
  }

  assertNotDispatched<Type extends JobClass>(type: Type, test?: JobTest<Type>): void {
    this.#records.assert({ type, filter: test, expected: 0 })
  }

  assertNothingDispatched(): void {
    this.#records.assert({ expected: 0 })
  }

  assertDispatchedSync<Type extends JobClass>(type: Type, filter?: JobTest<Type> | number): void {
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

  /** Asserts that there was a batch: any, one of exactly these jobs in this order, or one that passes the test. */
  assertBatched(expected?: readonly ExpectedJob[] | ((batch: PushedBatch) => unknown)): void {
    const records = this.#records
    if (expected === undefined) records.assertGroup('batch', '', () => true)
    else if (typeof expected === 'function')
      records.assertGroup('batch', 'that passes the test', (found) =>
        verdictOf(expected(records.batchOf(found))),
      )
    else
      records.assertGroup('batch', `of ${describeJobs(expected)}`, (found) =>
        matchesJobs(expected, found.messages),
      )
  }

  /** The jobs of this class that were dispatched, as a worker would get them. */
  dispatched<Type extends JobClass>(type: Type, test?: JobTest<Type>): Pushed<Type>[] {
    return this.#records.jobs({ type, filter: test })
  }

  /** Runs what was dispatched, as `Queue.runPushed()` does. */
  runDispatched(): Promise<void> {
    return drain(this.#broker)
  }
}
