import { show } from '@facade/core/support'
import type { JobMessage, NewBatch, QueueConnection } from '../contract.ts'
import { QueueError } from '../errors.ts'

const FORMAT = 1

/** The arguments of one call to a connection. Messages are kept whole, so a field that is added to them passes through. */
export type Entry =
  | { readonly kind: 'push' | 'chain'; readonly jobs: readonly JobMessage[] }
  | ({ readonly kind: 'batch' } & NewBatch)

/** The stored form of an entry. Later releases must keep reading it. */
export function writeEntry(entry: Entry): string {
  return JSON.stringify({ v: FORMAT, ...entry })
}

/** Reads an entry that was written `age` milliseconds ago, and takes that time off the delays that have been running. */
export function readEntry(body: string, age: number): Entry {
  const { v, ...entry } = JSON.parse(body) as Entry & { v: unknown }
  if (v !== FORMAT)
    throw new QueueError(
      'E_JOB_UNREADABLE',
      `The row has format ${show(v)}, and this version reads ${FORMAT}. Upgrade @facade/queue.`,
    )
  const jobs = entry.jobs.map((job, index) =>
    entry.kind === 'chain' && index > 0 ? job : { ...job, delay: Math.max(job.delay - age, 0) },
  )
  return { ...entry, jobs }
}

export function sendEntry(entry: Entry, target: QueueConnection): Promise<unknown> {
  return entry.kind === 'batch' ? target.batches.create(entry) : target[entry.kind](entry.jobs)
}

/** The jobs of an entry, with the callbacks of a batch. */
export function messagesOf(entry: Entry): readonly JobMessage[] {
  return entry.kind === 'batch' ? [...entry.jobs, ...Object.values(entry.callbacks)] : entry.jobs
}
