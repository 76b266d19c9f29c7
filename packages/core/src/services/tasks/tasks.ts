import type { Application } from '../../runtime/application/application.ts'
import { token } from '../../runtime/container/key.ts'
import { ContainerError } from '../../runtime/errors.ts'
import { optionalService } from '../../runtime/facade/services.ts'
import type { Duration } from '../../runtime/time/duration.ts'
import type { ExponentialBackoff } from './backoff.ts'

/** Work that a package such as mail hands to the queue, without depending on the queue package. */
export interface Task<Data = unknown> {
  /** The stored name of its jobs, such as `'facade:mail'`. It must stay the same between releases. */
  readonly name: string
  handle(data: Data, context: TaskContext): unknown
  /** Runs once, after the last attempt. */
  failed?(data: Data, error: Error): unknown
}

export interface TaskContext {
  /** From 1. */
  readonly attempt: number
  readonly signal: AbortSignal
  /** Fails the job for good, with no further attempt. */
  readonly fail: (error: Error) => void
  /** If this attempt throws, the next one waits at least so long. It still counts as one of the job's tries. */
  readonly delayRetry?: (delay: Duration) => void
}

/** Where, when and how often a task runs. */
export interface TaskOptions {
  connection?: string | undefined
  queue?: string | undefined
  delay?: Duration | Date | undefined
  /** From 1 to 2,097,151. A lower number goes first, and a job with none before all. */
  priority?: number | undefined
  tries?: number | undefined
  /** The wait before each retry. The last of a list repeats, and `{ exponential: '1s', max: '10m' }` doubles. */
  backoff?: Duration | readonly Duration[] | ExponentialBackoff | undefined
  timeout?: Duration | undefined
}

/** What other packages need of a queue. `@facade/queue` provides it. */
export interface TaskQueue {
  pushTask<Data>(task: Task<Data>, data: Data, options?: TaskOptions): Promise<unknown>
}

export const QUEUE_HINT =
  'Install @facade/queue and add QueueServiceProvider to the providers of createApp().'
const bindingFor = (name: string) => `task:${name}`

/** Also the key behind the `Queue` facade, so that `Queue.fake()` catches tasks too. */
export const queueKey = token.for<TaskQueue>('queue', { hint: QUEUE_HINT })

/** Tells this application's workers about a task. Call it in a provider's `register()`. */
export function registerTask<Data>(app: Application, task: Task<Data>): void {
  app.instance(bindingFor(task.name), task)
}

/** The task that a worker runs for a stored name. */
export function findTask(app: Application, name: string): Task | undefined {
  const key = bindingFor(name)
  return app.bound(key) ? app.make<Task>(key) : undefined
}

/** Queues a task on the current application's queue. The data goes through the codec. */
export async function pushTask<Data>(task: Task<Data>, data: Data, options?: TaskOptions): Promise<void> {
  const queue = optionalService(queueKey)
  if (!queue)
    throw new ContainerError('E_BINDING_MISSING', `There is no queue for '${task.name}'. ${QUEUE_HINT}`)
  await queue.pushTask(task, data, options)
}
