import { realTimers } from '@facade/core/support'
import type { BackendFactory, PgPool, PostgresQueueBackend } from 'bullmq'
import type { Bullmq } from '../session.ts'
import type { DueJobs } from './due-jobs.ts'
import type { Listener } from './listener.ts'
import type { Statements } from './statements.ts'
import { refreshStatistics } from './statistics.ts'

/** How long an idle worker waits before it asks for a job, with and without notifications. */
const MAX_WAIT = 5000
const POLL_INTERVAL = 500

/**
 * BullMQ's Postgres backend on our statements and our listener. By itself it would open a pool for each queue, wait
 * without bound, and look for its tables only in the default schema of a pool that it is given.
 */
export function backendFactoryOf(
  bullmq: Bullmq,
  statements: Statements,
  listener: Listener,
  dueJobs: DueJobs,
): BackendFactory<PostgresQueueBackend, never> {
  class SharedConnection extends bullmq.PostgresConnection {
    /** The tables were checked before the session was made. */
    override async waitUntilReady(): Promise<void> {}

    override async getListenClient(): Promise<Listener> {
      await listener.start()
      return listener
    }
  }

  class Backend extends bullmq.PostgresQueueBackend {
    override async addJob(...args: Parameters<PostgresQueueBackend['addJob']>) {
      const id = await super.addJob(...args)
      await refreshStatistics(statements, 1)
      return id
    }

    /** BullMQ's `FlowProducer.addBulk` ignores the error that this gives for each job, and so reports success. */
    override async addFlow(...args: Parameters<PostgresQueueBackend['addFlow']>) {
      const results = await super.addFlow(...args)
      for (const [error, id] of results) if (error || typeof id !== 'string') throw error ?? refusal(id)
      await refreshStatistics(statements, results.length)
      return results
    }

    override moveToActive(...args: Parameters<PostgresQueueBackend['moveToActive']>) {
      return dueJobs.fetch(this.qualifiedName, () => super.moveToActive(...args))
    }

    /** It may fetch the next job too. */
    override moveToCompleted(...args: Parameters<PostgresQueueBackend['moveToCompleted']>) {
      return dueJobs.fetch(this.qualifiedName, () => super.moveToCompleted(...args))
    }

    /** BullMQ's own timer may be an hour, or a test runner's fake one. */
    override async waitForJob(seconds: number) {
      // BullMQ's wait sends two queries to catch a missed notification. The fetch that follows a poll does their work.
      if (!listener.isPossible) {
        await realTimers.sleep(Math.min(seconds * 1000, POLL_INTERVAL))
        return null
      }
      const endWait = () => void this.disconnectBlocking().then(() => this.reconnectBlocking())
      const timer = realTimers.setInterval(endWait, listener.isListening ? MAX_WAIT : POLL_INTERVAL)
      listener.on('stopped', endWait)
      try {
        return await super.waitForJob(seconds)
      } finally {
        realTimers.clearInterval(timer)
        listener.off('stopped', endWait)
      }
    }
  }

  const unused = () => Promise.reject(new Error('The queue manages its own pool.'))
  const pool = { query: statements.run.bind(statements), on: () => pool, connect: unused, end: unused }
  const connection = new SharedConnection(pool as unknown as PgPool)
  return (name, options) => new Backend(connection, name, options, false)
}

function refusal(code: unknown): Error {
  return new Error(`BullMQ did not add a job, and gave the code ${String(code)}`)
}
