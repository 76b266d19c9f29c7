import { noteUnderWay } from '@facade/core/support'
import type { JobMessage, QueueConnection } from '../contract.ts'
import type { Job } from '../jobs/job.ts'
import { encodeJob, type EncodedJob } from '../jobs/message.ts'
import type { PushOptions, PushResult } from '../jobs/push-options.ts'
import type { QueueBackend } from './backend.ts'
import { listOfJobs, totalSizeCheck } from './limits.ts'

const resultOf = (message: JobMessage, id: string): PushResult => ({ id, duplicate: id !== message.id })

export async function submit(
  backend: QueueBackend,
  { connection, message }: EncodedJob,
): Promise<PushResult> {
  const messages = [message]
  const ids = await backend.route(connection, messages).push(messages)
  return resultOf(message, ids[0]!)
}

/** Checks every job before it sends any, then makes one call to each connection. */
export async function submitAll(
  backend: QueueBackend,
  jobs: Iterable<Job<unknown>>,
  options: PushOptions | undefined,
): Promise<PushResult[]> {
  const checkTotalSize = totalSizeCheck()
  const byConnection = new Map<QueueConnection, JobMessage[]>()
  const messages = listOfJobs(jobs).map((job) => {
    const { connection, message } = encodeJob(backend, job, options)
    checkTotalSize(message.payload)
    const target = backend.route(connection, [message])
    if (!byConnection.get(target)?.push(message)) byConnection.set(target, [message])
    return message
  })
  const ids = new Map<JobMessage, string>()
  const pushing = (async () => {
    for (const [target, own] of byConnection) {
      for (const [index, id] of (await target.push(own)).entries()) ids.set(own[index]!, id)
    }
  })()
  // A fake has seen the jobs of the first connection at once.
  if (byConnection.size > 1) noteUnderWay(backend, pushing, { name: 'Queue.bulk()' })
  await pushing
  return messages.map((message) => resultOf(message, ids.get(message)!))
}
