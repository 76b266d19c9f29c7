import { codec } from '@facade/core'
import { decodeContext, show } from '@facade/core/support'
import type { JobMessage } from '../contract.ts'
import { QueueError } from '../errors.ts'
import { decrypt, encrypt, type EncryptionKeys } from './encryption.ts'

/** Format 2 is written only for a job that a worker of format 1 would run wrongly, and so must refuse. */
const LATEST_FORMAT = 2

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
  /** In milliseconds. */
  readonly keepResult?: number | undefined
  readonly debounceKey?: string | undefined
}

export interface FinishedStep {
  readonly name: string
  /** As `codec.pack` gives it. Absent for `undefined`. */
  readonly result?: unknown
}

/** The stored form of a job. Later releases must keep reading it. */
export interface Payload extends Extras {
  readonly v: 1 | 2
  /** As `codec.pack` gives it. Absent for a job without data. */
  readonly data?: unknown
  /** The fields of `Context` at the dispatch. Absent if there were none. */
  readonly context?: unknown
  readonly steps?: readonly FinishedStep[] | undefined
  /** In place of `data`, `context` and `steps`: an object of those, encrypted. */
  readonly encrypted?: string | undefined
  /** The trace headers, and when the job is due. Both are stored only while `facade:queue:push` has a subscriber. */
  readonly trace?: unknown
  readonly dueAt?: unknown
}

export function encodeData(data: unknown): string | undefined {
  return data === undefined ? undefined : codec.encode(data)
}

/** Builds the payload by joining text, so that the data, which is JSON already, is not parsed and written again. */
export function writePayload(extras: Extras, context: string | undefined, data: string | undefined): string {
  const v = (extras.keepResult ?? extras.debounceKey) === undefined ? 1 : 2
  return withMember(withMember(JSON.stringify({ v, ...extras }), 'context', context), 'data', data)
}

type JobIdentity = Pick<JobMessage, 'id' | 'name'>

/** Writes an unencrypted payload again in format 2, and encrypts what is the user's if there is a key. */
export function rewritePayload(
  { data, context, steps, ...rest }: Payload,
  [key]: EncryptionKeys,
  { id, name }: JobIdentity,
): string {
  const content = { context, data, steps }
  const stored =
    key === undefined ? content : { encrypted: encrypt(JSON.stringify(content), key, ['job', id, name]) }
  return JSON.stringify({ ...rest, v: 2, ...stored })
}

/** The payload with its data, context and steps readable. */
export function decryptPayload(payload: Payload, keys: EncryptionKeys, { id, name }: JobIdentity): Payload {
  if (payload.encrypted === undefined) return payload
  const content = JSON.parse(decrypt(payload.encrypted, keys, ['job', id, name])) as Partial<Payload>
  return { ...payload, encrypted: undefined, ...content }
}

/** The decrypted payload of a message that this process has just encoded. */
export function payloadOfMessage(message: JobMessage, keys: EncryptionKeys): Payload {
  return decryptPayload(JSON.parse(message.payload) as Payload, keys, message)
}

/** Changes a message's id. An encrypted payload is tied to the id, and so is written again. */
export function withId(message: JobMessage, id: string, keys: EncryptionKeys): JobMessage {
  if (keys.length === 0) return { ...message, id }
  return {
    ...message,
    id,
    payload: rewritePayload(payloadOfMessage(message, keys), keys, { id, name: message.name }),
  }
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

/** Other programs version their data with `v` too, and ours is 2 only beside a field that needs it. */
export function isPayload(json: unknown): json is Payload {
  const payload = json as Partial<Payload> | null | undefined
  if (payload?.v !== 2) return payload?.v === 1
  return (payload.encrypted ?? payload.steps ?? payload.keepResult ?? payload.debounceKey) !== undefined
}

export function unreadablePayload(name: string, json: unknown): QueueError {
  const { v } = Object(json) as { v?: unknown }
  return new QueueError(
    'E_JOB_UNREADABLE',
    typeof v === 'number' && v > LATEST_FORMAT
      ? `The job ${show(name)} has format ${v}, and this version reads up to ${LATEST_FORMAT}. Upgrade @facade/queue, then retry it.`
      : `The job ${show(name)} was not queued by @facade/queue. Give other programs their own queue or prefix.`,
  )
}
