import { AsyncResource } from 'node:async_hooks'
import { onTimeTravel, report, show, startTimer, waitFor, type Timer } from '@facade/core/support'
import type { Absence } from './make-up.ts'
import type { Task } from './task.ts'
import { isTransient, MAX_LATENESS } from './ticks.ts'
import { instantsBetween } from './times.ts'

/** Queues the tasks as they come due, until it is stopped or its application shuts down. */
export interface Scheduler extends AsyncDisposable {
  /** Queues no more. Jobs that it has queued are not affected. */
  stop(): Promise<void>
}

/** The clock can be set and a machine can sleep without a timer noticing. This is also the wait before a retry. */
const MAX_SLEEP = 1000

/** For the sync connection, where queueing a tick runs its job. Calls to other connections time out sooner. */
const MAX_STOP_WAIT = 25_000

/** What a scheduler asks of its schedule. */
export interface TickSource {
  tasks(): Iterable<Task>
  queueTick(task: Task, at: number): Promise<unknown>
  makeUp(task: Task, absence: Absence, queue: (ticks: readonly number[]) => void): Promise<void>
}

interface Progress {
  next: number
  /** Set while the ticks after this instant are to be worked out from the connection's record of the task. */
  absentFrom: number | undefined
  isReading: boolean
  /** The instants that the connection did not take, and why. */
  readonly refused: Map<number, unknown>
  isFailing: boolean
}

export class SchedulerLoop {
  readonly #source: TickSource
  /** Weak, so that a task that is removed takes its progress with it. */
  readonly #progress = new WeakMap<Task, Progress>()
  readonly #calls = new Set<Promise<void>>()
  readonly #stopWatchingTime: () => void
  /** Bound, so that it runs in the scheduler's async context, and not in that of a test which travels. */
  readonly #wake = AsyncResource.bind(() => this.#queueDue())
  #lastTime = Date.now()
  #timer: Timer | undefined
  #stopping: Promise<void> | undefined

  constructor(source: TickSource) {
    this.#source = source
    this.#stopWatchingTime = onTimeTravel(this.#wake)
    this.#wake()
  }

  stop(): Promise<void> {
    return (this.#stopping ??= this.#stop())
  }

  async #stop(): Promise<void> {
    this.#stopWatchingTime()
    this.#timer?.cancel()
    await waitFor(this.#idle(), { timeout: MAX_STOP_WAIT })
    for (const task of this.#source.tasks())
      for (const [at, error] of this.#progress.get(task)?.refused ?? []) reportDropped(task, at, error)
  }

  /** A call that reads a task's record may go on to queue ticks. */
  async #idle(): Promise<void> {
    while (this.#calls.size > 0) await Promise.all(this.#calls)
  }

  #queueDue(): void {
    this.#timer?.cancel()
    const now = Date.now()
    let wait = MAX_SLEEP
    for (const task of this.#source.tasks()) {
      const progress = this.#progress.get(task) ?? this.#begin(task, now)
      // The clock was set back. The connection knows which ticks it has had.
      if (now < this.#lastTime) progress.next = task.times.next(now - 1)
      for (const at of [...takeRefused(task, progress, now), ...takeDue(task, progress, now)])
        this.#queue(task, progress, at)
      if (progress.absentFrom !== undefined && !progress.isReading)
        this.#makeUp(task, progress, progress.absentFrom, now)
      if (progress.next > now) wait = Math.min(wait, progress.next - now)
    }
    this.#lastTime = now
    this.#timer = startTimer(this.#wake, wait, 'either')
  }

  #begin(task: Task, now: number): Progress {
    const next = task.times.next(now)
    const progress = { next, absentFrom: now, isReading: false, refused: new Map(), isFailing: false }
    this.#progress.set(task, progress)
    return progress
  }

  #makeUp(task: Task, progress: Progress, from: number, now: number): void {
    progress.isReading = true
    const call = this.#source.makeUp(task, { from, now, period: 0 }, (ticks) => {
      Object.assign(progress, { next: task.times.next(now), absentFrom: undefined, isReading: false })
      for (const at of [...ticks, ...takeDue(task, progress, Date.now())]) this.#queue(task, progress, at)
    })
    this.#track(
      call.catch((error: unknown) => {
        progress.isReading = false
        if (isTransient(error)) {
          // Set again if only the note failed, without which the next restart could lose a tick.
          progress.absentFrom ??= from
          return reportFailing(task, progress, error)
        }
        // Asking again would not help, and must not hold up the ticks to come.
        Object.assign(progress, { next: task.times.next(now), absentFrom: undefined })
        report(`The task ${show(task.name)} has failed.`, error)
      }),
    )
  }

  /** Does not wait for the tick before, so that a slow call delays no other. */
  #queue(task: Task, progress: Progress, at: number): void {
    const call = this.#source.queueTick(task, at).then(
      () => void (progress.isFailing = false),
      (error: unknown) => {
        if (!isTransient(error))
          return report(`The task ${show(task.name)} has failed.`, error, { at: new Date(at) })
        reportFailing(task, progress, error)
        progress.refused.set(at, error)
      },
    )
    this.#track(call)
  }

  #track(call: Promise<void>): void {
    this.#calls.add(call)
    void call.finally(() => this.#calls.delete(call))
  }
}

/** The ticks that have come due. After a long jump of the clock, only the connection knows which are still owed. */
function takeDue({ times }: Task, progress: Progress, now: number): number[] {
  const after = progress.next - 1
  if (after < now - MAX_LATENESS) progress.absentFrom ??= after
  if (progress.absentFrom !== undefined || after >= now) return []
  progress.next = times.next(now)
  return instantsBetween(times, after, now)
}

/** The ticks to try again, the oldest first. One that only `catchUp` keeps is checked against the task's last tick first. */
function takeRefused(task: Task, progress: Progress, now: number): number[] {
  const instants: number[] = []
  for (const [at, error] of progress.refused) {
    if (now - at < MAX_LATENESS) instants.push(at)
    else if (now - at <= task.catchUp && task.times.next(at) > now) progress.absentFrom ??= at - 1
    else reportDropped(task, at, error)
  }
  progress.refused.clear()
  return instants.sort((a, b) => a - b)
}

function reportFailing({ name }: Task, progress: Progress, error: unknown): void {
  if (!progress.isFailing) report(`The task ${show(name)} cannot be queued yet.`, error)
  progress.isFailing = true
}

function reportDropped({ name }: Task, at: number, error: unknown): void {
  report(`This server has given up on a tick of the task ${show(name)}.`, error, { at: new Date(at) })
}
