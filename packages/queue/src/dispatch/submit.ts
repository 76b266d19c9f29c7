import { noteUnderWay, type TraceHeaders } from '@facade/core/support'
import type { JobMessage } from '../contract.ts'
import type { Job } from '../jobs/job.ts'
import { encodeJob, type EncodedJob } from '../jobs/message.ts'
import type { PushOptions, PushResult } from '../jobs/push-options.ts'
import { destinationFor } from '../outbox/transaction.ts'
import { holdJobs, isHolding } from './after-commit.ts'
import type { QueueBackend } from './backend.ts'
import { listOfJobs, totalSizeCheck } from './limits.ts'
import { push } from './published.ts'

const resultOf = (message: JobMessage, id: string): PushResult => ({ id, duplicate: id !== message.id })

export async function submit(
  backend: QueueBackend,
  { connection, message }: EncodedJob,
): Promise<PushResult> {
  const messages = [message]
  const send = (heldTrace?: TraceHeaders) =>
    push(destinationFor(backend.route(connection, messages)), messages, heldTrace)
  if (holdJobs(() => ({ connection: backend.resolveName(connection), messages, send })))
    return resultOf(message, message.id)
  return resultOf(message, (await send())[0]!)
}

/** Checks every job before it sends any, then makes one call to each connection. */
export async function submitAll(
  backend: QueueBackend,
  jobs: Iterable<Job<unknown>>,
  options: PushOptions | undefined,
): Promise<PushResult[]> {
  const checkTotalSize = totalSizeCheck()
  const encoded = listOfJobs(jobs).map((job) => {
    const each = encodeJob(backend, job, options)
    checkTotalSize(each.message.payload)
    return each
  })
  if (!isHolding()) return pushAll(backend, encoded)

  for (const [connection, own] of groupBy(encoded, (job) => backend.resolveName(job.connection))) {
    const messages = own.map(({ message }) => message)
    holdJobs(() => ({ connection, messages, send: (heldTrace) => pushAll(backend, own, heldTrace) }))
  }
  return encoded.map(({ message }) => resultOf(message, message.id))
}

async function pushAll(
  backend: QueueBackend,
  jobs: readonly EncodedJob[],
  heldTrace?: TraceHeaders,
): Promise<PushResult[]> {
  const byConnection = groupBy(jobs, ({ connection, message }) => backend.route(connection, [message]))
  const ids = new Map<JobMessage, string>()
  const pushing = (async () => {
    for (const [target, own] of byConnection) {
      const messages = own.map(({ message }) => message)
      const stored = await push(destinationFor(target), messages, heldTrace)
      for (const [index, id] of stored.entries()) ids.set(messages[index]!, id)
    }
  })()
  // Only the first connection's jobs are pushed synchronously, so a fake's assertions must know that more are coming.
  if (byConnection.size > 1) noteUnderWay(backend, pushing, { name: 'Queue.bulk()' })
  await pushing
  return jobs.map(({ message }) => resultOf(message, ids.get(message)!))
}

/** `Map.groupBy`, which Node 20 lacks. */
function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}
