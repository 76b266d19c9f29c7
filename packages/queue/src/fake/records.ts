import { codec } from '@facade/core'
import {
  assertionError,
  assertNoneUnderWay,
  assertTally,
  currentApp,
  invalidArgument,
  matchesStored,
  show,
  verdictOf,
  type CallUnderWay,
} from '@facade/core/support'
import type { JobMessage } from '../contract.ts'
import { checkInteger } from '../jobs/checks.ts'
import { encryptionKeysOf } from '../jobs/encryption.ts'
import type { Job, JobClass } from '../jobs/job.ts'
import { classOf, rebuildJob } from '../jobs/message.ts'
import { contextDetailOf, payloadOfMessage, type Payload } from '../jobs/payload.ts'
import { isJobClass } from '../jobs/registry.ts'
import type { FakeBackend } from './backend.ts'
import type { Submission } from './connection.ts'
import { storedName, type JobType } from './selection.ts'

/** How a job was pushed. */
export interface PushDetails {
  readonly connection: string
  readonly queue: string
  /** In milliseconds. */
  readonly delay: number
  readonly tries: number
  /** Absent for a job that has none. */
  readonly priority?: number
  /** The fields of `Context` that it carries. Absent for a job that has none. */
  readonly context?: Record<string, unknown>
}

/** A task, such as a queued mail, as a fake shows it. */
export interface PushedTask<Data = unknown> {
  readonly name: string
  readonly data: Data
}

export interface PushedBatch {
  readonly id: string
  readonly name?: string | undefined
  readonly jobs: readonly Job<unknown>[]
  readonly allowFailures: boolean
  readonly onSuccess: Job<unknown> | undefined
  readonly onFailure: Job<unknown> | undefined
  readonly onFinish: Job<unknown> | undefined
}

/** What a fake shows for a job class, a task or a name. */
export type Pushed<Type extends JobType> =
  Type extends JobClass<infer J>
    ? J
    : Type extends { handle(data: infer Data, context: never): unknown }
      ? PushedTask<Data>
      : { readonly data: unknown }

export type JobTest<Type extends JobType, Result = unknown> = (
  job: Pushed<Type>,
  details: PushDetails,
) => Result

/** A class matches any of its jobs. A job matches those of its class with the same data, which may hold matchers. */
export type ExpectedJob = JobClass | Job<unknown>

interface TaskUnderWay extends CallUnderWay {
  /** Matches the stored names of the tasks that this call may push. */
  readonly task: RegExp
}

interface Found {
  readonly message: JobMessage
  readonly submission: Submission
}

export interface Search<Type extends JobType> {
  /** The kind of job to look for. If the key is absent, any job matches. */
  readonly type?: Type
  /** A test for the job, or how many there should be. */
  readonly filter?: JobTest<Type> | number | undefined
  /** A further condition, and the words that describe it in a failure message. */
  readonly where?: readonly [words: string, holds: (found: Found) => boolean]
  readonly expected?: number
}

/** Searches the jobs that a fake has caught, and asserts on them. */
export class Records {
  readonly #backend: FakeBackend
  readonly #verb: string
  readonly #fake: object

  constructor(fake: object, backend: FakeBackend, verb: string) {
    this.#fake = fake
    this.#backend = backend
    this.#verb = verb
  }

  /** The matching jobs as a worker would get them: rebuilt from their stored data. */
  jobs<Type extends JobType>(search: Search<Type>): Pushed<Type>[] {
    return this.#find(search).map(({ message }) => this.#rebuild(message) as Pushed<Type>)
  }

