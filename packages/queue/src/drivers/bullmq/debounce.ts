// A debounced job is an ordinary delayed job, and a record of ours lists the jobs of its key in the order of their
// dispatches. A job is removed only once a later one is stored, so no crash loses the last data. The producer removes
// the earlier jobs, and the worker does so again before it starts one, which covers every race between the two.
//
// BullMQ's own deduplication cannot do this. With `replace` and `keepLastIfActive` it drops the new data whenever the
// earlier job is due and waits for a worker.

import { report } from '@facade/core/support'
import type { JobMessage } from '../../contract.ts'
import { isPayload } from '../../jobs/payload.ts'
import type { Database } from './database.ts'
import { payloadOf, type StoredJob } from './session.ts'
import { LONG_RETENTION } from './settings.ts'

export interface DebouncedJob {
  readonly id: string
  readonly queue: string
  readonly debounceKey: string
}

type DebouncedMessage = JobMessage & DebouncedJob

/** Whether a job may start, has been replaced by a later one, or has to wait for an earlier one that is running. */
export type Turn = 'now' | 'replaced' | 'later'

/** A dispatch that waits for the push of an earlier one with its key. */
interface NextPush {
  message: DebouncedMessage
  readonly pushed: Promise<unknown>
}

export const isDebounced = (message: JobMessage): message is DebouncedMessage =>
  message.debounceKey !== undefined

const listOf = ({ queue, debounceKey }: DebouncedJob) => `${queue}:${debounceKey}`

/** Pushes debounced jobs, alone or among others. */
export class DebouncedPushes {
  readonly #database: Database
  readonly #underWay = new Map<string, Promise<unknown>>()
  readonly #next = new Map<string, NextPush>()

  constructor(database: Database) {
    this.#database = database
  }

  async push(messages: readonly JobMessage[]): Promise<string[]> {
    const [first] = messages
    if (messages.length > 1 || !isDebounced(first!)) return this.#pushAll(messages)
    await this.#pushInOrder(first)
    return [first.id]
  }

  /** Calls that are not awaited would overtake each other. So one is sent at a time, and of those that wait, the last. */
  #pushInOrder(message: DebouncedMessage): Promise<unknown> {
    const list = listOf(message)
    const waiting = this.#next.get(list)
    if (waiting) return Object.assign(waiting, { message }).pushed

    const send = (last: DebouncedMessage) => {
      const pushed = this.#pushAll([last]).finally(() => this.#underWay.delete(list))
      this.#underWay.set(list, pushed)
      return pushed
    }
    const earlier = this.#underWay.get(list)
    if (!earlier) return send(message)
    const sendNext = () => (this.#next.delete(list), send(next.message))
    const next: NextPush = { message, pushed: earlier.then(sendNext, sendNext) }
    this.#next.set(list, next)
    return next.pushed
  }

  async #pushAll(messages: readonly JobMessage[]): Promise<string[]> {
    const database = this.#database
    const lasts = new Map(messages.filter(isDebounced).map((message) => [listOf(message), message]))
    const kept = messages.filter((message) => !isDebounced(message) || lasts.get(listOf(message)) === message)
    await inPages(lasts, ([list, { id, delay }]) =>
      database.records.listDebounced(list, id, undefined, LONG_RETENTION + delay),
    )
    const ids = await database.write((session) => session.push(kept))
    await inPages(lasts.values(), (message) => removeReplaced(database, message, Date.now()))
    const idOf = new Map(kept.map((message, index) => [message, ids[index]!]))
    return messages.map((message) => idOf.get(message) ?? message.id)
  }
}

/** For a job that a worker holds. Removes the waiting jobs of its key but the last, and says what that means for it. */
export async function takeTurn(database: Database, job: DebouncedJob, createdAt: number): Promise<Turn> {
  const listed = await relist(database, job, createdAt)
  return listed.every((each) => each === job.id) ? 'now' : keepLast(database, job, listed)
}

/** For a job that has just been queued. Never rejects, since the job is stored, and its worker does the same. */
export async function removeReplaced(
  database: Database,
  job: DebouncedJob,
  createdAt: number,
): Promise<void> {
  try {
    await keepLast(database, job, await relist(database, job, createdAt))
  } catch (error) {
    report('A debounced job is queued, and a worker will remove the one that it replaces.', error, {
      id: job.id,
    })
  }
}

/**
 * Gives the list of a job's key. If that does not have the job, as after `Queue.retry`, it goes before the jobs that
 * were dispatched since, by `createdAt` among its like.
 */
function relist({ records }: Database, job: DebouncedJob, createdAt: number): Promise<string[]> {
  return records.listDebounced(listOf(job), job.id, createdAt - Number.MAX_SAFE_INTEGER, LONG_RETENTION)
}

async function keepLast(database: Database, job: DebouncedJob, listed: string[]): Promise<Turn> {
  const { id, queue } = job
  const found = await database.call((session) => session.findJobs(queue, listed))
  const unfinished = new Set(found.filter(({ finishedOn }) => !finishedOn).map((each) => each.id))
  // The ids after the last job are of pushes that are under way, or have failed.
  const lastIndex = listed.findLastIndex((each) => unfinished.has(each))
  const earlier = listed.slice(0, Math.max(lastIndex, 0))

  const replaced = earlier.filter((each) => unfinished.has(each))
  const removed =
    replaced.length === 0
      ? []
      : await database.call((session) => session.removeJobs(queue, replaced, 'unfinished'))
  // This job may have ended, and left the list, before `relist` put it back.
  const gone = [...earlier, id].filter((each) => !unfinished.has(each) || removed.includes(each))
  if (gone.length > 0) await database.records.unlistDebounced(listOf(job), gone)
  if (earlier.includes(id)) return 'replaced'
  return removed.length === replaced.length ? 'now' : 'later'
}

export function debouncedJobOf(
  job: StoredJob,
  queue: string,
  payload = payloadOf(job),
): DebouncedJob | undefined {
  const debounceKey = isPayload(payload) ? payload.debounceKey : undefined
  return debounceKey === undefined ? undefined : { id: job.id!, queue, debounceKey }
}

/** For a job that has ended, or been removed. Never rejects: an id that stays does no harm, and expires. */
export async function unlist({ records }: Database, job: DebouncedJob): Promise<void> {
  await records.unlistDebounced(listOf(job), [job.id]).catch(() => {})
}

/** So that the calls of a large bulk do not time out as they wait for a connection. */
const PAGE = 50

async function inPages<Item>(items: Iterable<Item>, call: (item: Item) => Promise<unknown>): Promise<void> {
  const all = [...items]
  for (let start = 0; start < all.length; start += PAGE)
    await Promise.all(all.slice(start, start + PAGE).map(call))
}
