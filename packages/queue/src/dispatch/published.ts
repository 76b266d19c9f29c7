import { channel } from 'node:diagnostics_channel'
import type { ChannelMessage } from '@facade/core'
import { OperationChannel, processWide, validTraceHeaders, type TraceHeaders } from '@facade/core/support'
import type { JobMessage, QueueBatches, QueueConnection } from '../contract.ts'
import { withTracing } from '../jobs/payload.ts'

const pushChannel = new OperationChannel('facade:queue:push')
const holdChannel = channel('facade:queue:hold')

/** What takes the jobs of a dispatch: a connection, or what stands in for it inside `Queue.inTransaction`. */
export interface Destination extends Pick<QueueConnection, 'push' | 'chain'> {
  readonly batches: Pick<QueueBatches, 'create' | 'find' | 'cancel'>
}

/** The config's name of each real connection. A fake's connection has none, and so publishes nothing. */
export const connectionNames = processWide(
  '@facade/queue:connection-names',
  () => new WeakMap<Destination, string>(),
)

/** Adds the trace headers and the due time to messages, for the subscribers of `facade:queue:push`. */
export interface Stamps {
  /** Stamps a job that is due as soon as its delay has passed. */
  readonly due: (message: JobMessage) => JobMessage
  /** Stamps a later step of a chain, or a callback, whose due time is not known yet. */
  readonly following: (message: JobMessage) => JobMessage
}

const NO_STAMPS: Stamps = { due: (message) => message, following: (message) => message }

interface Push {
  readonly operation: ChannelMessage<'facade:queue:push'>['operation']
  readonly target: Destination
  readonly messages: readonly JobMessage[]
  /** The trace headers from when `Queue.afterCommit` held these jobs. */
  readonly heldTrace?: TraceHeaders | undefined
}

/** Asks the subscribers for the caller's trace, for jobs that are pushed later, outside the caller's async context. */
export function traceOfHeldJobs(): TraceHeaders | undefined {
  if (!holdChannel.hasSubscribers) return undefined
  const trace = {}
  holdChannel.publish({ trace })
  return trace
}

/** Calls `store`, and publishes that as one operation on `facade:queue:push`. */
export function publishPush<Result>(
  { operation, target, messages, heldTrace }: Push,
  store: (stamps: Stamps) => Promise<Result>,
  countSkipped?: (result: Result) => number,
): Promise<Result> {
  const connection = pushChannel.hasSubscribers ? connectionNames.get(target) : undefined
  if (connection === undefined) return store(NO_STAMPS)
  const shared = (field: 'queue' | 'name' | 'id') =>
    messages.every((message) => message[field] === messages[0]![field]) ? messages[0]?.[field] : undefined
  const trace = { ...heldTrace }
  const fields = { queue: shared('queue'), name: shared('name'), id: shared('id'), count: messages.length }
  return pushChannel.trace(
    { operation, connection, ...fields, trace },
    () => store(stampsOf(validTraceHeaders(trace))),
    countSkipped && ((result) => ({ skipped: countSkipped(result) })),
  )
}

/** Pushes the messages to `target`, and publishes that on `facade:queue:push`. */
export function push(
  target: Destination,
  messages: readonly JobMessage[],
  heldTrace?: TraceHeaders,
): Promise<readonly string[]> {
  if (!pushChannel.hasSubscribers) return target.push(messages)
  return publishPush(
    { operation: 'push', target, messages, heldTrace },
    ({ due }) => target.push(messages.map(due)),
    (ids) => messages.filter(({ id }, index) => id !== ids[index]).length,
  )
}

function stampsOf(trace: TraceHeaders): Stamps {
  const json = Object.keys(trace).length > 0 ? JSON.stringify(trace) : undefined
  const now = Date.now()
  return {
    due: (message) => withTracing(message, json, now + message.delay),
    following: (message) => withTracing(message, json, undefined),
  }
}
