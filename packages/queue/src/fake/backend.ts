import { Context, type Key } from '@facade/core'
import {
  assertionError,
  currentApp,
  findTask,
  isSameClass,
  optionalService,
  queueKey,
  realTimers,
  resolveService,
  show,
  warnOnce,
  type Task,
} from '@facade/core/support'
import { FALLBACK_CONNECTION, payloadLimitOf } from '../config.ts'
import type { JobMessage, QueueConnection } from '../contract.ts'
import { backendKey } from '../dispatch/app-backend.ts'
import type { QueueBackend } from '../dispatch/backend.ts'
import { findBatch, type Batch } from '../dispatch/batch.ts'
import { busKey } from '../dispatch/bus.ts'
import { fakeBackendFor, outlivedBackendFor } from '../dispatch/fake-backends.ts'
import { encryptionKeysOf, type EncryptionKeys } from '../jobs/encryption.ts'
import type { JobClass } from '../jobs/job.ts'
import { JobRegistry, nameOf, registryOf } from '../jobs/registry.ts'
import { checkWorkOptions, notifyOfStop, type Worker, type WorkOptions } from '../worker/options.ts'
import type { JobEnvironment } from '../worker/run.ts'
import { RecordingConnection, type Submission } from './connection.ts'
import { selectionOf, type FakedJobs } from './selection.ts'

const realBackend = () => resolveService(backendKey)

/**
 * Accepts and refuses jobs as the application's backend does, and keeps them in memory, where nothing runs them.
 *
 * The backends of `Queue.fake()` and `Bus.fake()` use each other's members. Those are not `#private`, because the two
 * may come from different copies of this package.
 */
export class FakeBackend implements QueueBackend, JobEnvironment {
  readonly submissions: Submission[] = []
  /** The jobs that a partial fake passed on to the real queue. An assertion must not say that they were not pushed. */
  readonly letThrough: Submission[] = []
  readonly immediate = new RecordingConnection(FALLBACK_CONNECTION, 'immediate', this.submissions)
  readonly #connections = new Map<string, RecordingConnection>()
  readonly classes = new JobRegistry()
  readonly #tasks = new Map<string, Task>()
  readonly selects: ((name: string) => boolean) | undefined
  readonly #otherKey: Key

  /** Jobs that are not selected go to the fake of `otherKey` if that selects them, and else to the real queue. */
  constructor(jobs: FakedJobs | undefined, otherKey: Key) {
    this.selects = selectionOf(jobs)
    this.#otherKey = otherKey
  }

