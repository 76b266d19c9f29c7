import type { Broker } from './broker.ts'
import { listOfJobs, payloadBudget } from './checks.ts'
import type { JobMessage, QueueConnection } from './contract.ts'
import type { Job } from './job.ts'
import { encodeJob, type Addressed, type PushOptions, type PushResult } from './message.ts'

const resultOf = (message: JobMessage, id: string): PushResult => ({ id, duplicate: id !== message.id })

export async function submit(broker: Broker, { connection, message }: Addressed): Promise<PushResult> {
  const messages = [message]
  const ids = await broker.route(connection, messages).push(messages)
  return resultOf(message, ids[0]!)
}

/** Checks every job before it sends any, then makes one call to each connection. */
export async function submitAll(
  broker: Broker,
  jobs: Iterable<Job<unknown>>,
  options: PushOptions | undefined,
): Promise<PushResult[]> {
  const spend = payloadBudget()
  const shares = new Map<QueueConnection, JobMessage[]>()
  const messages = listOfJobs(jobs).map((job) => {
    const { connection, message } = encodeJob(broker, job, options)
    spend(message.payload)
    const target = broker.route(connection, [message])
    if (!shares.get(target)?.push(message)) shares.set(target, [message])
    return message
  })
  const ids = new Map<JobMessage, string>()
  for (const [target, share] of shares) {
    for (const [index, id] of (await target.push(share)).entries()) ids.set(share[index]!, id)
  }
  return messages.map((message) => resultOf(message, ids.get(message)!))
}
