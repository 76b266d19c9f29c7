import type { Application } from '@facade/core'
import { show } from '@facade/core/support'
import type { QueueCounts } from '../contract.ts'
import { backendKey } from '../dispatch/app-backend.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { DEFAULT_QUEUE } from '../jobs/checks.ts'
import type { QueueClient } from '../queue.ts'
import type { Invocation } from './arguments.ts'
import { printJson } from './json.ts'
import { print } from './output.ts'
import { destinationsOf } from './queues.ts'

const STATES = ['ready', 'delayed', 'running', 'failed'] as const

const jobs = (count: number, kind = '') => `${count} ${kind}${count === 1 ? 'job' : 'jobs'}`

export async function printStatus(
  app: Application,
  client: QueueClient,
  { queues, connection, json }: Invocation,
): Promise<number> {
  const names = [...new Set(queues ?? knownQueues(app, connection))]
  const rows = await Promise.all(names.map(async (queue) => ({ queue, ...(await client.counts(queue)) })))
  if (json) await printJson(rows)
  else printTable(rows)
  return 0
}

function knownQueues(app: Application, connection: string | undefined): string[] {
  const own = app.make(backendKey).resolveName(connection)
  const named = destinationsOf(app).filter((destination) => (destination.connection ?? own) === own)
  return [DEFAULT_QUEUE, ...named.map(({ queue }) => queue).sort()]
}

function printTable(rows: readonly ({ queue: string } & QueueCounts)[]): void {
  const table = [
    ['queue', ...STATES, 'paused'],
    ...rows.map((row) => [
      row.queue,
      ...STATES.map((state) => String(row[state])),
      row.paused ? 'yes' : 'no',
    ]),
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
  return 0
}
