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
import { evenIfFull } from './out-of-memory.ts'
import type { ScriptName } from './scripts.ts'
import type { RedisSession } from './session.ts'

type Call = <Result>(work: (session: RedisSession) => Promise<Result>) => Promise<Result>
type Calls = Record<'call' | 'write', Call>
type StoredAddition = [first: string, messages: string]

const NUMBERS = ['total', 'succeeded', 'failed', 'skipped', 'createdAt', 'cancelledAt', 'finishedAt'] as const
const TICKS = 'ticks'
const TASKS = 'tasks'
const FAILED_QUEUES = 'failed-queues'

/** Each batch is one hash: its counts and times, the result of each job, and what it has yet to queue. */
export class RedisRecords implements Records {
  readonly #database: Calls
  readonly #batchRetention: number

  constructor(database: Calls, batchRetention: number) {
    this.#database = database
    this.#batchRetention = batchRetention
  }

  async createBatch({ record, allowFailures, callbacks, delay }: NewBatchRecord): Promise<void> {
    const fields = [
      ...NUMBERS.flatMap((name) => (record[name] === undefined ? [] : [name, record[name]])),
      ...(record.name === undefined ? [] : ['name', record.name]),
      ...Object.entries(callbacks).flatMap(([name, message]) => [name, JSON.stringify(message)]),
    ]
    const lifetime = record.finishedAt === undefined ? LONG_RETENTION + delay : this.#batchRetention
    await this.#database.write((session) =>
      session.run('facadeCreateBatch', session.ownKey(`batch:${record.id}`), [
        lifetime,
        'allowFailures',
        Number(allowFailures),
        ...fields,
      ]),
    )
  }

  async findBatch(id: string): Promise<BatchRecord | undefined> {
    const [name, firstError, ...values] = await this.#read(id, ['name', 'firstError', ...NUMBERS])
    if (values[0] === null) return undefined
    const numbers = NUMBERS.map((field, at) => [field, values[at] === null ? undefined : Number(values[at])])
    const error = firstError ? (JSON.parse(firstError) as BatchError) : undefined
    return { id, name: name ?? undefined, firstError: error, ...Object.fromEntries(numbers) } as BatchRecord
  }

  async cancelBatch(id: string): Promise<void> {
    await this.#run('facadeCancelBatch', id, [Date.now()])
  }

  async resultOf(id: string, index: number): Promise<BatchResult | undefined> {
    const [result, cancelledAt] = await this.#read(id, [`job:${index}`, 'cancelledAt'])
    return (result as BatchResult | null) ?? (cancelledAt === null ? undefined : 'skipped')
  }

  async settle(id: string, index: number, result: BatchResult, error: BatchError | undefined): Promise<Due> {
    const due = await this.#run('facadeSettleBatch', id, [
      `job:${index}`,
      result,
      Date.now(),
      this.#batchRetention,
      error ? JSON.stringify(error) : '',
    ])
    const [additions, callbacks] = due as [StoredAddition[], [BatchCallback, string][]]
    return {
      additions: additions.map(readAddition),
      callbacks: callbacks.map(([name, json]) => [name, JSON.parse(json) as JobMessage]),
    }
  }

  async addToBatch(
    id: string,
    index: number,
    jobs: ReadonlyMap<string, JobMessage>,
  ): Promise<Addition[] | undefined> {
    const delay = [...jobs.values()].reduce((longest, job) => Math.max(longest, job.delay), 0)
    const pairs = [...jobs].flatMap(([key, message]) => [`added:${key}`, JSON.stringify(message)])
    const due = await this.#database.write((session) =>
      session.run('facadeAddToBatch', session.ownKey(`batch:${id}`), [
        `job:${index}`,
        LONG_RETENTION + delay,
        ...pairs,
      ]),
    )
    return (due as StoredAddition[] | null)?.map(readAddition)
  }

  async removeAddition(id: string, first: number): Promise<void> {
    await this.#run('facadeRemoveAddition', id, [first])
  }

  async removeCallback(id: string, name: BatchCallback): Promise<void> {
    await this.#run('facadeRemoveCallback', id, [name, this.#batchRetention])
  }

  async saveResult(key: string, result: string, keepFor: number): Promise<void> {
    await this.#write('SET', `result:${key}`, [result, 'PX', keepFor])
  }

  async findResult(key: string): Promise<string | undefined> {
    return (
      (await this.#database.call(({ client, ownKey }) => client.get(ownKey(`result:${key}`)))) ?? undefined
    )
  }

  async listDebounced(
    list: string,
    id: string,
    rank: number | undefined,
    keepFor: number,
  ): Promise<string[]> {
    const ids = await this.#database.call((session) => {
      const run = () =>
        session.run('facadeListDebounced', session.ownKey(`debounce:${list}`), [id, rank ?? '', keepFor])
      // A full Redis refuses a new job's id, as it would the job. One that it has must still be able to start.
      return rank === undefined ? run() : evenIfFull(run)
    })
    return ids as string[]
  }

  async unlistDebounced(list: string, ids: readonly string[]): Promise<void> {
    await this.#write('ZREM', `debounce:${list}`, ids)
  }

  async wasQueued(jobId: string): Promise<boolean> {
    return (await this.#database.call(({ client, ownKey }) => client.exists(ownKey(`queued:${jobId}`)))) === 1
  }

  async noteQueued(jobId: string, keepFor: number): Promise<void> {
    await this.#write('SET', `queued:${jobId}`, [1, 'PX', keepFor])
  }

  async lastTick(task: string): Promise<number | undefined> {
    const [at] = await this.#database.call(({ client, ownKey }) => client.hmget(ownKey(TICKS), task))
    return at ? Number(at) : undefined
  }

  async noteTick(task: string, at: number, horizon: number): Promise<void> {
    await this.#database.call((session) =>
      session.run('facadeNoteTick', session.ownKey(TICKS), [task, at, horizon]),
    )
  }

  async claimTick({ task, at, keepFor }: Tick, claimant: number): Promise<boolean> {
    const first = await this.#database.call((session) =>
      session.run('facadeClaimTick', session.ownKey(`claims:${at}`), [task, claimant, keepFor]),
    )
    return Number(first) === claimant
  }

  async taskNote(task: string): Promise<TaskNote | undefined> {
    const [json] = await this.#database.call(({ client, ownKey }) => client.hmget(ownKey(TASKS), task))
    return json ? (JSON.parse(json) as TaskNote) : undefined
  }

  async noteTask(task: string, note: TaskNote): Promise<void> {
    await this.#write('HSET', TASKS, [task, JSON.stringify(note)])
  }

  queuesWithFailures(): Promise<string[]> {
    return this.#database.call(({ client, ownKey }) => client.smembers(ownKey(FAILED_QUEUES)))
  }

  async noteFailureIn(queue: string): Promise<void> {
    await this.#write('SADD', FAILED_QUEUES, [queue])
  }

  #write(command: string, name: string, args: readonly (string | number)[]): Promise<unknown> {
    return this.#database.call((session) =>
      session.run('facadeWrite', session.ownKey(name), [command, ...args]),
    )
  }

  #read(id: string, fields: readonly string[]): Promise<(string | null)[]> {
    return this.#database.call(({ client, ownKey }) => client.hmget(ownKey(`batch:${id}`), ...fields))
  }

  #run(script: ScriptName, id: string, args: readonly (string | number)[]): Promise<unknown> {
    return this.#database.call((session) => session.run(script, session.ownKey(`batch:${id}`), args))
  }
}

function readAddition([first, messages]: StoredAddition): Addition {
  return { first: Number(first), messages: JSON.parse(messages) as JobMessage[] }
}