  assert<Type extends JobType>(search: Search<Type>): void {
    const { filter, where } = search
    const name = nameIn(search)
    if (name !== undefined && this.#find(search, this.#backend.letThrough).length > 0)
      throw assertionError(
        `${name} was ${this.#verb}, but it is not faked, so it went through. Add it to fake().`,
      )
    const words = [name ?? 'a job', where?.[0]]
    if (typeof filter === 'function') words.push('that passes the test')
    const count = typeof filter === 'number' ? filter : search.expected
    if (count !== undefined) {
      // A count is wrong while a push is pending. Other packages record theirs on the fake, and `Queue.bulk` on the
      // backend.
      const mayPushName = ({ task }: Partial<TaskUnderWay>) =>
        name === undefined || (task?.test(name) ?? true)
      for (const holder of [this.#fake, this.#backend]) assertNoneUnderWay<TaskUnderWay>(holder, mayPushName)
    }
    assertTally({
      subject: words.filter(Boolean).join(' '),
      verb: this.#verb,
      found: this.#find(search).length,
      expected: count === undefined ? undefined : checkInteger(count, 'A count', 0),
      happened: () => this.#find({}).map(describeFound),
    })
  }

  /** Asserts that a chain or a batch passes `holds`, or that exactly `expected` of them do. */
  assertGroup(
    kind: 'chain' | 'batch',
    words: string,
    holds: (submission: Submission) => unknown,
    expected?: number,
  ): void {
    const groups = this.#backend.submissions.filter((submission) => submission.kind === kind)
    assertTally({
      subject: `a ${kind}${words && ` ${words}`}`,
      verb: this.#verb,
      found: groups.filter(holds).length,
      expected,
      happened: () => [
        ...groups.map(({ messages }) => `a ${kind} of [${messages.map(describeMessage).join(', ')}]`),
        ...this.#find({ where: ['', ({ submission }) => submission.kind !== kind] }).map(describeFound),
      ],
    })
  }

  batchOf({ batch }: Submission): PushedBatch {
    const { id, name, jobs, allowFailures, callbacks } = batch!
    const rebuild = (message: JobMessage) => this.#rebuild(message) as Job<unknown>
    const [onSuccess, onFailure, onFinish] = [
      callbacks.onSuccess,
      callbacks.onFailure,
      callbacks.onFinish,
    ].map((message) => message && rebuild(message))
    return { id, name, jobs: jobs.map(rebuild), allowFailures, onSuccess, onFailure, onFinish }
  }

  #find<Type extends JobType>(search: Search<Type>, submissions = this.#backend.submissions): Found[] {
    const { filter, where } = search
    if (!['undefined', 'number', 'function'].includes(typeof filter))
      throw invalidArgument(`Expected a function that tests the job, or a count, not ${show(filter)}.`)
    const name = nameIn(search)
    if (isJobClass(search.type)) this.#backend.warnOfNamesake(search.type)
    const passes = ({ message, submission: { connection } }: Found) => {
      if (typeof filter !== 'function') return true
      const { queue, delay, tries, priority } = message
      const carried = contextDetailOf(payloadOf(message))
      const details = { connection, queue, delay, tries, ...(priority && { priority }), ...carried }
      return verdictOf(filter(this.#rebuild(message) as Pushed<Type>, details), filter)
    }
    return submissions
      .flatMap((submission) => submission.messages.map((message) => ({ message, submission })))
      .filter((found) => (name ?? found.message.name) === found.message.name)
      .filter((found) => (where?.[1](found) ?? true) && passes(found))
  }

  #rebuild(message: JobMessage): Job<unknown> | PushedTask {
    const target = this.#backend.find(message.name)
    const data = dataOf(message)
    return typeof target === 'function' ? rebuildJob(target, data) : { name: message.name, data }
  }
}

/**
 * The stored name to look for. A `type` that is `undefined`, as after a circular import, throws and does not mean any
 * job.
 */
function nameIn(search: { readonly type?: JobType }): string | undefined {
  return 'type' in search ? storedName(search.type!) : undefined
}

export function matchesJobs(expected: readonly ExpectedJob[], messages: readonly JobMessage[]): boolean {
  return (
    expected.length === messages.length &&
    expected.every((job, index) => {
      const message = messages[index]!
      if (isJobClass(job)) return storedName(job) === message.name
      return storedName(classOf(job)) === message.name && matchesStored(job.data, dataOf(message))
    })
  )
}

export function describeJobs(jobs: readonly ExpectedJob[]): string {
  const describe = (job: ExpectedJob) =>
    isJobClass(job) ? storedName(job) : withData(storedName(classOf(job)), job.data)
  return `[${jobs.map(describe).join(', ')}]`
}

function payloadOf(message: JobMessage): Payload {
  return payloadOfMessage(message, encryptionKeysOf(currentApp()))
}

function dataOf(message: JobMessage): unknown {
  return codec.unpack(payloadOf(message).data)
}

function withData(name: string, data: unknown): string {
  return data === undefined ? name : `${name} ${show(data)}`
}

function describeMessage(message: JobMessage): string {
  return withData(message.name, dataOf(message))
}

function describeFound({ message, submission: { kind, messages } }: Found): string {
  const details = [
    kind === 'immediate' ? 'synchronously' : `queue ${show(message.queue)}`,
    message.delay > 0 && `after ${message.delay / 1000} s`,
    message.priority && `priority ${message.priority}`,
    kind === 'chain' && `step ${messages.indexOf(message) + 1} of a chain of ${messages.length}`,
    kind === 'batch' && 'in a batch',
  ]
  return `${describeMessage(message)} (${details.filter(Boolean).join(', ')})`
}
