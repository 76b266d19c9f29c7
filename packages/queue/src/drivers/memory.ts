import type { DriverFactory } from '@facade/core'
import type { QueueConnection } from '../contract.ts'
import { MemoryConnection } from './memory/connection.ts'

/**
 * A queue inside this process, for development. It has delays, retries, chains and batches, and needs a worker:
 * `Queue.work()`. Its jobs end with the process.
 */
export function memoryConnection(): DriverFactory<QueueConnection> {
  return () => new MemoryConnection()
}
