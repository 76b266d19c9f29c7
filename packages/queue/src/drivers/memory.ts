import type { DriverFactory } from '@facade/core'
import { log, show } from '@facade/core/support'
import type { QueueConnection } from '../contract.ts'
import { MemoryConnection } from './memory/connection.ts'
import type { MemoryJobs } from './memory/jobs.ts'

/**
 * A queue inside this process, for development. It has delays, retries, chains and batches, and needs a worker:
 * `Queue.work()`. Its jobs end with the process.
 */
export function memoryConnection(): DriverFactory<QueueConnection> {
  return ({ name }) => {
    if (process.env.NODE_ENV === 'production')
      log(
        'warn',
        `The queue connection ${show(name)} keeps its jobs in memory, so a restart loses them, and no other process ` +
          'can run them. In production, use a bullmqConnection() or a postgresConnection().',
      )
    const connection = new MemoryConnection()
    return Object.assign(connection, { close: () => warnOfLostJobs(name, connection.jobs) })
  }
}

function warnOfLostJobs(connection: string, jobs: MemoryJobs): void {
  const counts = jobs.queues().map((queue) => `${jobs.size(queue)} on ${show(queue)}`)
  if (counts.length > 0)
    log(
      'warn',
      `The queue connection ${show(connection)} is in memory, and has shut down with jobs left, which are lost: ${counts.join(', ')}.`,
    )
}
