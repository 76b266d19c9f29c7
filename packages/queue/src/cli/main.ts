import { inspect } from 'node:util'
import { FacadeError, type Application } from '@facade/core'
import { Queue } from '../facade.ts'
import { loadApplication } from './application.ts'
import { HELP, parseInvocation, UsageError, type Invocation } from './arguments.ts'
import { listFailed, retryOrForget } from './failures.ts'
import { isJsonChild, runInJsonChild } from './json.ts'
import { clear, migrate, pauseOrResume, printStatus, prune, warnIfInMemory } from './operations.ts'
import { printSchedule, runTask } from './schedule.ts'
import { Shutdown } from './shutdown.ts'
import { work } from './work.ts'

export interface Exit {
  readonly code: number
  /** The most milliseconds that the process may still take to end by itself. */
  readonly within?: number
}

/** Runs the `facade-queue` command. */
export async function main(args: string[], version: string): Promise<Exit> {
  try {
    const invocation = parseInvocation(args)
    if (typeof invocation === 'string') {
      process.stdout.write(invocation === 'help' ? HELP : `${version}\n`)
      return { code: 0 }
    }
    if (invocation.json && !isJsonChild) return { code: await runInJsonChild(args) }
    return await performAndShutDown(await loadApplication(invocation.app), invocation)
  } catch (error) {
    return { code: printError(error) }
  }
}

async function performAndShutDown(app: Application, invocation: Invocation): Promise<Exit> {
  const shutdown = new Shutdown(invocation.shutdownTimeout)
  const performed = await app.run(() => perform(app, invocation, shutdown)).catch(printError)
  shutdown.start()
  const code = await app.shutdown({ timeout: `${shutdown.timeLeft}ms` }).then(() => performed, printError)
  return { code, within: shutdown.hasRunningJobs ? 0 : shutdown.timeLeft }
}

async function perform(app: Application, invocation: Invocation, shutdown: Shutdown): Promise<number> {
  const queue = Queue.connection(invocation.connection)
  if (invocation.command === 'work') return work(app, queue, invocation, shutdown)
  if (invocation.command === 'schedule') return printSchedule(invocation)
  if (invocation.command === 'run') return runTask(app, invocation)
  warnIfInMemory(app, invocation)
  switch (invocation.command) {
    case 'status':
      return printStatus(app, queue, invocation)
    case 'pause':
    case 'resume':
      return pauseOrResume(queue, invocation)
    case 'clear':
      return clear(queue, invocation)
    case 'failed':
      return listFailed(queue, invocation)
    case 'retry':
    case 'forget':
      return retryOrForget(queue, invocation)
    case 'prune':
      return prune(queue, invocation)
    case 'migrate':
      return migrate(app, invocation)
  }
}

function printError(error: unknown): number {
  if (error instanceof UsageError) {
    process.stderr.write(`facade-queue: ${error.message}\nRun facade-queue --help for the usage.\n`)
    return 2
  }
  // Ours say what to do. Any other comes from the user's code, where the stack is what helps.
  const isSelfExplaining = error instanceof FacadeError && error.code !== 'E_PROVIDER_FAILED'
  process.stderr.write(
    `facade-queue: ${isSelfExplaining ? `${error.message} (${error.code})` : inspect(error)}\n`,
  )
  return 1
}
