// The two ways in which ticks are queued. They load on first use, as only a worker needs them.

import { report, show, withoutContext, withoutHolding } from '@facade/core/support'
import type { TickResult } from '../contract.ts'
import type { QueueBackend } from '../dispatch/backend.ts'
import { makeUpTicks } from './make-up.ts'
import type { ScheduleState } from './schedule.ts'
import { SchedulerLoop, type TickSource } from './scheduler.ts'
import type { Task } from './task.ts'
import { isTransient, queueTick } from './ticks.ts'

/** How often `runDue` is meant to be called. */
const MINUTE = 60_000

export function startLoop(state: ScheduleState): SchedulerLoop {
  const source: TickSource = {
    tasks: () => state.tasks.values(),
    queueTick: (task, at) => queueUnlessRemoved(state, task, at),
    makeUp: async (task, absence, queue) => makeUpTicks(backendOf(state, task), task, absence, queue),
  }
  return withoutHolding(() => withoutContext(() => state.app.run(() => new SchedulerLoop(source))))
}

export async function queueDue(state: ScheduleState, now: number): Promise<string[]> {
  const queued = new Set<string>()
  const failures: unknown[] = []
  for (const task of state.tasks.values()) {
    const fail = (error: unknown) => {
      if (failures.push(error) > 1) report(`The task ${show(task.name)} has failed.`, error)
    }
    const due: number[] = []
    const absence = { from: now, now, period: MINUTE }
    await makeUpTicks(backendOf(state, task), task, absence, (ticks) => due.push(...ticks)).catch(fail)
    for (const at of due) {
      try {
        if ((await queueUnlessRemoved(state, task, at)) === 'queued') queued.add(task.name)
      } catch (error) {
        fail(error)
        // The next call makes up for this tick, unless a later one has been queued.
        if (isTransient(error)) break
      }
    }
  }
  if (failures.length > 0) throw failures[0]
  return [...queued]
}

async function queueUnlessRemoved(
  state: ScheduleState,
  task: Task,
  at: number,
): Promise<TickResult | undefined> {
  return state.tasks.get(task.name) === task ? queueTick(backendOf(state, task), task, at) : undefined
}

function backendOf(state: ScheduleState, task: Task): QueueBackend {
  return task.currentFake() ?? state.backend
}
