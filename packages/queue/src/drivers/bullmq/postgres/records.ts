import { messageOf, warnOnce } from '@facade/core/support'
import { sqlStateOf, type Row, type Schema } from 'internal-postgres'
import type {
  BatchCallback,
  BatchError,
  BatchRecord,
  BatchResult,
  JobMessage,
  TaskNote,
  Tick,
} from '../../../contract.ts'
import type { Addition, Due, NewBatchRecord, Records } from '../database.ts'
import { LONG_RETENTION } from '../settings.ts'
import { batchSqlOf, inMilliseconds } from './batch-sql.ts'

type Query = (text: string, values: unknown[]) => Promise<Row[]>

const CALLBACKS = ['onFailure', 'onSuccess', 'onFinish'] as const

const UNDEFINED_TABLE = '42P01'

const toJson = (value: unknown) => (value === undefined ? null : JSON.stringify(value))
const fromJson = (json: string | null | undefined): unknown => (json ? JSON.parse(json) : undefined)
const numberOf = (text: string | null | undefined) => (text ? Number(text) : undefined)

/** A batch is a row with its counts, and a row for each result. Markers and ticks are rows of `facade_notes`. */
export class PostgresRecords implements Records {
  readonly #query: Query
  readonly #schema: string
  readonly #sql: ReturnType<typeof batchSqlOf>
  readonly #batchRetention: number
  readonly #createResultsTable: () => Promise<void>

  constructor(query: Query, schema: Schema, batchRetention: number, createResultsTable: () => Promise<void>) {
    this.#createResultsTable = createResultsTable
    this.#query = query
    this.#schema = schema.quoted
    this.#sql = batchSqlOf(schema)
    this.#batchRetention = batchRetention
  }

  async createBatch({ record, allowFailures, callbacks, delay }: NewBatchRecord): Promise<void> {
    const { id, name, total, createdAt, finishedAt } = record
    const messages = [callbacks.onSuccess, callbacks.onFailure, callbacks.onFinish].map(toJson)
    const lifetime = finishedAt === undefined ? LONG_RETENTION + delay : this.#batchRetention
    const values = [id, toJson(name), allowFailures, total, createdAt, finishedAt, ...messages, lifetime]
    // Each new batch removes two that have expired, so they cannot pile up.
    while ((await this.#query(this.#sql.removeExpired, [])).length > 0);
    await this.#query(this.#sql.create, values)
  }

  async findBatch(id: string): Promise<BatchRecord | undefined> {
    // The id may come from a URL, and Postgres refuses a NUL.
    const [row] = id.includes('\0') ? [] : await this.#query(this.#sql.find, [id])
    if (!row) return undefined
    return {
      id,
      name: fromJson(row.name) as string | undefined,
      total: Number(row.total),
      succeeded: Number(row.succeeded),
      failed: Number(row.failed),
      skipped: Number(row.skipped),
      createdAt: Number(row.created_at),
      cancelledAt: numberOf(row.cancelled_at),
      finishedAt: numberOf(row.finished_at),
      firstError: fromJson(row.first_error) as BatchError | undefined,
    }
  }

  async cancelBatch(id: string): Promise<void> {
    await this.#query(this.#sql.cancel, [id, Date.now()])
  }

  async resultOf(id: string, index: number): Promise<BatchResult | undefined> {
    const [row] = await this.#query(this.#sql.resultOf, [id, index])
    return (row?.result ?? undefined) as BatchResult | undefined
  }

  async settle(id: string, index: number, result: BatchResult, error: BatchError | undefined): Promise<Due> {
    await this.#query(this.#sql.settle, [id, index, result, Date.now(), toJson(error)])
    const { callbacks, hasAdditions } = await this.#review(id)
    return { callbacks, additions: hasAdditions ? await this.#dueAdditions(id, index) : [] }
  }

  async skipMany(id: string, indexes: readonly number[]): Promise<readonly number[]> {
    if (indexes.length <= 1) return indexes
    const adders = await this.#query(this.#sql.skipMany, [id, indexes.slice(1), Date.now()])
    return [indexes[0]!, ...adders.map((row) => Number(row.added_by))]
  }

  async addToBatch(
    id: string,
    index: number,
    jobs: ReadonlyMap<string, JobMessage>,
  ): Promise<Addition[] | undefined> {
    const messages = [...jobs.values()]
    const lifetime = LONG_RETENTION + messages.reduce((longest, job) => Math.max(longest, job.delay), 0)
    const accepted = await this.#query(this.#sql.add, [
      id,
      index,
      [...jobs.keys()],
      messages.map(toJson),
      lifetime,
    ])
    return accepted.length === 0 ? undefined : this.#dueAdditions(id, index)
  }

  async removeAddition(id: string, first: number): Promise<void> {
    await this.#query(this.#sql.removeAddition, [id, first])
  }

  async removeCallback(id: string, name: BatchCallback): Promise<void> {
    await this.#query(this.#sql.removeCallback[name], [id])
    await this.#review(id)
  }

  /** Each new result removes up to ten that have expired, so they cannot pile up. */
  async saveResult(key: string, result: string, keepFor: number): Promise<void> {
    const table = `${this.#schema}.facade_results`
    await this.#queryResults(
      `WITH expired AS (DELETE FROM ${table} WHERE ctid = ANY(ARRAY(
         SELECT ctid FROM ${table} WHERE expires_at < now() AND key <> $1
         ORDER BY expires_at LIMIT 10 FOR UPDATE SKIP LOCKED)))
       INSERT INTO ${table} VALUES ($1, $2, ${inMilliseconds('$3')})
       ON CONFLICT (key) DO UPDATE SET result = excluded.result, expires_at = excluded.expires_at`,
      [key, result, keepFor],
    )
  }

