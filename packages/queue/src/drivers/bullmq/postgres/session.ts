import type { WorkerOptions } from 'bullmq'
import type { PostgresConnection, Schema } from 'internal-postgres'
import type { JobMessage } from '../../../contract.ts'
import { sha256 } from '../../../jobs/digest.ts'
import { Session, type Bullmq, type OpenWorker, type Removable, type StoredJob } from '../session.ts'
import { backendFactoryOf } from './backend.ts'
import { DueJobs } from './due-jobs.ts'
import { Listener } from './listener.ts'
import { Pushes } from './pushes.ts'
import { Statements } from './statements.ts'

/** An entry of an index holds about 2,700 bytes, of which a queue's name may take 600. */
const MAX_KEY_LENGTH = 500

/** One lookup for each id. With stale statistics, `id = ANY($2)` would read the whole queue. */
const jobsById = (lock = '') => `
  unnest($2::text[]) AS given, LATERAL (SELECT ctid, * FROM job WHERE queue = $1 AND id = given LIMIT 1 ${lock}) AS job`

const FIND_JOBS = `
  SELECT id, data, to_json(finished_at_ms) AS "finishedOn",
    CASE WHEN parent_id IS NOT NULL THEN jsonb_build_object('id', parent_id, 'queueKey', parent_queue) END AS parent
  FROM ${jobsById()}`

/** `$3` says whether the jobs to remove are finished ones. */
const IS_REMOVABLE = `(state IN ('failed', 'completed')) = $3`

/** For a job with no next step, unique id or scheduler, this does all that BullMQ's `remove` does, in half the time. */
const DELETE_PLAIN_JOBS = `
  DELETE FROM job WHERE ctid = ANY(ARRAY(
    SELECT ctid FROM ${jobsById('FOR UPDATE')}
    WHERE state <> 'active' AND ${IS_REMOVABLE} AND num_nonnulls(parent_id, dedup_id, scheduler_id) = 0))
  RETURNING id`

/** Each row is locked first, because BullMQ's `remove` would also delete a job that a worker is just taking. */
const REMOVE_JOBS = `
  SELECT id FROM ${jobsById('FOR UPDATE')}
  WHERE CASE WHEN scheduler_id IS NULL AND ${IS_REMOVABLE} THEN remove($1, id, false) > 0 END`

const REPLACE_PAYLOAD = `
  UPDATE job SET data = $4::jsonb WHERE queue = $1 AND id = $2 AND state = 'active' AND lock_token = $3 RETURNING id`

/** BullMQ on one pool. It lasts through outages, since the pool replaces its clients. */
export class PostgresSession extends Session {
  readonly isOpen = true
  readonly #connection: PostgresConnection
  readonly #statements: Statements
  readonly #listener: Listener
  readonly #dueJobs: DueJobs
  readonly #pushes = new Pushes((messages) => super.push(messages))
  #workers = 0

  constructor(bullmq: Bullmq, connection: PostgresConnection, schema: Schema) {
    const statements = new Statements(connection, schema)
    const listener = new Listener(connection)
    const dueJobs = new DueJobs(statements)
    super(bullmq, { connection: {} }, backendFactoryOf(bullmq, statements, listener, dueJobs))
    this.#connection = connection
    this.#statements = statements
    this.#listener = listener
    this.#dueJobs = dueJobs
  }

  override push(messages: readonly JobMessage[]): Promise<string[]> {
    return this.#pushes.push(messages)
  }

  override async findJobs(queue: string, ids: readonly string[]): Promise<StoredJob[]> {
    return (await this.#statements.run(FIND_JOBS, [queue, ids])).rows
  }

  async removeJobs(queue: string, ids: readonly string[], state: Removable): Promise<string[]> {
    const removed = new Set<string>()
    for (const statement of [DELETE_PLAIN_JOBS, REMOVE_JOBS]) {
      const rest = ids.filter((id) => !removed.has(id))
      if (rest.length === 0) break
      const { rows } = await this.#statements.run(statement, [queue, rest, state === 'finished'])
      for (const { id } of rows) removed.add(id)
    }
    return [...removed]
  }

  async replacePayload(queue: string, id: string, token: string, payload: string): Promise<boolean> {
    const { rows } = await this.#statements.run(REPLACE_PAYLOAD, [queue, id, token, JSON.stringify(payload)])
    return rows.length > 0
  }

  /** The payload stays text, because `jsonb` reorders keys, and refuses a NUL and half a surrogate pair. */
  override storedFormOf({ payload, uniqueKey }: JobMessage) {
    const isLong = uniqueKey !== undefined && uniqueKey.length > MAX_KEY_LENGTH
    return {
      data: payload,
      uniqueKey: isLong ? sha256(uniqueKey).toString('hex') : uniqueKey,
    }
  }

  override storableText(text: string): string {
    return super.storableText(text).replaceAll(/[\0\p{Cs}]/gu, '\uFFFD')
  }

  explain(error: unknown): Error {
    return this.#connection.errors.explain(error)
  }

  /** Whether this is the failure of a statement that had been sent. */
  wasSent(error: unknown): boolean {
    return this.#statements.wasSent(error)
  }

  openWorker(queue: string, options: Omit<WorkerOptions, 'connection'>): OpenWorker {
    const worker = new this.bullmq.Worker(queue, null, { ...this.options, ...options }, this.createBackend)
    this.#workers++
    return {
      worker,
      ready: this.#connection.query('SELECT 1'),
      close: () => {
        void worker.getBackend().disconnectBlocking()
        if (--this.#workers === 0) this.close()
      },
    }
  }

  /** Stops listening and catching up on due jobs. The next worker starts both again. */
  close(): void {
    this.#listener.stop()
    this.#dueJobs.stop()
  }
}
