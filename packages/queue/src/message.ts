import { codec, type Duration } from '@facade/core'
import { messageOf, show, type Task, type TaskOptions } from '@facade/core/support'
import { delayOf, isName } from './checks.ts'
import type { JobMessage } from './contract.ts'
import { QueueError } from './errors.ts'
import type { Job, JobClass } from './job.ts'
import { writePayload, type Membership } from './payload.ts'
import { policyOf } from './policy.ts'
import { isJobClass } from './registry.ts'

/** Where, when and how often a job runs. Each of these wins over the static of the same name. */
export interface PushOptions {
  connection?: string | undefined
  queue?: string | undefined
  delay?: Duration | Date | undefined
  tries?: number | undefined
  backoff?: Duration | readonly Duration[] | undefined
  timeout?: Duration | undefined
}

export interface PushResult {
  /** The job's id or, for a duplicate, that of the job that was there first. */
  readonly id: string
  /** Whether the job was skipped, because one with its `uniqueId()` is waiting or running. */
  readonly duplicate: boolean
}

/** A message, and the connection that it asks for. */
export interface Addressed {
  readonly connection: string | undefined
  readonly message: JobMessage
}

/** What decides whether a job is accepted. */
export interface Admission {
  /** The stored name of a job class, or the error for one that may not be pushed. */
  admit(Class: JobClass): string
  maxPayloadBytes(): number
}

export function classOf(job: Job<unknown>): JobClass {
  const Class: unknown = job?.constructor
  if (isJobClass(Class) && typeof job.handle === 'function') return Class
  const advice = isJobClass(job)
    ? `Pass new ${job.name}(data).`
    : 'Pass an instance of a class that extends Job and has handle().'
  throw new QueueError('E_JOB_INVALID', `${show(job)} is not a job. ${advice}`)
}

/** The job as it was queued. A constructor that adds to the data, such as a time, must not do so again. */
export function rebuildJob(Class: JobClass, data: unknown): Job<unknown> {
  const job = new Class(data as never)
  Reflect.set(job, 'data', data)
  return job
}

export function encodeJob(
  admission: Admission,
  job: Job<unknown>,
  options: PushOptions | undefined,
  membership?: Membership,
): Addressed {
  const Class = classOf(job)
  const name = admission.admit(Class)
  const data = encodeData(job.data)
  if (!rebuildable.has(Class)) checkRebuildable(Class, name, data)
  const uniqueKey = uniqueKeyOf(job, name)
  if (uniqueKey !== undefined && membership) {
    throw new QueueError(
      'E_JOB_INVALID',
      `${name} has a uniqueId(), so it could be skipped, which a chain or a batch does not allow. Push it by itself.`,
    )
  }
  return address(admission, { name, data, uniqueKey, membership }, Class as TaskOptions, options)
}

export function encodeTask<Data>(
  admission: Admission,
  task: Task<Data>,
  data: Data,
  options: TaskOptions | undefined,
): Addressed {
  if (!isName(task?.name) || typeof task.handle !== 'function')
    throw new QueueError('E_JOB_INVALID', `${show(task)} is not a task. It needs a name and handle().`)
  return address(admission, { name: task.name, data: encodeData(data) }, {}, options)
}

interface Content {
  readonly name: string
  readonly data: string | undefined
  readonly uniqueKey?: string | undefined
  readonly membership?: Membership | undefined
}

function address(
  admission: Admission,
  { name, data, uniqueKey, membership }: Content,
  statics: TaskOptions,
  options: PushOptions | undefined,
): Addressed {
  const { connection, queue, tries, backoff, timeout } = policyOf(statics, options)
  const payload = writePayload(data, { backoff, timeout, ...membership })
  checkSize(name, uniqueKey === undefined ? payload : payload + uniqueKey, admission.maxPayloadBytes())
  const delay = delayOf(options?.delay)
  return { connection, message: { id: crypto.randomUUID(), name, queue, payload, delay, tries, uniqueKey } }
}

function encodeData(data: unknown): string | undefined {
  return data === undefined ? undefined : codec.encode(data)
}

function checkSize(name: string, stored: string, limit: number): void {
  // No character takes more than three bytes, so most payloads need no counting.
  if (stored.length * 3 <= limit || Buffer.byteLength(stored) <= limit) return
  throw new QueueError(
    'E_JOB_TOO_LARGE',
    `${name} takes ${Buffer.byteLength(stored)} bytes, and the limit is ${limit}. ` +
      'Store the data elsewhere and queue a reference to it, or raise config.queue.maxPayloadBytes.',
  )
}

function uniqueKeyOf(job: Job<unknown>, name: string): string | undefined {
  const id: unknown = job.uniqueId?.()
  if (id === undefined) return undefined
  if (typeof id === 'string') return JSON.stringify([name, id])
  throw new QueueError('E_JOB_INVALID', `${name}.uniqueId() must return a string, not ${show(id)}.`)
}

const rebuildable = new WeakSet<JobClass>()

/** A constructor that takes something other than the data would fail, or lose it, only later and in the worker. */
function checkRebuildable(Class: JobClass, name: string, data: string | undefined): void {
  const stored = data === undefined ? undefined : codec.decode(data)
  const expected = encodeData(stored)
  let cause: unknown
  try {
    if (encodeData(new Class(stored as never).data) === expected) return void rebuildable.add(Class)
  } catch (error) {
    cause = error
  }
  throw new QueueError(
    'E_JOB_INVALID',
    `A worker makes this job with new ${name}(data), which ${cause ? `throws (${messageOf(cause)})` : 'changes the data'}. ` +
      'Let the constructor take the data as it is, and move the rest to a static method.',
    cause ? { cause } : undefined,
  )
}
