import type { FlowJob, JobsOptions } from 'bullmq'
import type { JobMessage } from '../../contract.ts'
import type { Payload } from '../../jobs/payload.ts'
import type { Session } from './session.ts'
import { MAX_INTEGER } from './settings.ts'

export const STACK_TRACES_KEPT = 5

/** BullMQ checks a flow by recursion, so a longer chain is added in parts, to keep the stack from overflowing. */
const MAX_FLOW_DEPTH = 1000

/** Adds all or none. Gives each job's id or, for a duplicate, that of the job that has its key. */
export async function addJobs(session: Session, messages: readonly JobMessage[]): Promise<string[]> {
  if (messages.length === 0) return []
  if (messages.length === 1) return [await addJob(session, messages[0]!)]
  // `Queue.addBulk` is no transaction, and takes only one queue.
  const added = await session.flows.addBulk(messages.map((message) => flowOf(session, message)))
  return added.map(({ job }) => job.id!)
}

/** Adds a job, unless this function has added one with its id in the last `keepFor` milliseconds. */
export async function addOnce(session: Session, message: JobMessage, keepFor: number): Promise<void> {
  await addJob(session, message, { deduplication: { id: message.id, ttl: keepFor } })
}

/** Adds a job that stays for `keepFor` milliseconds after it has completed. Gives its id, as `addJobs` does. */
export async function addKept(session: Session, message: JobMessage, keepFor: number): Promise<string> {
  for (;;) {
    const id = await addJob(session, message, { removeOnComplete: { age: Math.ceil(keepFor / 1000) } })
    if (message.uniqueKey === undefined) return id
    // On Postgres, adding a job that has ended gives it its key again, which it would then hold for good.
    const holder = await session.queue(message.queue).getJob(id)
    if (!holder?.finishedOn) return id
    const wasStale = await holder.removeDeduplicationKey()
    if (id === message.id || !wasStale) return id
  }
}

/**
 * Adds a flow in which each step is the child of the next, since a parent waits for its child. Where two parts
 * meet, both have the same step: BullMQ adds it as the top of the earlier part, and then gives it its parent.
 */
export async function addChain(session: Session, steps: readonly JobMessage[]): Promise<void> {
  const parts: FlowJob[] = []
  for (let start = 0; start === 0 || start < steps.length - 1; start += MAX_FLOW_DEPTH) {
    const flows = steps.slice(start, start + MAX_FLOW_DEPTH + 1).map((message) => flowOf(session, message))
    parts.push(flows.reduce((child, parent) => ({ ...parent, children: [child] })))
  }
  await session.flows.addBulk(parts)
}

async function addJob(session: Session, message: JobMessage, extra?: JobsOptions): Promise<string> {
  const { data, uniqueKey } = session.storedFormOf(message)
  const options = Object.assign(optionsOf(message, data, uniqueKey), extra)
  return (await session.queue(message.queue).add(message.name, data, options)).id!
}

function flowOf(session: Session, message: JobMessage): FlowJob {
  const { data, uniqueKey } = session.storedFormOf(message)
  return { name: message.name, queueName: message.queue, data, opts: optionsOf(message, data, uniqueKey) }
}

function optionsOf(
  { id, tries, delay, priority }: JobMessage,
  data: unknown,
  uniqueKey: string | undefined,
): JobsOptions {
  const options: JobsOptions = { jobId: id, attempts: Math.min(tries, MAX_INTEGER), removeOnComplete: true }
  if (tries > 1) {
    options.stackTraceLimit = STACK_TRACES_KEPT
    // Our workers go by the payload. The first wait is for plain BullMQ, which has no lists of waits.
    const [wait] = ((typeof data === 'string' ? JSON.parse(data) : data) as Payload).backoff ?? []
    if (wait) options.backoff = { type: 'fixed', delay: wait }
  }
  if (delay > 0) options.delay = delay
  if (priority !== undefined) options.priority = priority
  if (uniqueKey !== undefined) options.deduplication = { id: uniqueKey }
  return options
}