  async findResult(key: string): Promise<string | undefined> {
    if (key.includes('\0')) return undefined
    const [row] = await this.#queryResults(
      `SELECT result FROM ${this.#schema}.facade_results WHERE key = $1 AND expires_at > now()`,
      [key],
    )
    return row?.result ?? undefined
  }

  async listDebounced(
    list: string,
    id: string,
    rank: number | undefined,
    keepFor: number,
  ): Promise<string[]> {
    const listed = `SELECT name, value FROM ${this.#schema}.facade_notes WHERE kind = $1`
    const rows = await this.#query(
      `WITH listed AS (${listed}), added AS (
         INSERT INTO ${this.#schema}.facade_notes
         SELECT $1, $2, coalesce($3::bigint, greatest(max(value), 0) + 1), ${inMilliseconds('$4')} FROM listed
         ON CONFLICT DO NOTHING RETURNING name, value)
       SELECT * FROM listed UNION SELECT * FROM added ORDER BY value, name`,
      [`debounce:${list}`, id, rank, keepFor],
    )
    return rows.map(({ name }) => name!)
  }

  /** Also removes up to ten notes that have expired, such as the id of a job whose push failed. */
  async unlistDebounced(list: string, ids: readonly string[]): Promise<void> {
    const table = `${this.#schema}.facade_notes`
    await this.#query(
      `WITH expired AS (DELETE FROM ${table} WHERE ctid = ANY(ARRAY(
         SELECT ctid FROM ${table} WHERE expires_at < now() ORDER BY expires_at LIMIT 10 FOR UPDATE SKIP LOCKED)))
       DELETE FROM ${table} WHERE kind = $1 AND name = ANY($2)`,
      [`debounce:${list}`, ids],
    )
  }

  async wasQueued(jobId: string): Promise<boolean> {
    return (await this.#readNote('queued', jobId)) !== undefined
  }

  noteQueued(jobId: string, keepFor: number): Promise<void> {
    return this.#writeNote('queued', jobId, 1, keepFor)
  }

  /**
   * Each callback and tick leaves a marker that it was queued, and removes up to ten that have expired. BullMQ would remove
   * its own only when the same id comes again, and has no method for this. A refusal must not hold up the callback.
   */
  async removeExpiredMarkers(queue: string): Promise<void> {
    // Each condition and order is that of an index, so that no marker is read that has not expired.
    const remove = (table: string, conditionAndOrder: string) =>
      `DELETE FROM ${this.#schema}.${table} WHERE ctid = ANY(ARRAY(
         SELECT ctid FROM ${this.#schema}.${table} WHERE ${conditionAndOrder} LIMIT 10 FOR UPDATE SKIP LOCKED))`
    const notes = remove('facade_notes', 'expires_at < now() ORDER BY expires_at')
    const markers = remove('dedup', 'queue = $1 AND expire_at_ms < $2 ORDER BY expire_at_ms')
    await this.#query(`WITH notes AS (${notes}) ${markers}`, [queue, Date.now()]).catch((error: unknown) => {
      if (sqlStateOf(error)) warnOnce(`The queue cannot remove its expired markers. ${messageOf(error)}`)
    })
  }

  lastTick(task: string): Promise<number | undefined> {
    return this.#readNote('tick', task)
  }

  async noteTick(task: string, at: number, horizon: number): Promise<void> {
    await this.#query(
      `INSERT INTO ${this.#schema}.facade_notes AS noted VALUES ('tick', $1, $2)
       ON CONFLICT (kind, name) DO UPDATE SET value = $2 WHERE noted.value NOT BETWEEN $2 AND $3`,
      [task, at, horizon],
    )
  }

  async claimTick({ task, at, keepFor }: Tick, claimant: number): Promise<boolean> {
    // The update changes nothing. It makes the statement return a claim that another has just committed.
    const [first] = await this.#query(
      `INSERT INTO ${this.#schema}.facade_notes AS noted VALUES ('tick-claim', $1, $2, ${inMilliseconds('$3')})
       ON CONFLICT (kind, name) DO UPDATE SET value = noted.value RETURNING value`,
      [`${task}-${at}`, claimant, keepFor],
    )
    return numberOf(first!.value) === claimant
  }

  async taskNote(task: string): Promise<TaskNote | undefined> {
    const [rule, since] = await this.#query(
      `SELECT value FROM ${this.#schema}.facade_notes
       WHERE kind IN ('task-rule', 'task-since') AND name = $1 ORDER BY kind`,
      [task],
    )
    return since && { rule: Number(rule!.value), since: Number(since.value) }
  }

  async noteTask(task: string, { rule, since }: TaskNote): Promise<void> {
    await this.#query(
      `INSERT INTO ${this.#schema}.facade_notes VALUES ('task-rule', $1, $2), ('task-since', $1, $3)
       ON CONFLICT (kind, name) DO UPDATE SET value = excluded.value`,
      [task, rule, since],
    )
  }

  async queuesWithFailures(): Promise<string[]> {
    const rows = await this.#query(`SELECT name FROM ${this.#schema}.facade_notes WHERE kind = $1`, [
      'failed-queue',
    ])
    return rows.map(({ name }) => name!)
  }

  noteFailureIn(queue: string): Promise<void> {
    return this.#writeNote('failed-queue', queue, 1)
  }

  /** The record is the only copy of a callback, so it starts to expire only once all that are due have been queued. */
  async #review(id: string): Promise<{ callbacks: Due['callbacks']; hasAdditions: boolean }> {
    const [row = {}] = await this.#query(this.#sql.dueCallbacks, [id])
    const callbacks = CALLBACKS.filter((name) => row[name]).map((name): [BatchCallback, JobMessage] => [
      name,
      fromJson(row[name]) as JobMessage,
    ])
    if (row.finished_at && callbacks.length === 0)
      await this.#query(this.#sql.expire, [id, this.#batchRetention])
    return { callbacks, hasAdditions: row.has_additions === '1' }
  }

  async #dueAdditions(id: string, index: number): Promise<Addition[]> {
    const rows = await this.#query(this.#sql.dueAdditions, [id, index])
    return rows.map(({ first, messages }) => ({
      first: Number(first),
      messages: fromJson(messages) as JobMessage[],
    }))
  }

  async #queryResults(text: string, values: unknown[]): Promise<Row[]> {
    try {
      return await this.#query(text, values)
    } catch (error) {
      if (sqlStateOf(error) !== UNDEFINED_TABLE) throw error
      await this.#createResultsTable()
      return this.#query(text, values)
    }
  }

  async #readNote(kind: string, name: string): Promise<number | undefined> {
    const [row] = await this.#query(
      `SELECT value FROM ${this.#schema}.facade_notes
       WHERE kind = $1 AND name = $2 AND (expires_at IS NULL OR expires_at > now())`,
      [kind, name],
    )
    return numberOf(row?.value)
  }

  async #writeNote(kind: string, name: string, value: number, keepFor?: number): Promise<void> {
    await this.#query(
      `INSERT INTO ${this.#schema}.facade_notes VALUES ($1, $2, $3, ${inMilliseconds('$4')})
       ON CONFLICT (kind, name) DO UPDATE SET value = excluded.value, expires_at = excluded.expires_at`,
      [kind, name, value, keepFor],
    )
  }
}
