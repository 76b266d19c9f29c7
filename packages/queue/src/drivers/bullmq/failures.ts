import type { Job } from 'bullmq'
import type { FailureQuery, StoredFailure } from '../../contract.ts'
import type { Link } from './link.ts'
import type { Session } from './session.ts'
import { keyOf, ownKey } from './settings.ts'

/** BullMQ's failed jobs. It keeps them by queue, so a set of ours lists the queues that have had any. */
export class RedisFailures {
  readonly #link: Link
  readonly #queuesKey: string

  constructor(link: Link) {
    this.#link = link
    this.#queuesKey = ownKey(link.settings, 'failed-queues')
  }

  /** Gives `false` if the worker no longer holds the job's lock. */
  async condemn(job: Job, token: string, error: Error): Promise<boolean> {
    const args = [job.queueName, keyOf(job), token, error.message || error.name || 'Error']
    return (await this.#link.call((session) => session.run('condemn', this.#queuesKey, args))) === 1
  }

  list({ queue, offset, limit }: FailureQuery): Promise<StoredFailure[]> {
    return this.#link.call(async (session) => {
      const queues = queue === undefined ? await session.client.smembers(this.#queuesKey) : [queue]
      const latest = await Promise.all(queues.sort().map((name) => latestOf(session, name, offset + limit)))
      const page = latest
        .flat()
        .sort((a, b) => b.failedAt - a.failedAt)
        .slice(offset, offset + limit)
      const jobs = await Promise.all(page.map(({ queue, id }) => session.queue(queue).getJob(id)))
      // One may have been retried or forgotten since its id was read.
      return jobs.flatMap((job) => (job?.finishedOn ? failureOf(job) : []))
    })
  }

  retry(id: string): Promise<boolean> {
    return this.#link.call(async (session) => {
      const job = await this.#find(session, id)
      if (!job) return false
      // BullMQ keeps the count of stalls, so that the next one would be the last.
      await session.client.hdel(keyOf(job), 'stc')
      try {
        await job.retry('failed', { resetAttemptsMade: true, resetAttemptsStarted: true })
        return true
      } catch (error) {
        const { JobNotExist, JobNotInState } = session.peers.bullmq.ErrorCode
        const { code } = error as { code?: unknown }
        if (code === JobNotExist || code === JobNotInState) return false
        throw error
      }
    })
  }

  /** Removing a step lets the next one go. A worker that gets it first, or after a crash here, drops it unrun. */
  async forget(id: string): Promise<boolean> {
    const failed = await this.#link.call((session) => this.#find(session, id))
    let step = failed
    while (step) {
      const current: Job = step
      const [isRemoved, next] = await this.#link.call((session) => this.#removeStep(session, current))
      if (!isRemoved) return current !== failed
      step = next
    }
    return failed !== undefined
  }

  async #removeStep(session: Session, job: Job): Promise<[isRemoved: boolean, next: Job | undefined]> {
    if (!(await session.queue(job.queueName).remove(job.id!, { removeChildren: false })))
      return [false, undefined]
    const { parent } = job
    const queue = parent?.queueKey.slice(this.#link.settings.prefix.length + 1)
    return [true, parent && (await session.queue(queue!).getJob(parent.id!))]
  }

  async #find(session: Session, id: string): Promise<Job | undefined> {
    const queue = await session.run<string | null>('findFailure', this.#queuesKey, [
      this.#link.settings.prefix,
      id,
    ])
    return queue === null ? undefined : session.queue(queue).getJob(id)
  }
}

async function latestOf(session: Session, queue: string, count: number) {
  // Flat over RESP2, and in pairs over RESP3.
  const reply = (
    await session.client.zrevrange(session.queue(queue).toKey('failed'), 0, count - 1, 'WITHSCORES')
  ).flat()
  return reply.flatMap((id, at) => (at % 2 === 0 ? { queue, id, failedAt: Number(reply[at + 1]) } : []))
}

function failureOf(job: Job): StoredFailure {
  return {
    id: job.id!,
    name: job.name,
    queue: job.queueName,
    payload: job.data,
    attempts: job.attemptsStarted,
    failedAt: job.finishedOn!,
    message: job.failedReason ?? '',
    stack: job.stacktrace?.at(-1),
  }
}
