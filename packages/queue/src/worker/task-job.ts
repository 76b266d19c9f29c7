import type { Task, TaskContext } from '@facade/core/support'
import { Job, type JobContext } from '../jobs/job.ts'

type DelayRetry = NonNullable<TaskContext['delayRetry']>
type TaskJobClass = new (data: unknown, delayRetry: DelayRetry) => Job<unknown>

const classes = new WeakMap<Task, TaskJobClass>()

/** A task, such as a queued mail, as a job. Its class has the task's name, for middleware that reads that. */
export function jobOfTask(task: Task, data: unknown, delayRetry: DelayRetry): Job<unknown> {
  let Class = classes.get(task)
  if (!Class) classes.set(task, (Class = classOfTask(task)))
  return new Class(data, delayRetry)
}

function classOfTask(task: Task): TaskJobClass {
  class TaskJob extends Job<unknown> {
    readonly #delayRetry: DelayRetry

    constructor(data: unknown, delayRetry: DelayRetry) {
      super(data)
      this.#delayRetry = delayRetry
    }

    handle(context: JobContext): unknown {
      return task.handle(this.data, Object.assign(context, { delayRetry: this.#delayRetry }))
    }

    override failed(error: Error): unknown {
      return task.failed?.(this.data, error)
    }
  }
  return Object.defineProperty(TaskJob, 'name', { value: task.name })
}
