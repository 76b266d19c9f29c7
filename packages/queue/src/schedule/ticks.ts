import { log, show } from '@facade/core/support'
import type { JobMessage, QueueConnection, Tick, TickResult } from '../contract.ts'
import type { QueueBackend } from '../dispatch/backend.ts'
import { publishPush } from '../dispatch/published.ts'
import { QueueError } from '../errors.ts'
import type { EncodedJob } from '../jobs/message.ts'
import { withId } from '../jobs/payload.ts'
import type { Task } from './task.ts'
import { tickIdOf } from './tick-id.ts'

/** How late a tick may still be queued, unless the task's `catchUp` is longer. */
export const MAX_LATENESS = 5 * 60_000

/** How far the clocks of two servers may differ. */
const MAX_CLOCK_SKEW = 60_000

export const KEEP_TICKS_FOR = MAX_LATENESS + MAX_CLOCK_SKEW

/** The job of a task for one instant. */
export function encodeTick(backend: QueueBackend, task: Task, at: number): EncodedJob {
  const { connection, message } = task.encode(backend)
  // The key of a job that has a `uniqueId()` keeps its runs apart too.
  const uniqueKey = message.uniqueKey ?? (task.overlap ? undefined : `schedule-${task.key}`)
  return {
    connection,
    message: withId({ ...message, uniqueKey }, tickIdOf(task.key, at), backend.encryptionKeys()),
  }
}

/** Queues the job of a task for one instant, unless some server already has. */
export async function queueTick(backend: QueueBackend, task: Task, at: number): Promise<TickResult> {
  const { connection, message } = encodeTick(backend, task, at)
  const target = backend.route(connection, [message])
  const result = await publishPush(
    { operation: 'schedule', target, messages: [message] },
    ({ due }) => pushTick(target, due(message), { task: task.key, at, keepFor: KEEP_TICKS_FOR }),
    (pushed) => (pushed === 'queued' ? 0 : 1),
  )
  if (result === 'skipped')
    log('info', `The task ${show(task.name)} is skipped, as its last run has not ended.`, {
      at: new Date(at),
    })
  return result
}

/** Whether the connection may take the same call later. */
export function isTransient(error: unknown): boolean {
  return error instanceof QueueError && ['E_QUEUE_UNAVAILABLE', 'E_QUEUE_FAILED'].includes(error.code)
}

async function pushTick(connection: QueueConnection, message: JobMessage, tick: Tick): Promise<TickResult> {
  if (connection.pushTick) return connection.pushTick(message, tick)
  await connection.pushOnce(message)
  return 'queued'
}
