import type { Key } from '@facade/core'
import { currentApp, findTask, optionalService, resolveService, type Task } from '@facade/core/support'
import { findBatch, type Batch } from '../batch.ts'
import { brokerKey, FALLBACK_CONNECTION, payloadLimitOf, type Broker } from '../broker.ts'
import type { JobMessage, QueueConnection } from '../contract.ts'
import type { JobClass } from '../job.ts'
import { JobRegistry, registryOf } from '../registry.ts'
import type { Host } from '../run.ts'
import { standInFor } from '../stand-ins.ts'
import { checkWorkOptions, type Worker, type WorkOptions } from '../worker.ts'
import { RecordingConnection, type Submission } from './connection.ts'
import { selectionOf, type FakedJobs } from './selection.ts'

const real = () => resolveService(brokerKey)

/** Accepts and refuses jobs as the application's broker does, and keeps them in memory, where nothing runs them. */
export class FakeBroker implements Broker, Host {
  readonly submissions: Submission[] = []
  /** What went to the real queue, so that no assertion says that it was not pushed. */
  readonly letThrough: Submission[] = []
  readonly #immediate = new RecordingConnection(FALLBACK_CONNECTION, 'immediate', this.submissions)
  readonly #connections = new Map<string, RecordingConnection>()
  readonly #classes = new JobRegistry()
  readonly #tasks = new Map<string, Task>()
  readonly #selects: ((name: string) => boolean) | undefined
  readonly #otherKey: Key

  /** Jobs that are not selected go to the fake of `otherKey` if that selects them, and else to the real queue. */
  constructor(jobs: FakedJobs | undefined, otherKey: Key) {
    this.#selects = selectionOf(jobs)
    this.#otherKey = otherKey
  }

  get connections(): RecordingConnection[] {
    return [this.#immediate, ...this.#connections.values()]
  }

  admit(Class: JobClass): string {
    const app = currentApp()
    if (app) registryOf(app).require(Class)
    const other = this.#otherFake()
    if (other) other.#classes.add(Class)
    return this.#classes.add(Class)
  }

  introduce(task: Task<never>): void {
    this.#tasks.set(task.name, task as Task)
  }

  maxPayloadBytes(): number {
    return payloadLimitOf(currentApp())
  }

  resolveName(connection: string | undefined): string {
    return optionalService(brokerKey)?.resolveName(connection) ?? connection ?? FALLBACK_CONNECTION
  }

  /** A chain or a batch with one faked job in it is faked whole, so that this job cannot run. */
  route(connection: string | undefined, messages: readonly JobMessage[]): QueueConnection {
    const catcher = this.#catcherOf(messages)
    if (catcher) return catcher.#own(connection)
    return this.#letThrough(real().open(connection), {
      kind: 'push',
      connection: this.resolveName(connection),
      messages,
    })
  }

  routeImmediate(message: JobMessage): QueueConnection {
    const catcher = this.#catcherOf([message])
    if (catcher) return catcher.#immediate
    return this.#letThrough(real().routeImmediate(), {
      kind: 'immediate',
      connection: FALLBACK_CONNECTION,
      messages: [message],
    })
  }

  open(connection: string | undefined): QueueConnection {
    return this.#selects ? real().open(connection) : this.#own(connection)
  }

  async findBatch(id: string, connection: string | undefined): Promise<Batch | undefined> {
    for (const fake of this.#bothFakes()) {
      const batch = await findBatch(id, fake.#own(connection).batches)
      if (batch) return batch
    }
    const isAllFaked = this.#bothFakes().some((fake) => !fake.#selects)
    return isAllFaked ? undefined : optionalService(brokerKey)?.findBatch(id, connection)
  }

  /** An application may start a worker at boot. It must not run what the fake has caught. */
  async work(options: WorkOptions): Promise<Worker> {
    if (this.#selects) return real().work(options)
    this.resolveName(options.connection)
    checkWorkOptions(options)
    const stop = async () => {}
    return { stop, [Symbol.asyncDispose]: stop }
  }

  find(name: string): JobClass | Task | undefined {
    const app = currentApp()
    return this.#classes.find(name) ?? this.#tasks.get(name) ?? (app && findTask(app, name))
  }

  scope<Result>(callback: () => Result): Result {
    const app = currentApp()
    return app ? app.scope(callback) : callback()
  }

  #otherFake(): FakeBroker | undefined {
    return standInFor(this.#otherKey) as FakeBroker | undefined
  }

  #bothFakes(): FakeBroker[] {
    const other = this.#otherFake()
    return other ? [this, other] : [this]
  }

  #catcherOf(messages: readonly JobMessage[]): FakeBroker | undefined {
    // Tasks are not for `Bus` to catch.
    const fakes = messages.some(({ name }) => this.#tasks.has(name)) ? [this] : this.#bothFakes()
    return fakes.find((fake) => !fake.#selects || messages.some(({ name }) => fake.#selects!(name)))
  }

  #letThrough(target: QueueConnection, submission: Submission): QueueConnection {
    for (const fake of this.#bothFakes()) fake.letThrough.push(submission)
    return target
  }

  #own(connection: string | undefined): RecordingConnection {
    const name = this.resolveName(connection)
    if (!this.#connections.has(name))
      this.#connections.set(name, new RecordingConnection(name, 'push', this.submissions))
    return this.#connections.get(name)!
  }
}
