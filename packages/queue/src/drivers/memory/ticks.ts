import type { JobMessage, TaskNote, TaskRecord, Tick, TickResult } from '../../contract.ts'

/** The recent ticks of each task, for the connections that live in one process. */
export class MemoryTicks {
  readonly #byTask = new Map<string, Set<number>>()
  readonly #notes = new Map<string, TaskNote>()

  read(task: string): TaskRecord {
    const known = this.#byTask.get(task)
    return { lastTick: known && Math.max(...known), note: this.#notes.get(task) }
  }

  note(task: string, note: TaskNote): void {
    this.#notes.set(task, note)
  }

  async pushOnce(
    message: JobMessage,
    { task, at, keepFor }: Tick,
    push: (messages: JobMessage[]) => Promise<string[]>,
  ): Promise<TickResult> {
    const known = this.#byTask.get(task) ?? new Set()
    if (known.has(at)) return 'repeated'
    // A tick that is far ahead of the clock dates from before the clock was set back.
    for (const other of known) if (other < at - keepFor || other > Date.now() + keepFor) known.delete(other)
    this.#byTask.set(task, known.add(at))
    const [id] = await push([message])
    return id === message.id ? 'queued' : 'skipped'
  }
}
