import type { Statements } from './statements.ts'

const STEP = 1000

const MAKE_READY = `
  UPDATE job SET state = 'waiting', delay_ms = 0
  WHERE queue = $1 AND id = ANY(ARRAY(
    SELECT id FROM job WHERE queue = $1 AND state = 'delayed' AND process_at_ms <= $2
    ORDER BY process_at_ms LIMIT ${STEP} FOR UPDATE))`

/**
 * Each of BullMQ's fetches first makes all delayed jobs ready that are due. With tens of thousands, that outlasts the
 * time-out and is undone, every time. So after a fetch has failed, they are made ready in steps before the next.
 */
export class DueJobs {
  readonly #statements: Statements
  /** The queues on which a fetch has failed, with the steps that are under way. */
  readonly #behind = new Map<string, Promise<void> | undefined>()

  constructor(statements: Statements) {
    this.#statements = statements
  }

  async fetch<Result>(queue: string, fetch: () => Promise<Result>): Promise<Result> {
    try {
      if (this.#behind.has(queue)) await this.#catchUp(queue)
      return await fetch()
    } catch (error) {
      if (this.#statements.wasSent(error) && !this.#behind.has(queue)) this.#behind.set(queue, undefined)
      throw error
    }
  }

  /** Ends each catch-up after its current statement. */
  stop(): void {
    this.#behind.clear()
  }

  #catchUp(queue: string): Promise<void> {
    const steps = this.#behind.get(queue) ?? this.#takeSteps(queue)
    this.#behind.set(queue, steps)
    return steps
  }

  async #takeSteps(queue: string): Promise<void> {
    try {
      while (this.#behind.has(queue)) {
        const { rowCount } = await this.#statements.run(MAKE_READY, [queue, Date.now()])
        if (rowCount !== STEP) this.#behind.delete(queue)
      }
    } finally {
      if (this.#behind.has(queue)) this.#behind.set(queue, undefined)
    }
  }
}