  get connections(): RecordingConnection[] {
    return [this.immediate, ...this.#connections.values()]
  }

  storedNameOf(Class: JobClass): string {
    const app = currentApp()
    const listed = app && registryOf(app)
    // As on a worker, the class in `config.queue.jobs` is the one that runs. With no application, the newest copy runs.
    const toRun = listed?.find(listed.require(Class)) ?? Class
    if (!listed) this.warnOfNamesake(Class)
    this.#otherFake()?.classes.add(toRun)
    return this.classes.add(toRun)
  }

  /** A fake knows jobs by their stored names, as a worker does, and so cannot tell two of one name apart. */
  warnOfNamesake(Class: JobClass): void {
    const name = nameOf(Class)
    if (!isSameClass(this.classes.find(name) ?? Class, Class, 'jobName'))
      warnOnce(`Two jobs are named ${show(name)}, and count as one. Give each its own static jobName.`)
  }

  registerTask(task: Task<never>): void {
    this.#tasks.set(task.name, task as Task)
  }

  maxPayloadBytes(): number {
    return payloadLimitOf(currentApp())
  }

  encryptionKeys(): EncryptionKeys {
    return encryptionKeysOf(currentApp())
  }

  resolveName(connection: string | undefined): string {
    return optionalService(backendKey)?.resolveName(connection) ?? connection ?? FALLBACK_CONNECTION
  }

  /** A chain or a batch with one faked job in it is faked whole, so that the faked job cannot run for real. */
  route(connection: string | undefined, messages: readonly JobMessage[]): QueueConnection {
    const fake = this.#fakeThatSelects(messages)
    if (fake) return fake.ownConnection(connection)
    return this.#letThrough(realBackend().open(connection), {
      kind: 'push',
      connection: this.resolveName(connection),
      messages,
    })
  }

  destinationOf(connection: string | undefined, message: JobMessage): QueueConnection {
    return this.#fakeThatSelects([message])?.ownConnection(connection) ?? realBackend().open(connection)
  }

  routeImmediate(message: JobMessage): QueueConnection {
    const fake = this.#fakeThatSelects([message])
    if (fake) return fake.immediate
    return this.#letThrough(realBackend().routeImmediate(), {
      kind: 'immediate',
      connection: FALLBACK_CONNECTION,
      messages: [message],
    })
  }

  checkRealAddition(messages: readonly JobMessage[]): void {
    const faked = messages.find((message) => this.#fakeThatSelects([message]))
    if (faked)
      throw assertionError(
        `${faked.name} is faked, so it cannot join a batch that is not. Fake the job that adds it too.`,
      )
    for (const fake of this.#bothFakes())
      fake.letThrough.push({ kind: 'push', connection: this.resolveName(undefined), messages })
  }

  open(connection: string | undefined): QueueConnection {
    return this.selects ? realBackend().open(connection) : this.ownConnection(connection)
  }

  connectionOfJob(id: string, connection: string | undefined): QueueConnection | undefined {
    return this.#bothFakes()
      .find(({ submissions }) => submissions.some(({ messages }) => messages.some((job) => job.id === id)))
      ?.ownConnection(connection)
  }

  async findBatch(id: string, connection: string | undefined): Promise<Batch | undefined> {
    for (const fake of this.#bothFakes()) {
      const batch = await findBatch(id, fake.ownConnection(connection).batches)
      if (batch) return batch
    }
    const isAllFaked = this.#bothFakes().some((fake) => !fake.selects)
    return isAllFaked ? undefined : optionalService(backendKey)?.findBatch(id, connection)
  }

  /**
   * Gives an idle worker, so that one that the application starts at boot does not run the jobs that the fake has
   * caught.
   */
  async work(options: WorkOptions): Promise<Worker> {
    if (this.selects) return realBackend().work(options)
    this.resolveName(options.connection)
    if (checkWorkOptions(options).stopWhenEmpty)
      realTimers.setImmediate(() => void notifyOfStop(options, 'empty'))
    const stop = async () => {}
    return { stop, [Symbol.asyncDispose]: stop }
  }

  find(name: string): JobClass | Task | undefined {
    const app = currentApp()
    return this.classes.find(name) ?? this.#tasks.get(name) ?? (app && findTask(app, name))
  }

  scope<Result>(callback: () => Result): Result {
    const app = currentApp()
    return app ? app.scope(callback) : Context.run({}, callback)
  }

  #otherFake(): FakeBackend | undefined {
    return fakeBackendFor(this.#otherKey) as FakeBackend | undefined
  }

  #bothFakes(): FakeBackend[] {
    const other = this.#otherFake()
    return other ? [this, other] : [this]
  }

  #fakeThatSelects(messages: readonly JobMessage[]): FakeBackend | undefined {
    // Only `Queue.fake()` catches tasks, such as queued mail, so `Bus.fake()` is not asked about them.
    const hasTask = messages.some(({ name }) => this.#tasks.has(name))
    const outlived = (hasTask ? [queueKey] : [queueKey, busKey]).map(outlivedBackendFor) as (
      | FakeBackend
      | undefined
    )[]
    return [...(hasTask ? [this] : this.#bothFakes()), ...outlived].find(
      (fake) => fake && (!fake.selects || messages.some(({ name }) => fake.selects!(name))),
    )
  }

  #letThrough(target: QueueConnection, submission: Submission): QueueConnection {
    for (const fake of this.#bothFakes()) fake.letThrough.push(submission)
    return target
  }

  ownConnection(connection: string | undefined): RecordingConnection {
    const name = this.resolveName(connection)
    if (!this.#connections.has(name))
      this.#connections.set(name, new RecordingConnection(name, 'push', this.submissions))
    return this.#connections.get(name)!
  }
}
