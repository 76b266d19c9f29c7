import type { JobType, Queue } from 'bullmq'
import type { QueueCounts } from '../../contract.ts'

export const WAITING_STATES: JobType[] = ['waiting', 'prioritized', 'delayed']

/** BullMQ 5, and the first versions for Postgres, count the ready jobs of a paused queue as `paused`. */
const UNFINISHED_STATES = [...WAITING_STATES, 'paused', 'active'] as JobType[]

export function countUnfinished(queue: Queue): Promise<number> {
  return queue.getJobCountByTypes(...UNFINISHED_STATES)
}

export async function countJobs(queue: Queue): Promise<QueueCounts> {
  const [counts, due, paused] = await Promise.all([
    queue.getJobCounts(...UNFINISHED_STATES, 'failed'),
    countDue(queue),
    queue.isPaused(),
  ])
  const { waiting = 0, prioritized = 0, paused: held = 0, delayed = 0, active = 0, failed = 0 } = counts
  const notDue = Math.max(delayed - due, 0)
  return {
    ready: waiting + prioritized + held + delayed - notDue,
    delayed: notDue,
    running: active,
    failed,
    paused,
  }
}

/** A job that is due stays among the delayed until a worker looks. In older BullMQ, `getDelayedCount` has no parameter for the time. */
async function countDue(queue: Queue): Promise<number> {
  return queue.getDelayedCount.length === 0 ? 0 : queue.getDelayedCount(Date.now() + 1)
}
