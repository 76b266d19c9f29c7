import type { Application } from '@facade/core'
import { messageOf, show } from '@facade/core/support'
import { backendKey, type AppBackend } from '../dispatch/app-backend.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { SyncConnection } from '../drivers/sync.ts'
import { Schedule } from '../facade.ts'
import { DEFAULT_QUEUE } from '../jobs/checks.ts'
import type { QueueClient } from '../queue.ts'
import type { StopReason } from '../worker/limits.ts'
import type { AttemptReport } from '../worker/worker.ts'
import type { Invocation } from './arguments.ts'
import { print, shorten } from './output.ts'
import { destinationsOf } from './queues.ts'

const STOP_REASONS: Record<StopReason, string> = {
  empty: 'no job is ready',
  'max-jobs': 'it has reached --max-jobs',
  'max-time': 'it has reached --max-time',
}

function printAttempt({ id, name, queue, attempt, status, milliseconds, error }: AttemptReport): void {
  const details = [`queue=${queue}`, `attempt=${attempt}`, `${Math.round(milliseconds)}ms`]
  print(new Date().toISOString(), status.padEnd(9), name, id, ...details, error && shorten(messageOf(error)))
}

/** Gives the exit code. `signalled` resolves when the process is asked to end. */
export async function work(
  app: Application,
  queue: QueueClient,
  { queues = [DEFAULT_QUEUE], concurrency = 1, grace, connection, limits, runsSchedule }: Invocation,
  signalled: Promise<string>,
): Promise<number> {
  let end!: (nothing: undefined) => void
  const ended = new Promise<undefined>((resolve) => (end = resolve))
  app.terminating(() => end(undefined))
  const onStop = (reason: StopReason) => {
    print(`The worker has stopped: ${STOP_REASONS[reason]}.`)
    end(undefined)
  }
  // Such a worker may be gone before the first tick, so it takes what is due now.
  if (runsSchedule && limits.stopWhenEmpty) await Schedule.runDue()
  const worker = await queue.work({ queues, concurrency, grace, ...limits, onAttempt: printAttempt, onStop })
  const scheduler = runsSchedule && !limits.stopWhenEmpty ? await Schedule.start() : undefined
  const backend = app.make(backendKey)
  print(
    `Working on ${queues.join(', ')} of the connection ${show(backend.resolveName(connection))}, ${concurrency} at a time.`,
  )
  if (backend.open(connection) instanceof MemoryConnection)
    print('That connection is in memory, so no job that another process pushes can reach this worker.')
  printQueuesLeft(app, backend.resolveName(connection), queues)
  // An idle memory connection holds nothing open that would keep the process alive.
  const keepAlive = setInterval(() => {}, 2 ** 30)
  const signal = await Promise.race([signalled, ended])
  clearInterval(keepAlive)
  if (signal) print(`Got ${signal}. Finishing the running jobs.`)
  await Promise.all([scheduler?.stop(), worker.stop()])
  return 0
}

/** Nothing else would tell that a queue has no worker. */
function printQueuesLeft(app: Application, ownConnection: string, ownQueues: readonly string[]): void {
  const backend = app.make(backendKey)
  const namesByQueue = new Map<string, Set<string>>()
  for (const { name, queue, connection: given } of destinationsOf(app)) {
    const connection = connectionWithWorkers(backend, given)
    if (connection === undefined || (connection === ownConnection && ownQueues.includes(queue))) continue
    const place = connection === ownConnection ? queue : `${queue} of the connection ${show(connection)}`
    namesByQueue.set(place, (namesByQueue.get(place) ?? new Set<string>()).add(name))
  }
  for (const [place, names] of namesByQueue)
    print(`Not working on ${place}, so another worker must run ${shorten([...names].join(', '))}.`)
}

/** The connection's name in the config, or `undefined` if no job can wait there. */
function connectionWithWorkers(backend: AppBackend, connection: string | undefined): string | undefined {
  try {
    return backend.open(connection) instanceof SyncConnection ? undefined : backend.resolveName(connection)
  } catch {
    // A push gets the same error, which is no reason to stop this worker.
    return undefined
  }
}
