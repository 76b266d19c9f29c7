import { ApplicationError, token, type Application } from '@facade/core'
import {
  checkOptions,
  followMocks,
  invalidArgument,
  queueKey,
  registerTask,
  show,
} from '@facade/core/support'
import { Lazy } from 'internal-lazy'
import type { QueueBackend } from '../dispatch/backend.ts'
import { currentFakeBackend } from '../dispatch/bus.ts'
import { fakeBackendFor } from '../dispatch/fake-backends.ts'
import type { Job, JobContext } from '../jobs/job.ts'
import { classOf, encodeJob, encodeTask, type EncodedJob } from '../jobs/message.ts'
import { registryOf, RESERVED_PREFIX } from '../jobs/registry.ts'
import type { Scheduler, SchedulerLoop } from './scheduler.ts'
import { defineTask, invalidTask, SCHEDULE_OPTIONS, type ScheduleOptions, type Task } from './task.ts'
import { encodeTick } from './ticks.ts'

const queueing = new Lazy(() => import('./queueing.ts'))

export const scheduleKey = token.for<TaskSchedule>('queue.schedule', {
  hint: "Add QueueServiceProvider, from '@facade/queue', to the providers of createApp().",
})

/** A task, as `Schedule.list()` shows it. It has either `cron` and `timezone`, or `every`. */
export interface ScheduledTask {
  readonly name: string
  readonly next: Date
  readonly cron?: string
  readonly timezone?: string
  readonly every?: number | string
  readonly connection: string
  readonly queue: string
  readonly overlap: boolean
}

/** What one application has scheduled. */
export interface ScheduleState {
  readonly app: Application
  readonly backend: QueueBackend
  /** By name. */
  readonly tasks: Map<string, Task>
  readonly schedulers: Set<Scheduler>
}

/** What the `Schedule` facade stands for. */
export class TaskSchedule {
  static {
    followMocks(scheduleKey, [{ Class: this, clone: (schedule: TaskSchedule) => new this(schedule.#state) }])
  }

  readonly #state: ScheduleState

  /** @internal */
  constructor(state: ScheduleState) {
    this.#state = state
  }

  /**
   * Queues a job again and again. Call it in a provider's `boot()`.
   *
   * @example
   * Schedule.job(new SendDigest(), { cron: '0 8 * * 1-5', timezone: 'Europe/Berlin' })
   */
  job(job: Job<unknown>, options: ScheduleOptions): void {
    checkOptions(options, SCHEDULE_OPTIONS)
    const name = options?.name ?? this.#state.backend.storedNameOf(classOf(job))
    const task = defineTask(name, { ...options }, currentFakeBackend, (backend, push) =>
      encodeJob(backend, job, { ...push, debounce: false }),
    )
    this.#add(task)
  }

  /**
   * Has a worker call a function again and again. Each run is a job with this name.
   *
   * @example
   * Schedule.call('warm-prices', warmPrices, { every: '10m' })
   */
  call(
    name: string,
    callback: (context: JobContext) => unknown,
    options: ScheduleOptions & { name?: undefined },
  ): void {
    checkOptions(options, SCHEDULE_OPTIONS)
    const { app } = this.#state
    if (typeof callback !== 'function')
      throw invalidArgument(`Schedule.call() takes a name and a function, not ${show(callback)}.`)
    const work = { name, handle: (_: unknown, context: unknown) => callback(context as JobContext) }
    const task = defineTask(
      name,
      { ...options },
      () => fakeBackendFor(queueKey),
      (backend, push) => encodeTask(backend, work, undefined, push),
    )
    if (name.startsWith(RESERVED_PREFIX) || registryOf(app).find(name))
      throw invalidTask(name, 'That name is taken by a job. Choose another.')
    if ((options.name ?? name) !== name)
      throw invalidTask(name, 'Its name is the first argument, and no option.')
    this.#add(task)
    registerTask(app, work)
  }

  /**
   * Queues no more ticks of a task from this process, and says whether there was one. Jobs that are already queued still run.
   *
   * @example
   * Schedule.remove('warm-prices')
   */
  remove(name: string): boolean {
    if (typeof name !== 'string')
      throw invalidArgument(`Schedule.remove() takes a task's name, not ${show(name)}.`)
    return this.#state.tasks.delete(name)
  }

  /** The tasks, the one that is due next first. */
  list(): ScheduledTask[] {
    const { tasks, backend } = this.#state
    const now = Date.now()
    const listed = [...tasks.values()].map((task) => {
      const { name, times, overlap } = task
      const { connection, message } = task.encode(backend)
      const place = { connection: backend.resolveName(connection), queue: message.queue }
      return { name, next: new Date(times.next(now)), ...times.rule, ...place, overlap }
    })
    return listed.sort((a, b) => a.next.getTime() - b.next.getTime())
  }

  /**
   * Queues the tasks as they come due. Any number of servers may do so: each tick is queued once.
   * `facade-queue work` calls this.
   */
  async start(): Promise<Scheduler> {
    const { app, schedulers } = this.#state
    if (app.state === 'stopping' || app.state === 'closed')
      throw new ApplicationError(
        'E_APPLICATION_CLOSED',
        'Cannot start the schedule: the application is shutting down.',
      )
    let loop: SchedulerLoop | undefined
    const stop = async () => {
      await queueing.use(() => loop?.stop())
      schedulers.delete(scheduler)
    }
    const scheduler = { stop, [Symbol.asyncDispose]: stop }
    // Before the wait, so that a shutdown which begins meanwhile stops this scheduler too.
    schedulers.add(scheduler)
    await queueing.use(({ startLoop }) => (loop = startLoop(this.#state)))
    return scheduler
  }

  /**
   * Queues each task that came due in the last minute, or that has missed a tick, and gives their names. It is for tests,
   * and for a platform that calls your application every minute. Rejects with the first failure, after all are tried.
   */
  async runDue(): Promise<string[]> {
    const now = Date.now()
    return queueing.use(({ queueDue }) => queueDue(this.#state, now))
  }

  /** @internal The job of a tick at this instant, for `facade-queue run`. */
  encodeRun(name: string): EncodedJob | undefined {
    const task = this.#state.tasks.get(name)
    return task && encodeTick(this.#state.backend, task, Date.now())
  }

  #add(task: Task): void {
    const { tasks, backend } = this.#state
    if (tasks.has(task.name))
      throw invalidTask(task.name, 'Another task has that name. Give each its own, with { name }.')
    // Made once now, so that a job which cannot be queued stops the start, and not a tick at night.
    backend.resolveName(task.encode(backend).connection)
    tasks.set(task.name, task)
  }
}
