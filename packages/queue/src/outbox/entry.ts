import { show } from '@facade/core/support'
import type { JobMessage, NewBatch, QueueConnection } from '../contract.ts'
import { QueueError } from '../errors.ts'

const FORMAT = 1

/** The arguments of one call to a connection. Messages are kept whole, so a field that is added to them passes through. */
export type Entry =
  | { readonly kind: 'push' | 'chain'; readonly jobs: readonly JobMessage[] }
  | ({ readonly kind: 'batch' } & NewBatch)

/** The entries of a call's rows. Each debounced job gets its own, so that the rows of its key can be kept in order. */
export function splitEntry(entry: Entry): Entry[] {
  if (entry.kind !== 'push') return [entry]
  const plain = entry.jobs.filter(({ debounceKey }) => debounceKey === undefined)
  const debounced = entry.jobs.filter(({ debounceKey }) => debounceKey !== undefined).map((job) => [job])
  return [plain, ...debounced].filter((jobs) => jobs.length > 0).map((jobs) => ({ kind: 'push', jobs }))
}

/** The stored form of an entry. Later releases must keep reading it. A debounce key comes first, for the table's index. */
export function writeEntry(entry: Entry): string {
  return JSON.stringify({ debounce: entry.jobs[0]?.debounceKey, v: FORMAT, ...entry })
}

/** Reads an entry that was written `age` milliseconds ago, and takes that time off the delays that have been running. */
export function readEntry(body: string, age: number): Entry {
  const { v, ...entry } = JSON.parse(body) as Entry & { v: unknown }
  if (v !== FORMAT)
    throw new QueueError(
      'E_JOB_UNREADABLE',
      `The row has format ${show(v)}, and this version reads ${FORMAT}. Upgrade @facade/queue.`,
    )
  const jobs = entry.jobs.map((job, index) => {
    // A debounce window starts on the queue, so that the next row of its key is in time to replace the job.
    const startsLater = job.debounceKey !== undefined || (entry.kind === 'chain' && index > 0)
    return startsLater ? job : { ...job, delay: Math.max(job.delay - age, 0) }
  })
  return { ...entry, jobs }
}

export function sendEntry(entry: Entry, target: QueueConnection): Promise<unknown> {
  return entry.kind === 'batch' ? target.batches.create(entry) : target[entry.kind](entry.jobs)
}

/** The jobs of an entry, with the callbacks of a batch. */
export function messagesOf(entry: Entry): readonly JobMessage[] {
  return entry.kind === 'batch' ? [...entry.jobs, ...Object.values(entry.callbacks)] : entry.jobs
}
