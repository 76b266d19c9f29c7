import { codec } from '@facade/core'
import { decodeContext, show } from '@facade/core/support'
import type { JobMessage } from '../contract.ts'
import { QueueError } from '../errors.ts'

const FORMAT = 1

/** What ties a job to a chain or a batch. */
export interface Membership {
  readonly chain?: { readonly step: number; readonly onFailure?: JobMessage | undefined } | undefined
  /** `index` is the job's position in its batch. A callback has none, since the batch does not count it. */
  readonly batch?: ({ readonly id: string; readonly index?: number | undefined } & BatchPlacement) | undefined
}

/**
 * The queue and priority that a batch gives its jobs. Each job carries them, to pass them on to the jobs that it adds.
 */
export interface BatchPlacement {
  readonly queue?: string | undefined
  readonly priority?: number | undefined
}

interface Extras extends Membership {
  readonly backoff?: readonly number[] | undefined
  readonly timeout?: number | undefined
  /** The deadline for retries, in milliseconds since 1970. */
  readonly retryUntil?: number | undefined
}

/** The stored form of a job. Later releases must keep reading it. */
export interface Payload extends Extras {
  readonly v: typeof FORMAT
  /** As `codec.pack` gives it. Absent for a job without data. */
  readonly data?: unknown
  /** The fields of `Context` at the dispatch. Absent if there were none. */
  readonly context?: unknown
  /** The trace headers, and when the job is due. Both are stored only while `facade:queue:push` has a subscriber. */
  readonly trace?: unknown
  readonly dueAt?: unknown
}

export function encodeData(data: unknown): string | undefined {
  return data === undefined ? undefined : codec.encode(data)
}

/** Builds the payload by joining text, so that the data, which is JSON already, is not parsed and written again. */
export function writePayload(extras: Extras, context: string | undefined, data: string | undefined): string {
  return withMember(withMember(JSON.stringify({ v: FORMAT, ...extras }), 'context', context), 'data', data)
}

/** Adds the trace headers, given as JSON text, and the due time to a message's payload. */
export function withTracing(
  message: JobMessage,
  trace: string | undefined,
  dueAt: number | undefined,
): JobMessage {
  const payload = withMember(withMember(message.payload, 'trace', trace), 'dueAt', dueAt?.toString())
  return { ...message, payload }
}

function withMember(payload: string, name: keyof Payload, json: string | undefined): string {
  return json === undefined ? payload : `${payload.slice(0, -1)},"${name}":${json}}`
}

/** The fields of `Context` that a job carries, under the key `context`, which is absent if it has none. */
export function contextDetailOf(payload: unknown): { context?: Record<string, unknown> } {
  return isPayload(payload) && payload.context !== undefined
    ? { context: decodeContext(payload.context) }
    : {}
}

/**
 * Changes a job's index in its batch. The user's data comes after `batch` in the payload, so the first match is the
 * index.
 */
export function withBatchIndex(message: JobMessage, index: number): JobMessage {
  return { ...message, payload: message.payload.replace(/"index":\d+/, `"index":${index}`) }
}

/** The id of a job's batch and the job's index in it, or `undefined` for a callback or a job in no batch. */
export function batchPlaceOf(payload: unknown): { id: string; index: number } | undefined {
  const batch = isPayload(payload) ? payload.batch : undefined
  return batch?.index === undefined ? undefined : { id: batch.id, index: batch.index }
}

export function isPayload(json: unknown): json is Payload {
  return (json as Partial<Payload> | null | undefined)?.v === FORMAT
}

export function unreadablePayload(name: string, json: unknown): QueueError {
  const { v } = Object(json) as { v?: unknown }
  return new QueueError(
    'E_JOB_UNREADABLE',
    typeof v === 'number'
      ? `The job ${show(name)} has format ${v}, and this version reads ${FORMAT}. Upgrade @facade/queue, then retry it.`
      : `The job ${show(name)} was not queued by @facade/queue. Give other programs their own queue or prefix.`,
  )
}
