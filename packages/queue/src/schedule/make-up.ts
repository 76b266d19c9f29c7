// Which ticks a server queues when it has not been watching the clock: at its start, after a long stall, or in `runDue()`.

import { isThenable, log, show, warnOnce } from '@facade/core/support'
import type { TaskRecord } from '../contract.ts'
import type { QueueBackend } from '../dispatch/backend.ts'
import type { Task } from './task.ts'
import { KEEP_TICKS_FOR, MAX_LATENESS } from './ticks.ts'
import { instantsBetween, latestBetween, type Times } from './times.ts'

export interface Absence {
  /** Since when this server has had the task without queueing its ticks. At a start, that is now. */
  readonly from: number
  readonly now: number
  /** How often the caller is meant to look. It queues no more than one tick for each such span. 0 for a scheduler. */
  readonly period: number
}

interface Plan {
  /** The oldest first. */
  readonly ticks: readonly number[]
  /** The first and the last of the ticks that were owed and are not queued. */
  readonly dropped: { readonly from: number; readonly to: number } | undefined
  /** A past tick that is not queued, because the last run by the task's earlier times stands for it. */
  readonly covered: number | undefined
}

/**
 * Hands `queue` the ticks to make up for, and logs those that are dropped. A connection in memory answers at once, and
 * `queue` is then called before this returns, so that a test sees the ticks as soon as it has travelled.
 */
export async function makeUpTicks(
  backend: QueueBackend,
  task: Task,
  absence: Absence,
  queue: (ticks: readonly number[]) => void,
): Promise<void> {
  const { connection: name, message } = task.encode(backend)
  const connection = backend.destinationOf?.(name, message) ?? backend.open(name)
  if (!connection.readTask || !connection.noteTask)
    warnOnce(
      `The queue connection ${show(backend.resolveName(name))} has no readTask() and noteTask(), ` +
        'so a tick that comes due during a restart is lost.',
    )
  const answer = connection.readTask?.(task.key)
  const record = withoutFuture(isThenable(answer) ? await answer : answer, absence.now)
  const { ticks, dropped, covered } = planOf(task, record, absence)
  queue(ticks)

  const rule = task.times.digest
  if (!dropped && record.note?.rule === rule) return
  // The ticks to be queued stay owed, so that the next server makes up for them if this one dies now.
  await connection.noteTask?.(task.key, { rule, since: ticks.length > 0 ? ticks[0]! - 1 : absence.now })

  // Logged after the note, because a note that fails is tried again.
  if (dropped) {
    // A recent tick is only dropped for a later one, which is as ordinary as a skip.
    const level = dropped.from > absence.now - MAX_LATENESS ? 'info' : 'warn'
    log(level, `Ticks of the task ${show(task.name)} are dropped, as no server queued them in time.`, {
      from: new Date(dropped.from),
      to: new Date(dropped.to),
    })
  }
  if (covered !== undefined)
    log('info', `The task ${show(task.name)} has new times, and its last run counts for their latest tick.`, {
      at: new Date(covered),
    })
}

/** What a server with a wrong clock has noted must not stop the task until that time comes. */
function withoutFuture(record: TaskRecord | undefined, now: number): TaskRecord {
  const { lastTick = Infinity, note } = record ?? {}
  const horizon = now + KEEP_TICKS_FOR
  return {
    lastTick: lastTick <= horizon ? lastTick : undefined,
    note: note && note.since <= horizon ? note : undefined,
  }
}

function planOf(
  task: Task,
  { lastTick = -Infinity, note }: TaskRecord,
  { from, now, period }: Absence,
): Plan {
  const { times, catchUp, overlap } = task
  const isRetimed = note !== undefined && note.rule !== times.digest
  const noted = Math.max(lastTick, note?.since ?? -Infinity)
  const owedAfter = noted === -Infinity ? from : noted

  const recent = instantsBetween(times, Math.max(owedAfter, now - MAX_LATENESS), now)
  const latest =
    recent.at(-1) ?? latestBetween(times, Math.max(lastTick, now - Math.max(period, catchUp + 1)), now)
  const timesBeganAt = note && !isRetimed ? note.since : from - period
  const isCovered = latest !== undefined && latest <= timesBeganAt && standsFor(lastTick, latest, times)

  // Without `overlap`, all but one would be skipped. And times that the task did not have yet were not missed.
  const earlier =
    overlap && !isRetimed ? recent.slice(0, -1).filter((at) => times.next(at) - at >= period) : []
  const ticks = latest === undefined || isCovered ? [] : [...earlier, latest]
  const lastDropped = isRetimed
    ? undefined
    : latestBetween(times, owedAfter, ticks.length > 0 ? ticks[0]! - 1 : now)
  return {
    ticks,
    covered: isCovered ? latest : undefined,
    dropped: lastDropped === undefined ? undefined : { from: times.next(owedAfter), to: lastDropped },
  }
}

/** Whether a run by the task's earlier times was nearer to this tick than to the one before, as 7:00 is to 8:00 daily. */
function standsFor(run: number, tick: number, times: Times): boolean {
  return run > -Infinity && times.next(run - (tick - run) - 1) === tick
}
