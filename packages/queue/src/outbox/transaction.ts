import { ConfigError } from '@facade/core'
import {
  enclosingTransaction,
  heldCalls,
  holdCalls,
  invalidArgument,
  isThenable,
  processWide,
  show,
  warnOnce,
} from '@facade/core/support'
import type { QueueConnection } from '../contract.ts'
import { unsentRecordOf } from '../dispatch/batch.ts'
import { connectionNames, type Destination } from '../dispatch/published.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { SyncConnection } from '../drivers/sync.ts'
import { QueueError } from '../errors.ts'
import { DEFAULT_QUEUE } from '../jobs/checks.ts'
import type { ExecuteSql, Outbox } from './contract.ts'
import { messagesOf, sendEntry, splitEntry, writeEntry, type Entry } from './entry.ts'

/** One call of `Queue.inTransaction`. It is plain data, because copies of this package share it. */
interface Transaction {
  readonly execute: ExecuteSql
  readonly outer: Transaction | undefined
  readonly inserts: Set<Promise<unknown>>
  state: 'open' | 'resolved' | 'rejected'
}

/** For each real connection, the way to its application's outbox. */
export const outboxes = processWide(
  '@facade/queue:outboxes',
  () => new WeakMap<QueueConnection, () => Outbox | undefined>(),
)

/** Whether a job for this connection has been committed to the outbox, and may not be on its queue yet. */
export async function isInOutbox(target: QueueConnection, id: string): Promise<boolean> {
  return (await outboxes.get(target)?.()?.hasJob(connectionNames.get(target)!, id)) ?? false
}

const EXAMPLE = 'Queue.inTransaction((sql, values) => tx.query(sql, values), async () => { ... })'

export async function inTransaction<Result>(
  execute: ExecuteSql,
  callback: () => Result,
): Promise<Awaited<Result>> {
  if (typeof execute !== 'function' || typeof callback !== 'function')
    throw invalidArgument(`inTransaction() takes two functions. Write ${EXAMPLE}.`)
  const outer = enclosingTransaction() as Transaction | undefined
  const transaction: Transaction = { execute: checked(execute), outer, inserts: new Set(), state: 'open' }
  // A rejection counts before the hold closes, and a success after it, so that no dispatch slips out between the two.
  const run = async () => {
    try {
      return await callback()
    } catch (error) {
      transaction.state = 'rejected'
      throw error
    }
  }
  try {
    const { result, due } = await holdCalls(run, transaction)
    transaction.state = 'resolved'
    for (const call of due) await call.send()
    return result
  } finally {
    // An INSERT that nobody awaited would otherwise run after the COMMIT or the ROLLBACK, outside the transaction.
    await Promise.allSettled(transaction.inserts)
  }
}

/** Query builders run nothing until they are awaited, so a function that drops its query would lose the job. */
function checked(execute: ExecuteSql): ExecuteSql {
  return (sql, values) => {
    const query = execute(sql, values)
    if (isThenable(query)) return query
    throw invalidArgument(
      `The first function of inTransaction() must return its query's promise: ${EXAMPLE}.`,
    )
  }
}

/** The transaction that takes the caller's jobs. Work that outlives a callback belongs to what encloses that. */
export function currentTransaction(): Transaction | undefined {
  let transaction = enclosingTransaction() as Transaction | undefined
  while (transaction?.state === 'resolved') transaction = transaction.outer
  return transaction
}

/** Where the caller's jobs for `target` go: there, unless the caller is inside `Queue.inTransaction`. */
export function destinationFor(target: QueueConnection): Destination {
  if (!enclosingTransaction()) return target
  const transaction = currentTransaction()
  if (!transaction) {
    warnOnce(
      'A job was dispatched after the callback of Queue.inTransaction() had ended, and is queued outside the ' +
        'transaction. Await every dispatch in the callback.',
    )
    return target
  }
  if (transaction.state === 'rejected')
    throw new QueueError(
      'E_TRANSACTION_CLOSED',
      'The job was not queued, because it comes from a callback of Queue.inTransaction() that has rejected.',
    )

  const name = connectionNames.get(target)
  // A fake's connection has no outbox. The sync connection has no worker that would move a row.
  const outbox = target instanceof SyncConnection ? undefined : outboxes.get(target)?.()
  if (!outbox && !(target instanceof MemoryConnection || target instanceof SyncConnection))
    throw new ConfigError(
      'E_CONFIG_INVALID',
      `Queue.inTransaction() needs an outbox for the connection ${show(name)}. Set config.queue.outbox to ` +
        "postgresOutbox({ url }), from '@facade/queue/outbox', with the database of your transactions.",
    )

  const destination = destinationOf(target, async (entry) => {
    const messages = messagesOf(entry)
    if (entry.kind === 'push' && messages.length === 0) return
    if (!outbox) {
      const call = { connection: name, messages, send: () => sendEntry(entry, target) }
      const held = heldCalls()
      if (held) held.push(call)
      else await call.send()
      return
    }
    const insert = insertRows(outbox, name!, entry, transaction.execute)
    transaction.inserts.add(insert)
    await insert.finally(() => transaction.inserts.delete(insert))
  })
  if (name !== undefined) connectionNames.set(destination, name)
  return destination
}

async function insertRows(outbox: Outbox, connection: string, entry: Entry, execute: ExecuteSql) {
  for (const part of splitEntry(entry)) {
    const queue = messagesOf(part)[0]?.queue ?? DEFAULT_QUEUE
    await outbox.insert({ connection, queue, body: writeEntry(part) }, execute)
  }
}

/** Stands in for `target`, and hands each call to `keep`. */
function destinationOf(target: QueueConnection, keep: (entry: Entry) => Promise<void>): Destination {
  return {
    push: (jobs) => keep({ kind: 'push', jobs }).then(() => jobs.map(({ id }) => id)),
    chain: (jobs) => keep({ kind: 'chain', jobs }),
    batches: {
      create: (batch) => keep({ kind: 'batch', ...batch }).then(() => unsentRecordOf(batch)),
      find: (id) => target.batches.find(id),
      async cancel(id) {
        if (await target.batches.find(id)) return target.batches.cancel(id)
        throw new QueueError(
          'E_QUEUE_UNSUPPORTED',
          'This batch has not reached its queue, so it cannot be cancelled. To drop it, roll the transaction back.',
        )
      },
    },
  }
}
