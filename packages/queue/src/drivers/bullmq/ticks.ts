import { realTimers } from '@facade/core/support'
import type { JobMessage, TaskRecord, Tick, TickResult } from '../../contract.ts'
import { shortDigest } from '../../jobs/digest.ts'
import { addKept } from './adding.ts'
import type { Database, Records } from './database.ts'

/** A server that has claimed a tick gets 10 seconds to queue it, and is then taken to have died. */
const CLAIM_PAUSE = 100
const MAX_CLAIM_PAUSES = 100

/**
 * BullMQ ignores a job whose id it has, so the job itself is the marker of a recent tick. The note is for a server
 * that catches up after the job is gone. It comes second, so that no crash can leave a note without a job.
 */
export async function pushTick(database: Database, message: JobMessage, tick: Tick): Promise<TickResult> {
  const { records } = database
  const { task, at, keepFor } = tick
  if ((await records.lastTick(task)) === at) return 'repeated'
  if (await isQueuedElsewhere(records, message.queue, tick)) return 'repeated'
  const id = await database.write((session) => addKept(session, message, keepFor))
  await records.noteTick(task, at, Date.now() + keepFor)
  await records.removeExpiredMarkers?.(message.queue)
  return id === message.id ? 'queued' : 'skipped'
}

/** A job's id is unique only within its queue, and during a deploy two servers may have the task on different queues. */
async function isQueuedElsewhere(records: Records, queue: string, tick: Tick): Promise<boolean> {
  const claimant = shortDigest(queue)
  if (await records.claimTick(tick, claimant)) return false
  for (let pauses = 0; pauses < MAX_CLAIM_PAUSES; pauses++) {
    if (((await records.lastTick(tick.task)) ?? -Infinity) >= tick.at) return true
    await realTimers.sleep(CLAIM_PAUSE)
  }
  return false
}

export async function readTask({ records }: Database, task: string): Promise<TaskRecord> {
  const [lastTick, note] = await Promise.all([records.lastTick(task), records.taskNote(task)])
  return { lastTick, note }
}
