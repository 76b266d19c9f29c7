import { realTimers } from '@facade/core/support'
import type { Statements } from './statements.ts'

/** A check follows this many added jobs, or the first job after this many milliseconds. */
const CHECK_AFTER_JOBS = 200
const CHECK_INTERVAL = 10_000

/** Plans that were made for a table of this many rows suit any larger one. */
const LARGE_TABLE = 1000

const ifOutgrown = (table: string) => `
  SELECT relname FROM pg_class
  WHERE oid = '${table}'::regclass AND reltuples < ${LARGE_TABLE} AND pg_has_role(relowner, 'USAGE')
    AND EXISTS (SELECT FROM ${table} OFFSET 2 * reltuples + 100)`

const OUTGROWN_TABLES = ['job', 'job_dependency', 'dedup', 'facade_batches']
  .map(ifOutgrown)
  .join(' UNION ALL ')

/**
 * Runs `ANALYZE` as a backlog builds up. While Postgres takes a table for nearly empty, it picks plans that read the
 * whole queue for each job, and autovacuum takes a minute or more to correct that. Only a table's owner may analyze it.
 */
export class Statistics {
  readonly #statements: Statements
  #added = 0
  #dueAt = 0
  #checking: Promise<void> | undefined

  constructor(statements: Statements) {
    this.#statements = statements
  }

  noteAdded(jobs: number): void {
    this.#added += jobs
    if (this.#checking || (this.#added < CHECK_AFTER_JOBS && realTimers.now() < this.#dueAt)) return
    this.#added = 0
    this.#dueAt = realTimers.now() + CHECK_INTERVAL
    // An outage reaches the callers, and autovacuum makes up for any other failure.
    this.#checking = this.#analyzeOutgrown()
      .catch(() => {})
      .then(() => {
        this.#checking = undefined
        if (this.#added >= CHECK_AFTER_JOBS) this.noteAdded(0)
      })
  }

  /** Lets a process that adds a backlog and then shuts down finish its check. */
  async settled(): Promise<void> {
    while (this.#checking) await this.#checking
  }

  async #analyzeOutgrown(): Promise<void> {
    const { rows } = await this.#statements.run(OUTGROWN_TABLES)
    const tables = rows.map(({ relname }: { relname: string }) => relname)
    if (tables.length > 0) await this.#statements.run(`ANALYZE (SKIP_LOCKED) ${tables.join(', ')}`)
  }
}
