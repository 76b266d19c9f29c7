import { codec, type Duration } from '@facade/core'
import { checkOptions, knownOptions, messageOf, realTimers, show, waitFor } from '@facade/core/support'
import type { JobStatus, QueueConnection } from '../contract.ts'
import { QueueError, unsupportedByDriver } from '../errors.ts'
import { isInOutbox } from '../outbox/transaction.ts'
import { checkQueueName, DEFAULT_QUEUE, timerOf } from './checks.ts'
import { decrypt, encrypt, type EncryptionKeys } from './encryption.ts'
import { checkSize, type JobRules } from './message.ts'
import { encodeData, isPayload } from './payload.ts'

export interface ResultOptions {
  /** How long to wait for the job to end. By default 30 seconds. The job itself is not stopped. */
  timeout?: Duration | undefined
  /** The job's queue, if that is not `'default'`. */
  queue?: string | undefined
  /** Ends the wait, with the signal's reason. */
  signal?: AbortSignal | undefined
}

const RESULT_OPTIONS = knownOptions<ResultOptions>('Queue.result()', {
  timeout: true,
  queue: true,
  signal: true,
})

const DEFAULT_TIMEOUT = '30s'

/** In milliseconds. The pause between two reads is a tenth of the wait so far, within these limits. */
const MIN_PAUSE = 10
const MAX_PAUSE = 500

const FORMAT = 1

/** The stored form of a result. Later releases must keep reading it. */
interface StoredResult {
  readonly v: number
  /** As `codec.pack` gives it. Absent for `undefined`. */
  readonly value?: unknown
  /** In place of `value`: the whole unencrypted form, encrypted. */
  readonly encrypted?: string
}

export function encodeResult(id: string, name: string, value: unknown, rules: JobRules): string {
  let json: string | undefined
  try {
    json = encodeData(value)
  } catch (cause) {
    throw new QueueError(
      'E_JOB_INVALID',
      `${name} has run, but its result cannot be stored. Return only what the caller needs of it. ${messageOf(cause)}`,
      { cause },
    )
  }
  const text = json === undefined ? `{"v":${FORMAT}}` : `{"v":${FORMAT},"value":${json}}`
  checkSize(`The result of ${name}`, text, rules.maxPayloadBytes())
  const [key] = rules.encryptionKeys()
  return key === undefined
    ? text
    : JSON.stringify({ v: FORMAT, encrypted: encrypt(text, key, ['result', id]) })
}

export function decodeResult(id: string, text: string, keys: EncryptionKeys): unknown {
  const { v, value, encrypted } = JSON.parse(text) as StoredResult
  if (v !== FORMAT) {
    throw new QueueError(
      'E_JOB_UNREADABLE',
      `The result of the job ${show(id)} has format ${v}, and this version reads ${FORMAT}. Upgrade @facade/queue.`,
    )
  }
  return encrypted === undefined
    ? codec.unpack(value)
    : decodeResult(id, decrypt(encrypted, keys, ['result', id]), keys)
}

/** Polls, which needs no connection of its own and also works behind PgBouncer. */
export async function waitForResult(
  connection: QueueConnection,
  id: string,
  options: ResultOptions | undefined,
  keys: EncryptionKeys,
): Promise<unknown> {
  const {
    timeout = DEFAULT_TIMEOUT,
    queue = DEFAULT_QUEUE,
    signal,
  } = checkOptions(options, RESULT_OPTIONS) ?? {}
  const limit = timerOf(timeout, 'A timeout')
  checkQueueName(queue)
  if (!connection.findResult) throw unsupportedByDriver('Queue.result()')
  signal?.throwIfAborted()

  let isWaiting = true
  const poll = async (): Promise<unknown> => {
    for (const start = realTimers.now(); isWaiting;) {
      let status = await connection.findResult!(id, queue)
      const isOnItsWay = !status && (await isInOutbox(connection, id))
      // The job may have left the outbox for its queue between those two reads.
      if (!status && !isOnItsWay) status = await connection.findResult!(id, queue)
      if (status?.state === 'completed') return decodeResult(id, status.result, keys)
      if (!isOnItsWay) checkUnfinished(status, id, queue)
      await realTimers.sleep(Math.min(Math.max((realTimers.now() - start) / 10, MIN_PAUSE), MAX_PAUSE))
    }
    return undefined
  }
  const onTimeout = (): never => {
    throw timeoutError(id, limit)
  }
  return waitFor(poll(), { timeout: limit, signal, onTimeout }).finally(() => (isWaiting = false))
}

/** Throws unless the job may yet have a result. */
function checkUnfinished(
  status: Exclude<JobStatus, { state: 'completed' }> | undefined,
  id: string,
  queue: string,
): void {
  if (!status || !isPayload(status.payload)) {
    throw new QueueError(
      'E_JOB_NOT_FOUND',
      `The queue ${show(queue)} has no job ${show(id)}, and no result of one. A result needs keepResult, as a static ` +
        'of the job or an option of its dispatch, and a job on another queue needs { queue }. ' +
        'Otherwise the result has expired, or the job was cancelled, cleared, replaced or forgotten.',
    )
  }
  if (status.payload.keepResult === undefined) {
    throw new QueueError(
      'E_JOB_INVALID',
      `The job ${show(id)} keeps no result. Give it static keepResult = '1h', or dispatch it with { keepResult: '1h' }.`,
    )
  }
  if (status.state === 'failed') {
    const cause = Object.assign(new Error(status.message), { stack: status.stack })
    throw new QueueError('E_JOB_FAILED', status.message, { cause })
  }
}

function timeoutError(id: string, limit: number): QueueError {
  return new QueueError(
    'E_RESULT_TIMEOUT',
    `The job ${show(id)} has not ended after ${limit} ms, and may still run. Raise the timeout, ` +
      'or check that a worker reads its queue. Under Queue.fake(), call Queue.runPushed().',
  )
}
