import type { BatchRecord, BatchResult, JobMessage, NewBatch, QueueBatches } from '../../contract.ts'
import type { Link } from './link.ts'
import { LONG_KEEP } from './scripts.ts'
import { ownKey } from './settings.ts'

const NUMBERS = ['total', 'succeeded', 'failed', 'skipped', 'createdAt', 'cancelledAt', 'finishedAt'] as const

/** Each batch is one hash: its counts and times, the result of each job, and the callbacks that are still to come. */
export class RedisBatches implements QueueBatches {
  readonly #link: Link

  constructor(link: Link) {
    this.#link = link
  }

  async create({ id, jobs, allowFailures, callbacks }: NewBatch): Promise<BatchRecord> {
    const isEmpty = jobs.length === 0
    const createdAt = Date.now()
    const numbers = { total: jobs.length, succeeded: 0, failed: 0, skipped: 0, createdAt }
    const fields = [
      ...Object.entries({ ...numbers, allowFailures: Number(allowFailures) }),
      ...(isEmpty
        ? [['finishedAt', createdAt] as const]
        : Object.entries(callbacks).map(([name, message]) => [name, JSON.stringify(message)] as const)),
    ].flat()
    // An empty batch has no job that would queue its callbacks later.
    const messages = isEmpty ? [callbacks.onSuccess ?? [], callbacks.onFinish ?? []].flat() : jobs
    const lifetime = isEmpty
      ? this.#link.settings.batchRetention
      : LONG_KEEP + jobs.reduce((longest, { delay }) => Math.max(longest, delay), 0)

    await this.#link.enqueue('createBatch', this.#key(id), async (session) => [
      lifetime,
      fields.length,
      ...fields,
      ...(await session.additions(messages)),
    ])
    return { id, ...numbers, cancelledAt: undefined, finishedAt: isEmpty ? createdAt : undefined }
  }

  async find(id: string): Promise<BatchRecord | undefined> {
    const values = await this.#link.call(({ client }) => client.hmget(this.#key(id), ...NUMBERS))
    if (values[0] === null) return undefined
    const numbers = NUMBERS.map((name, at) => [name, values[at] === null ? undefined : Number(values[at])])
    return { id, ...Object.fromEntries(numbers) } as BatchRecord
  }

  async cancel(id: string): Promise<void> {
    await this.#link.call((session) => session.run('cancelBatch', this.#key(id), [Date.now()]))
  }

  async resultOf(id: string, index: number): Promise<BatchResult | undefined> {
    const [result, cancelledAt] = await this.#link.call(({ client }) =>
      client.hmget(this.#key(id), `job:${index}`, 'cancelledAt'),
    )
    return (result as BatchResult | null) ?? (cancelledAt === null ? undefined : 'skipped')
  }

  async settle(id: string, index: number, result: BatchResult): Promise<void> {
    const key = this.#key(id)
    const { batchRetention } = this.#link.settings
    const due = await this.#link.call((session) =>
      session.run<[name: string, message: string][]>('settleBatch', key, [
        `job:${index}`,
        result,
        Date.now(),
        batchRetention,
      ]),
    )
    for (const [name, message] of due) {
      await this.#link.call(async (session) => {
        const addition = await session.additions([JSON.parse(message) as JobMessage])
        await session.run('queueCallback', key, [name, batchRetention, ...addition])
      })
    }
  }

  #key(id: string): string {
    return ownKey(this.#link.settings, `batch:${id}`)
  }
}
