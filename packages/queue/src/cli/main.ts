import { constants } from 'node:os'
import { inspect } from 'node:util'
import { FacadeError, type Application } from '@facade/core'
import { Queue } from '../facade.ts'
import { loadApplication } from './application.ts'
import { HELP, parseInvocation, UsageError, type Invocation } from './arguments.ts'
import { listFailed, retryOrForget } from './failures.ts'
import { isJsonChild, runInJsonChild } from './json.ts'
import { clear, migrate, pauseOrResume, printStatus, prune, warnIfInMemory } from './operations.ts'
import { printSchedule, runTask } from './schedule.ts'
import { work } from './work.ts'

/** Runs the `facade-queue` command, and gives its exit code. */
export async function main(args: string[], version: string): Promise<number> {
  try {
    const invocation = parseInvocation(args)
    if (typeof invocation === 'string') {
      process.stdout.write(invocation === 'help' ? HELP : `${version}\n`)
      return 0
    }
    if (invocation.json && !isJsonChild) return await runInJsonChild(args)
    const app = await loadApplication(invocation.app)
    const code = await app.run(() => perform(app, invocation)).catch(printError)
    await app.shutdown()
    return code
  } catch (error) {
    return printError(error)
  }
}

async function perform(app: Application, invocation: Invocation): Promise<number> {
  const queue = Queue.connection(invocation.connection)
  if (invocation.command === 'work') return work(app, queue, invocation, nextSignal())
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

/** Ctrl-C and systemd signal every process of a group, and npm passes its own on, so one signal can come twice. */
const REPEATED_SIGNAL_WINDOW = 1000

function nextSignal(): Promise<string> {
  let firstAt: number | undefined
  return new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT'] as const) {
      process.on(signal, () => {
        firstAt ??= performance.now()
        if (performance.now() - firstAt > REPEATED_SIGNAL_WINDOW)
          process.exit(128 + constants.signals[signal])
        resolve(signal)
      })
    }
  })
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
