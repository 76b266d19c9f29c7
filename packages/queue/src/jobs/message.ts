import { encodeContext, show, type Task, type TaskOptions } from '@facade/core/support'
import type { JobMessage } from '../contract.ts'
import { QueueError } from '../errors.ts'
import { delayOf, isName } from './checks.ts'
import { debounceOf, type Debounce } from './debounce.ts'
import type { EncryptionKeys } from './encryption.ts'
import type { Job, JobClass } from './job.ts'
import { encodeData, rewritePayload, writePayload, type Membership, type Payload } from './payload.ts'
import { policyOf } from './policy.ts'
import type { PushOptions } from './push-options.ts'
import { checkJob } from './rebuilding.ts'
import { isJobClass } from './registry.ts'
import { CHECK_DATA } from './schema.ts'
import { retryDeadlineOf, staticDelayOf } from './timing.ts'

/** A message, and the connection that it asks for. */
export interface EncodedJob {
  readonly connection: string | undefined
  readonly message: JobMessage
}

/** The checks of a job that depend on the application: whether its class is listed, its size limit and its keys. */
export interface JobRules {
  /** The stored name of a job class, or the error for one that may not be pushed. */
  storedNameOf(Class: JobClass): string
  maxPayloadBytes(): number
  encryptionKeys(): EncryptionKeys
}

export function classOf(job: Job<unknown>): JobClass {
  const Class: unknown = job?.constructor
  if (isJobClass(Class) && typeof job.handle === 'function') return Class
  const advice = isJobClass(job)
    ? `Pass new ${job.name}(data).`
    : 'Pass an instance of a class that extends Job and has handle().'
  throw new QueueError('E_JOB_INVALID', `${show(job)} is not a job. ${advice}`)
}

/** Makes a job from its stored data. `data` is set again, to undo what the constructor adds to it, such as a new time. */
export function rebuildJob(Class: JobClass, data: unknown): Job<unknown> {
  const job = new Class(data as never)
  Reflect.set(job, 'data', data)
  return job
}

export function encodeJob(
  rules: JobRules,
  job: Job<unknown>,
  options: PushOptions | undefined,
  membership?: Membership,
): EncodedJob {
  const Class = classOf(job)
  const name = rules.storedNameOf(Class)
  if (CHECK_DATA in job) (job[CHECK_DATA] as () => void)()
  const data = encodeData(job.data)
  checkJob(job, Class, name, data)
  const uniqueKey = uniqueKeyOf(job, name)
  if (uniqueKey !== undefined && membership) {
    throw new QueueError(
      'E_JOB_INVALID',
      `${name} has a uniqueId(), so it could be skipped, which a chain or a batch does not allow. Push it by itself.`,
    )
  }
  const retryUntil = retryDeadlineOf(job, name)
  const debounce = debounceOf(job, name, uniqueKey, options)
  return encode(
    rules,
    { name, data, uniqueKey, debounce, retryUntil, membership },
    Class as TaskOptions,
    options,
  )
}

export function encodeTask<Data>(
  rules: JobRules,
  task: Task<Data>,
  data: Data,
  options: TaskOptions | undefined,
): EncodedJob {
  if (!isName(task?.name) || typeof task.handle !== 'function')
    throw new QueueError('E_JOB_INVALID', `${show(task)} is not a task. It needs a name and handle().`)
  if ((options as PushOptions | undefined)?.debounce)
    throw new QueueError(
      'E_JOB_INVALID',
      `The task ${task.name} cannot be debounced, because it has no uniqueId().`,
    )
  return encode(rules, { name: task.name, data: encodeData(data) }, {}, options)
}

interface Content {
  readonly name: string
  readonly data: string | undefined
  readonly uniqueKey?: string | undefined
  readonly debounce?: Debounce | undefined
  readonly retryUntil?: number | undefined
  readonly membership?: Membership | undefined
}

function encode(
  rules: JobRules,
  { name, data, uniqueKey, debounce, retryUntil, membership }: Content,
  statics: TaskOptions,
  options: PushOptions | undefined,
): EncodedJob {
  const { connection, queue, priority, tries, backoff, timeout, keepResult } = policyOf(statics, options)
  const plain = writePayload(
    { backoff, timeout, retryUntil, keepResult, debounceKey: debounce?.key, ...membership },
    encodeContext(),
    data,
  )
  checkSize(name, uniqueKey === undefined ? plain : plain + uniqueKey, rules.maxPayloadBytes())
  const id = crypto.randomUUID()
  const keys = rules.encryptionKeys()
  const payload = keys.length === 0 ? plain : rewritePayload(JSON.parse(plain) as Payload, keys, { id, name })
  const delay = options?.delay === undefined ? staticDelayOf(statics) : delayOf(options.delay)
  const message = { id, name, queue, payload, delay, priority, tries, uniqueKey }
  if (!debounce) return { connection, message }
  const debounced = {
    delay: Math.max(delay, debounce.window),
    uniqueKey: undefined,
    debounceKey: debounce.key,
  }
  return { connection, message: { ...message, ...debounced } }
}

/** The size is taken before encryption, so that setting a key makes no job too large. */
export function checkSize(name: string, stored: string, limit: number): void {
  // A UTF-16 unit takes at most three bytes in UTF-8, so the bytes of most payloads need no counting.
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
