import type { Token } from '@facade/core'
import { followMocks, queueKey } from '@facade/core/support'
import { afterCommit } from './dispatch/after-commit.ts'
import type { QueueBackend } from './dispatch/backend.ts'
import { busKey } from './dispatch/bus.ts'
import { fakeBackendFor } from './dispatch/fake-backends.ts'
import type { ExecuteSql } from './outbox/contract.ts'
import { inTransaction } from './outbox/transaction.ts'
import { QueueClient, type Backends } from './queue.ts'

/** Core's key, through which other packages queue their tasks. */
export const managerKey = queueKey as Token<QueueManager>

/** What the `Queue` facade stands for: the default connection, and the way to the others. */
export class QueueManager extends QueueClient {
  static {
    followMocks(managerKey, [
      { Class: this, derives: { connection: QueueClient } },
      { Class: QueueClient, clone: QueueClient.clone },
    ])
  }

  readonly #backends: Backends

  /** @internal */
  constructor(own: () => QueueBackend) {
    const backends: Backends = {
      forJobs: () => fakeBackendFor(queueKey) ?? fakeBackendFor(busKey) ?? own(),
      forQueue: () => fakeBackendFor(queueKey) ?? own(),
    }
    super(backends, undefined)
    this.#backends = backends
  }

  /**
   * A connection of `config.queue.connections`.
   *
   * @example
   * await Queue.connection('redis').size('shipping')
   */
  connection(name?: string): QueueClient {
    return new QueueClient(this.#backends, name)
  }

  /**
   * Holds all that `callback` queues, on any connection. It is sent when `callback` resolves, and dropped if it rejects.
   *
   * @example
   * await Queue.afterCommit(() => db.transaction(async (tx) => {
   *   await ShipOrder.dispatch({ orderId: await saveOrder(tx) })
   * }))
   */
  afterCommit<Result>(callback: () => Result): Promise<Awaited<Result>> {
    return afterCommit(callback)
  }

  /**
   * Stores all that `callback` queues in your database transaction, as rows of `config.queue.outbox`. Workers move the
   * rows to their queues once it has committed. `execute` runs a statement in that transaction.
   *
   * @example
   * await db.transaction((tx) => Queue.inTransaction((sql, values) => tx.query(sql, values), async () => {
   *   await ShipOrder.dispatch({ orderId: await saveOrder(tx) })
   * }))
   */
  inTransaction<Result>(execute: ExecuteSql, callback: () => Result): Promise<Awaited<Result>> {
    return inTransaction(execute, callback)
  }
}
