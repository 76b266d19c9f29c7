import type { Application } from '@facade/core'
import { messageOf, show, waitFor } from '@facade/core/support'
import { backendKey, type AppBackend } from '../dispatch/app-backend.ts'
import { MemoryConnection } from '../drivers/memory/connection.ts'
import { SyncConnection } from '../drivers/sync.ts'
import { Schedule } from '../facade.ts'
import { DEFAULT_QUEUE } from '../jobs/checks.ts'
import type { QueueClient } from '../queue.ts'
import type { StopReason } from '../worker/limits.ts'
import type { AttemptReport, LeftJob } from '../worker/options.ts'
import type { Invocation } from './arguments.ts'
import { print, shorten } from './output.ts'
import { destinationsOf } from './queues.ts'
import { AFTER_GRACE, type Shutdown } from './shutdown.ts'

const STOP_REASONS: Record<StopReason, string> = {
  empty: 'no job is ready',
  'max-jobs': 'it has reached --max-jobs',
  'max-time': 'it has reached --max-time',
}

function printAttempt({ id, name, queue, attempt, status, milliseconds, error }: AttemptReport): void {
  const details = [`queue=${queue}`, `attempt=${attempt}`, `${Math.round(milliseconds)}ms`]
  print(new Date().toISOString(), status.padEnd(9), name, id, ...details, error && shorten(messageOf(error)))
}

/** Runs a worker until a signal, a limit or a shutdown ends it, and gives the exit code. */
export async function work(
  app: Application,
  queue: QueueClient,
  { queues = [DEFAULT_QUEUE], concurrency = 1, grace, connection, limits, runsSchedule }: Invocation,
  shutdown: Shutdown,
): Promise<number> {
  const signalled = shutdown.nextSignal()
  const backend = app.make(backendKey)
  const isInMemory = backend.open(connection) instanceof MemoryConnection
  let code = 0
  let end!: (nothing: undefined) => void
  const ended = new Promise<undefined>((resolve) => (end = resolve))
  app.terminating(() => end(undefined))

  // Such a worker may be gone before the first tick, so it takes what is due now.
  if (runsSchedule && limits.stopWhenEmpty) await Schedule.runDue()
  const worker = await queue.work({
    queues,
    concurrency,
    grace: `${grace}ms`,
    ...limits,
    // A queue in memory ends with this process, so there is nowhere to put a job back.
    putBackDelay: isInMemory ? undefined : AFTER_GRACE,
    onAttempt: printAttempt,
    onStop(reason) {
      print(`The worker has stopped: ${STOP_REASONS[reason]}.`)
      end(undefined)
    },
    onLeftRunning(job) {
      printLeftJob(job)
      shutdown.hasRunningJobs = true
      if (!job.isPutBack) code = 1
    },
  })
  const scheduler = runsSchedule && !limits.stopWhenEmpty ? await Schedule.start() : undefined
  const connectionName = backend.resolveName(connection)
  print(
    `Working on ${queues.join(', ')} of the connection ${show(connectionName)}, ${concurrency} at a time.`,
  )
  if (isInMemory)
    print('That connection is in memory, so no job that another process pushes can reach this worker.')
  printQueuesLeft(app, connectionName, queues)
  warnIfStartedByNpm()

  // An idle memory connection holds nothing open that would keep the process alive.
  const keepAlive = setInterval(() => {}, 2 ** 30)
  const signal = await Promise.race([signalled, ended])
  clearInterval(keepAlive)
  if (signal) print(`Got ${signal}. Finishing the running jobs.`)
  shutdown.start()
  if (await waitFor(Promise.all([scheduler?.stop(), worker.stop()]), { timeout: shutdown.timeLeft }))
    return code
  print("Gave up on the queue's server. Jobs whose results it has not stored will stall, and run again.")
  return 1
}

function printLeftJob({ id, name, queue, isPutBack }: LeftJob): void {
  const job = `the job ${name} ${id}, which was still running after the grace`
  print(isPutBack ? `Put ${job}, back on ${queue}. That costs it no try and no stall.` : `Gave up on ${job}.`)
}

/** The shell in which npm runs a command may not pass a signal on. Ctrl-C in a terminal reaches the worker anyway. */
function warnIfStartedByNpm(): void {
  const script = process.env.npm_lifecycle_script ?? ''
  if (script.includes('facade-queue') && !/\bexec\b/.test(script) && !process.stdin.isTTY)
    print(
      'This worker was started by npx or a package script, which may keep SIGTERM from it. ' +
        'Run node_modules/.bin/facade-queue itself, or put exec in front of it in the script.',
    )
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
