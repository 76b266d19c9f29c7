import { show, type Task } from '@facade/core/support'
import type { QueuedListenerContext } from '../contract.ts'
import { EventError } from '../errors.ts'
import type { ListenerConstructor, ListenerInstance } from '../listeners/handler.ts'
import type { StoredNames } from './stored-names.ts'
import { assertReadable, fromStored, type StoredEvent } from './stored.ts'

/** The job of every queued listener. */
export function createListenerTask(
  names: StoredNames,
  build: (Listener: ListenerConstructor) => ListenerInstance,
): Task<StoredEvent> {
  return {
    name: 'facade:event',
    handle(stored, { attempt, signal, fail }) {
      const { Listener, event } = readJob(stored, names)
      const context: QueuedListenerContext = { name: stored.name, attempt, signal, fail }
      return build(Listener).handle(event, context)
    },
    failed(stored, error) {
      let job
      try {
        job = readJob(stored, names)
      } catch {
        // This is why the job failed, which the queue reports. There is no listener to tell.
        return undefined
      }
      return build(job.Listener).failed?.(job.event, error)
    },
  }
}

function readJob(stored: StoredEvent, names: StoredNames): { Listener: ListenerConstructor; event: unknown } {
  assertReadable(stored)
  const Listener = names.listener(stored.listener)
  if (Listener) return { Listener, event: fromStored(stored, names) }
  throw new EventError(
    'E_LISTENER_UNKNOWN',
    `This process has no queued listener ${show(stored.listener)}. Call Event.listen() for it in a provider ` +
      'that the worker boots too, and retry the job. If the code is minified, give it a static listenerName.',
  )
}
