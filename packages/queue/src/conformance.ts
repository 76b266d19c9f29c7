import { createApp, type DriverFactory } from '@facade/core'
import { knownOptions, loggerKey, warnOfUnknownOptions, type ConformanceCase } from '@facade/core/support'
import { afterCommitCases } from './conformance/after-commit.ts'
import { batchCases, queuedBatchCases } from './conformance/batches.ts'
import { cancelCases, queuedCancelCases } from './conformance/cancelling.ts'
import { chainCases, queuedChainCases } from './conformance/chains.ts'
import { clearCases } from './conformance/clearing.ts'
import { debounceCases, queuedDebounceCases } from './conformance/debounce.ts'
import { encryptionCases, queuedEncryptionCases } from './conformance/encryption.ts'
import { extendedBatchCases, queuedExtendedBatchCases } from './conformance/extended-batches.ts'
import { Harness } from './conformance/harness.ts'
import { jobCases } from './conformance/jobs.ts'
import { operationCases, queuedOperationCases } from './conformance/operations.ts'
import { priorityCases } from './conformance/priorities.ts'
import { queuedResultCases, removedResultCase, resultCases } from './conformance/results.ts'
import { retryCases } from './conformance/retries.ts'
import { queuedScheduleCases, scheduleCases, taskRecordCases } from './conformance/schedules.ts'
import { queuedStepCases, stepCases } from './conformance/steps.ts'
import { queuedTimingCases, timingCases } from './conformance/timing.ts'
import { stopWhenEmptyCases, workerLimitCases } from './conformance/worker-limits.ts'
import { workerCases } from './conformance/workers.ts'
import type { QueueConnection } from './contract.ts'
import { QueueServiceProvider } from './provider.ts'

export interface QueueConformanceOptions {
  /**
   * Pass `true` for `syncConnection()`. That leaves out what needs a job to be kept: delays, retries, releases,
   * workers, `size`, failed jobs, and the cancelling of a batch from outside.
   */
  sync?: boolean
  /** Pass `true` for a connection that has `supportsPriority`. */
  priorities?: boolean
  /** Pass `true` for a connection that has `batches.add`, and keeps the name and the first error of a batch. */
  extendedBatches?: boolean
  /** Pass `true` for a connection that has `pushTick`. */
  schedules?: boolean
  /** Pass `true` for a connection that has `pushTick`, `readTask` and `noteTask`. */
  taskRecords?: boolean
  /**
   * Pass `true` for a connection that has `counts`, `pause`, `resume`, `clear`, `progress` and `reportsEmpty`.
   * That also checks a worker's limits and the pruning of failed jobs.
   */
  operations?: boolean
  /** Pass `true` for a connection whose deliveries have `readPayload` and `replacePayload`. */
  steps?: boolean
  /** Pass `true` for a connection that has `findResult`, and deliveries with `saveResult`. With `steps`, that also checks encrypted jobs. */
  results?: boolean
  /** Pass `true` for a connection that has `cancel`. */
  cancel?: boolean
  /** Pass `true` for a connection that has `supportsDebounce`. */
  debounce?: boolean
}

const OPTIONS = knownOptions<QueueConformanceOptions>('queueConformance()', {
  sync: true,
  priorities: true,
  extendedBatches: true,
  schedules: true,
  taskRecords: true,
  operations: true,
  steps: true,
  results: true,
  cancel: true,
  debounce: true,
})

/**
 * The tests that every connection passes. Each uses queues of its own, and leaves a few jobs behind in them.
 *
 * @example
 * for (const { name, run } of queueConformance(postgresConnection({ url }))) test(name, run)
 */
export function queueConformance(
  connection: DriverFactory<QueueConnection>,
  options: QueueConformanceOptions = {},
): ConformanceCase[] {
  warnOfUnknownOptions(options, OPTIONS)
  const {
    sync = false,
    priorities = false,
    extendedBatches = false,
    schedules = false,
    taskRecords = false,
    operations = false,
    steps = false,
    results = false,
    cancel = false,
    debounce = false,
  } = options
  const keptJobCases = {
    ...retryCases,
    ...workerCases,
    ...queuedChainCases,
    ...queuedBatchCases,
    ...queuedTimingCases,
  }
  const cases = {
    ...jobCases,
    ...chainCases,
    ...batchCases,
    ...timingCases,
    ...afterCommitCases,
    ...(schedules && scheduleCases),
    ...(schedules && !sync && queuedScheduleCases),
    ...(taskRecords && taskRecordCases),
    ...(!sync && keptJobCases),
    ...(priorities && priorityCases),
    ...(extendedBatches && extendedBatchCases),
    ...(extendedBatches && !sync && queuedExtendedBatchCases),
    ...(cancel && { ...cancelCases, ...(!sync && queuedCancelCases) }),
    ...(debounce && { ...debounceCases, ...(!sync && queuedDebounceCases) }),
    ...(steps && { ...stepCases, ...(!sync && queuedStepCases) }),
    ...(results && { ...resultCases, ...(!sync && queuedResultCases) }),
    ...(results && !sync && operations && removedResultCase('cleared')),
    ...(results && !sync && cancel && removedResultCase('cancelled')),
    ...(results && !sync && debounce && removedResultCase('replaced')),
    ...(steps && results && { ...encryptionCases, ...(!sync && queuedEncryptionCases) }),
    ...(operations && operationCases),
    ...(operations &&
      !sync && { ...queuedOperationCases, ...clearCases, ...workerLimitCases, ...stopWhenEmptyCases }),
  }
  return Object.entries(cases).map(([name, check]) => ({
    name,
    async run() {
      const harness = new Harness(sync)
      const app = await createApp({
        providers: [QueueServiceProvider],
        config: { queue: { connections: { connection }, jobs: [harness.TestJob] } },
      })
      app.instance(loggerKey, { log: (_, message) => void harness.logged.push(message) })
      try {
        await app.run(() => check(harness, app))
      } finally {
        await app.shutdown()
      }
    },
  }))
}
