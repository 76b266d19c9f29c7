import { codec } from '@facade/core'
import {
  currentApp,
  heldCalls,
  holdCalls,
  invalidArgument,
  listLines,
  messageOf,
  show,
  type HeldCall,
  type TraceHeaders,
} from '@facade/core/support'
import type { JobMessage } from '../contract.ts'
import { AfterCommitError, QueueError, toError, type UnsentJob } from '../errors.ts'
import { encryptionKeysOf } from '../jobs/encryption.ts'
import { payloadOfMessage } from '../jobs/payload.ts'
import { currentTransaction } from '../outbox/transaction.ts'
import { traceOfHeldJobs } from './published.ts'

/** Jobs that go to one connection in one call. */
interface HeldJobs {
  /** The connection's name, or `undefined` for jobs that are added to a batch, which go to the batch's connection. */
  readonly connection: string | undefined
  readonly messages: readonly JobMessage[]
  readonly send: (heldTrace?: TraceHeaders) => unknown
}

/** Whether the caller's jobs wait for `Queue.afterCommit`. A `Queue.inTransaction` inside that takes them itself. */
export function isHolding(): boolean {
  return heldCalls() !== undefined && !currentTransaction()
}

/** Keeps the jobs for later if the caller is inside `Queue.afterCommit`, and says whether it did. */
export function holdJobs(describe: () => HeldJobs): boolean {
  if (!isHolding()) return false
  const jobs = describe()
  const trace = traceOfHeldJobs()
  heldCalls()!.push({ ...jobs, send: () => jobs.send(trace) })
  return true
}

export async function afterCommit<Result>(callback: () => Result): Promise<Awaited<Result>> {
  if (typeof callback !== 'function') {
    throw invalidArgument(
      `afterCommit() takes a function that runs the transaction, not ${show(callback)}. ` +
        'Write Queue.afterCommit(() => db.transaction(...)).',
    )
  }
  const { result, due } = await holdCalls(callback)
  const unsent = await sendAll(due)
  if (unsent.length === 0) return result
  const cause = unsent[0]!.error
  throw new AfterCommitError(
    'The callback of afterCommit() has succeeded, so do not repeat it, but these jobs were not queued:\n' +
      `${listLines(unsent.map(({ name, id }) => `${name} ${id}`))}\n${messageOf(cause)}`,
    { unsent, result, cause },
  )
}

/** Sends the held calls in order, also after a failure. Once a connection is found down, its other calls fail at once. */
async function sendAll(calls: readonly (HeldCall & Partial<HeldJobs>)[]): Promise<UnsentJob[]> {
  const unsent: UnsentJob[] = []
  const outages = new Map<string | undefined, Error>()
  for (const call of calls) {
    const { connection, messages = [] } = call
    let error = connection === undefined ? undefined : outages.get(connection)
    try {
      if (!error) await call.send()
    } catch (thrown) {
      error = toError(thrown)
      if (error instanceof QueueError && error.code === 'E_QUEUE_UNAVAILABLE') outages.set(connection, error)
    }
    if (error) for (const message of messages) unsent.push(unsentJobOf(message, error))
  }
  return unsent
}

function unsentJobOf(message: JobMessage, error: Error): UnsentJob {
  const { id, name, queue } = message
  const { data } = payloadOfMessage(message, encryptionKeysOf(currentApp()))
  return { id, name, queue, data: codec.unpack(data), error }
}
