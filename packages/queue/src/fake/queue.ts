import {
  followFake,
  queueKey,
  resolveService,
  show,
  traceAssertions,
  type Verdict,
} from '@facade/core/support'
import { backendKey } from '../dispatch/app-backend.ts'
import { busKey } from '../dispatch/bus.ts'
import { registerFakeBackend } from '../dispatch/fake-backends.ts'
import type { JobClass } from '../jobs/job.ts'
import { QueueManager } from '../manager.ts'
import { FakeBackend } from './backend.ts'
import { describeJobs, matchesJobs, Records, type ExpectedJob, type JobTest, type Pushed } from './records.ts'
import { runPushed } from './run-pushed.ts'
import type { FakedJobs, JobType } from './selection.ts'

/** Catches jobs and tasks, on every connection and by every route. Each job of a chain or a batch counts as pushed. */
export class FakeQueue extends QueueManager {
  static {
    traceAssertions(this)
  }

  readonly #backend: FakeBackend
  readonly #records: Records

  /** @internal */
  constructor(jobs: FakedJobs | undefined) {
    const backend = new FakeBackend(jobs, busKey)
    // A handle from `Queue.connection()` may outlive this fake, and then uses the real backend.
    super(() => (followFake(queueKey, this) === this ? backend : resolveService(backendKey)))
    registerFakeBackend(this, backend)
    this.#backend = backend
    this.#records = new Records(this, backend, 'pushed')
  }

  /**
   * Asserts that such a job was pushed: at all, so many times, or one that passes the test.
   *
   * @example
   * Queue.assertPushed(ShipOrder, (job, { queue }) => job.data.orderId === 7 && queue === 'shipping')
   */
  assertPushed<Type extends JobType, Result = unknown>(
    type: Type,
    filter?: JobTest<Type, Verdict<Result>> | number,
  ): void {
    this.#records.assert({ type, filter })
  }

  assertPushedOn<Type extends JobType, Result = unknown>(
    queue: string,
    type: Type,
    filter?: JobTest<Type, Verdict<Result>> | number,
  ): void {
    this.#records.assert({
      type,
      filter,
      where: [`on ${show(queue)}`, ({ message }) => message.queue === queue],
    })
  }

  /** Asserts that a chain started with such a job, and went on with exactly these. */
  assertPushedWithChain<Type extends JobClass, Result = unknown>(
    type: Type,
    rest: readonly ExpectedJob[],
    test?: JobTest<Type, Verdict<Result>>,
  ): void {
    this.#records.assert({
      type,
      filter: test,
      where: [
        `followed by ${describeJobs(rest)}`,
        ({ message, submission: { kind, messages } }) =>
          kind === 'chain' && messages[0] === message && matchesJobs(rest, messages.slice(1)),
      ],
    })
  }

  /** Asserts that such a job was pushed, and not in a chain with other jobs. */
  assertPushedWithoutChain<Type extends JobClass, Result = unknown>(
    type: Type,
    filter?: JobTest<Type, Verdict<Result>> | number,
  ): void {
    this.#records.assert({
      type,
      filter,
      where: [
        'without a chain',
        ({ submission }) => submission.kind !== 'chain' || submission.messages.length === 1,
      ],
    })
  }

  assertNotPushed<Type extends JobType, Result = unknown>(
    type: Type,
    test?: JobTest<Type, Verdict<Result>>,
  ): void {
    this.#records.assert({ type, filter: test, expected: 0 })
  }

  assertNothingPushed(): void {
    this.#records.assert({ expected: 0 })
  }

  /** Asserts how many jobs and tasks were pushed in all. */
  assertCount(count: number): void {
    this.#records.assert({ expected: count ?? NaN })
  }

  /** The jobs of this kind that were pushed, as a worker would get them. */
  pushed<Type extends JobType, Result = unknown>(
    type: Type,
    test?: JobTest<Type, Verdict<Result>>,
  ): Pushed<Type>[] {
    return this.#records.jobs({ type, filter: test })
  }

  /**
   * Runs what was pushed, and what that pushes in turn, without waiting out delays. Jobs are retried, chains and
   * batches go on, and a released job waits for the next call. Rejects with the first failure, after all have run.
   */
  runPushed(): Promise<void> {
    return runPushed(this.#backend)
  }
}
