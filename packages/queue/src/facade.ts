import { Facade } from '@facade/core'
import { brand } from '@facade/core/support'
import { busKey } from './dispatch/bus.ts'
import { FakeBus } from './fake/bus.ts'
import { FakeQueue } from './fake/queue.ts'
import type { FakedJobs } from './fake/selection.ts'
import { dispatchJobsThrough } from './jobs/job.ts'
import { managerKey } from './manager.ts'
import { scheduleKey } from './schedule/schedule.ts'

/**
 * The application's queue.
 *
 * @example
 * await Queue.push(new ShipOrder({ orderId: 7 }), { queue: 'shipping', delay: '5m' })
 */
export class Queue extends Facade(managerKey, {
  fake: (_, jobs?: FakedJobs) => new FakeQueue(jobs),
  asyncMethods: {
    push: true,
    later: true,
    bulk: true,
    pushTask: true,
    afterCommit: true,
    inTransaction: true,
    work: true,
    size: true,
    failed: true,
    retry: true,
    forget: true,
    pruneFailed: true,
    counts: true,
    pause: true,
    resume: true,
    clear: true,
    cancel: true,
    progress: true,
    result: true,
  },
}) {
  static {
    brand(this, '@facade/queue:Queue')
  }
}

/**
 * Dispatches jobs: alone, in chains and in batches.
 *
 * @example
 * await Bus.chain([new Charge(order), new Ship(order)])
 */
export class Bus extends Facade(busKey, {
  fake: (_, jobs?: FakedJobs) => new FakeBus(jobs),
  asyncMethods: { dispatch: true, dispatchSync: true, chain: true, batch: true, findBatch: true },
}) {
  static {
    brand(this, '@facade/queue:Bus')
  }
}

/**
 * Recurring jobs. In a test, use `Queue.fake()`, travel, and call `runDue()`.
 *
 * @example
 * Schedule.job(new SendDigest(), { cron: '0 8 * * 1-5', timezone: 'Europe/Berlin' })
 */
export class Schedule extends Facade(scheduleKey, { asyncMethods: { start: true, runDue: true } }) {
  static {
    brand(this, '@facade/queue:Schedule')
  }
}

dispatchJobsThrough(Bus)
