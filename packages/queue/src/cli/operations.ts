import type { Application } from '@facade/core'
import { show } from '@facade/core/support'
import type { QueueCounts } from '../contract.ts'
import { backendKey } from '../dispatch/app-backend.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { DEFAULT_QUEUE } from '../jobs/checks.ts'
import type { Backlog } from '../outbox/contract.ts'
import type { QueueClient } from '../queue.ts'
import type { Invocation } from './arguments.ts'
import { printJson } from './json.ts'
import { print } from './output.ts'
import { destinationsOf } from './queues.ts'

const STATES = ['ready', 'delayed', 'running', 'failed'] as const

interface StatusRow extends QueueCounts {
  readonly queue: string
  /** The rows of the outbox, if there is one, and those of them that have waited too long. */
  readonly outbox?: number
  readonly overdue?: number
}

const jobs = (count: number, kind = '') => `${count} ${kind}${count === 1 ? 'job' : 'jobs'}`

export async function printStatus(
  app: Application,
  client: QueueClient,
  { queues, connection, json }: Invocation,
): Promise<number> {
  const backend = app.make(backendKey)
  const backlog = await backend.outbox.get()?.backlog()
  const own = backlog?.filter((each) => each.connection === backend.resolveName(connection)) ?? []
  // These come first, because the queue's server may be the cause, and the counts then fail.
  for (const each of backlog ?? []) if (each.overdue > 0) warnOfOverdue(each)

  const names = new Set(queues ?? [...knownQueues(app, connection), ...own.map(({ queue }) => queue)])
  const rowOf = async (queue: string): Promise<StatusRow> => {
    const { rows: outbox = 0, overdue = 0 } = own.find((each) => each.queue === queue) ?? {}
    return { queue, ...(await client.counts(queue)), ...(backlog && { outbox, overdue }) }
  }
  const rows = await Promise.all([...names].map(rowOf))
  if (json) await printJson(rows)
  else printTable(rows, backlog ? [...STATES, 'outbox', 'overdue'] : STATES)
  return 0
}

function warnOfOverdue({ connection, queue, overdue, error }: Backlog): void {
  process.stderr.write(
    `Overdue in the outbox: ${overdue} for ${queue} of the connection ${show(connection)}. ` +
      `${error ?? 'No worker has pushed them. Check that one with this outbox and connection is running.'}\n`,
  )
}

function knownQueues(app: Application, connection: string | undefined): string[] {
  const own = app.make(backendKey).resolveName(connection)
  const named = destinationsOf(app).filter((destination) => (destination.connection ?? own) === own)
  return [DEFAULT_QUEUE, ...named.map(({ queue }) => queue).sort()]
}

function printTable(rows: readonly StatusRow[], counts: readonly (keyof StatusRow)[]): void {
  const table = [
    ['queue', ...counts, 'paused'],
    ...rows.map((row) => [row.queue, ...counts.map((name) => String(row[name])), row.paused ? 'yes' : 'no']),
  ]
  const widthOf = (column: number) => Math.max(...table.map((cells) => cells[column]!.length))
  for (const cells of table)
    print(
      ...cells.map((cell, column) =>
        column === 0 ? cell.padEnd(widthOf(0)) : cell.padStart(widthOf(column)),
      ),
    )
}

export async function pauseOrResume(
  client: QueueClient,
  { command, queues = [DEFAULT_QUEUE] }: Invocation,
): Promise<number> {
  for (const queue of queues) {
    await (command === 'pause' ? client.pause(queue) : client.resume(queue))
    print(`${command === 'pause' ? 'Paused' : 'Resumed'} ${queue}.`)
  }
  return 0
}

export async function clear(client: QueueClient, { queues }: Invocation): Promise<number> {
  for (const queue of queues!) print(`Removed ${jobs(await client.clear(queue))} from ${queue}.`)
  return 0
}

export async function prune(client: QueueClient, { queues, olderThan }: Invocation): Promise<number> {
  print(`Forgot ${jobs(await client.pruneFailed({ olderThan: olderThan!, queue: queues?.[0] }), 'failed ')}.`)
  return 0
}

/** The command would otherwise report success, for queues that exist only in its own process. */
export function warnIfInMemory(app: Application, { connection }: Invocation): void {
  if (app.make(backendKey).open(connection) instanceof MemoryConnection)
    process.stderr.write(
      'That connection is in memory, so this command cannot reach the jobs of another process.\n',
    )
}

export async function migrate(app: Application, { connection }: Invocation): Promise<number> {
  const backend = app.make(backendKey)
  await backend.open(connection).migrate?.()
  print(`The connection ${show(backend.resolveName(connection))} has all the tables that it needs.`)
  const outbox = backend.outbox.get()
  await outbox?.migrate()
  if (outbox) print('The outbox has its table.')
  return 0
}
