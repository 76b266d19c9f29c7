import type { TraceHeaders } from '@facade/core/support'
import { context, propagation, ROOT_CONTEXT, SpanKind, trace, type Attributes } from '@opentelemetry/api'
import { injectTrace } from '../recording/inject.ts'
import type { Instrumentation } from '../recording/instrumentation.ts'

function messagingAttributes(
  operation: 'send' | 'process',
  { connection, queue, name }: { connection: string; queue: string | undefined; name: string | undefined },
): Attributes {
  return {
    'messaging.system': 'facade',
    'messaging.operation.name': operation,
    'messaging.operation.type': operation,
    'facade.queue.connection': connection,
    ...(queue !== undefined && { 'messaging.destination.name': queue }),
    ...(name !== undefined && { 'facade.job.name': name }),
  }
}

/** `Queue.afterCommit` pushes later, and gives these headers back then. */
export function passTraceToHeldJobs(message: { trace: TraceHeaders }): void {
  propagation.inject(context.active(), message.trace)
}

export const jobPushes: Instrumentation<'facade:queue:push'> = {
  channel: 'facade:queue:push',
  service: 'queue',
  passesTraceOn: () => true,
  span: ({ operation, queue, trace: held }) => ({
    name: queue === undefined ? 'send' : `send ${queue}`,
    kind: SpanKind.PRODUCER,
    // The scheduler's timer stays in the async context that started it, which may be a request long past.
    parent: operation === 'schedule' ? ROOT_CONTEXT : propagation.extract(context.active(), held),
  }),
  attributes: (message) => messagingAttributes('send', message),
  details: ({ operation, id, count, skipped }) => ({
    'facade.queue.operation': operation,
    ...(count === 1 ? { 'messaging.message.id': id } : { 'messaging.batch.message_count': count }),
    'facade.queue.skipped': skipped,
  }),
  propagate: (message, own) => injectTrace(own, message.trace),
  measure({ pushDuration, sentJobs }, seconds, attributes, { count, skipped = 0 }) {
    pushDuration.record(seconds, attributes)
    sentJobs.add(count - skipped, attributes)
  },
}

export const jobAttempts: Instrumentation<'facade:queue:attempt'> = {
  channel: 'facade:queue:attempt',
  service: 'queue',
  passesTraceOn: () => true,
  span({ queue, trace: stored }, { newTracePerJob }) {
    // Not from the active context, which is that of whoever started the worker.
    const pushed = propagation.extract(ROOT_CONTEXT, stored)
    const push = trace.getSpanContext(pushed)
    return {
      name: `process ${queue}`,
      kind: SpanKind.CONSUMER,
      parent: newTracePerJob ? trace.deleteSpan(pushed) : pushed,
      links: push ? [{ context: push }] : [],
    }
  },
  attributes: (message) => ({
    ...messagingAttributes('process', message),
    ...(message.status && { 'facade.job.status': message.status }),
  }),
  details: ({ id, attempt }) => ({ 'messaging.message.id': id, 'facade.job.attempt': attempt }),
  measure({ consumedJobs, jobDuration, jobFailures, jobWait }, seconds, attributes, message) {
    const ofJob = messagingAttributes('process', message)
    consumedJobs.add(1, ofJob)
    jobDuration.record(seconds, attributes)
    if (message.wait !== undefined) jobWait.record(message.wait / 1000, ofJob)
    if (message.error) jobFailures.add(1, attributes)
  },
}
