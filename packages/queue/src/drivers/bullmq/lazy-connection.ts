import { Lazy } from 'internal-lazy'
import type { QueueConnection } from '../../contract.ts'
import type { Database } from './database.ts'
import type { Settings } from './settings.ts'
import { guardRealQueue } from './stray-calls.ts'

/** A connection on BullMQ, whose code is loaded at its first call. */
export function lazyConnection(settings: Settings, open: () => Promise<Database>): Required<QueueConnection> {
  const connection = new Lazy(async () => {
    const [{ BullmqConnection }, database] = await Promise.all([import('./connection.ts'), open()])
    return new BullmqConnection(database, settings)
  }, guardRealQueue)
  return {
    supportsPriority: true,
    supportsDebounce: true,
    reportsEmpty: true,
    stallTimeout: settings.stallTimeout,
    ...connection.methods('push', 'chain', 'pushOnce', 'pushTick', 'readTask', 'noteTask', 'consume'),
    ...connection.methods('size', 'counts', 'pause', 'resume', 'clear', 'cancel', 'progress', 'findResult'),
    ...connection.methods('failed', 'retry', 'forget', 'has', 'migrate', 'ping'),
    close: () => connection.close(),
    batches: connection.methodsOf(
      ({ batches }) => batches,
      'create',
      'find',
      'cancel',
      'resultOf',
      'settle',
      'add',
    ),
  }
}
