import { parseArgs } from 'node:util'
import { duration, type Duration } from '@facade/core'
import { messageOf, show } from '@facade/core/support'
import { checkInteger, checkQueueName } from '../jobs/checks.ts'
import { ageOf } from '../worker/failures.ts'
import { checkWorkOptions, type WorkOptions } from '../worker/options.ts'
import { shutdownTimesOf } from './shutdown.ts'

export const HELP = `Usage: facade-queue <command> --app FILE [options]

Commands:
  work                  Run jobs until SIGTERM or SIGINT. Another, over a second later, ends it at once.
  schedule              List the scheduled tasks, with their next runs.
  run <task>            Queue a scheduled task now. On a connection in memory, run it here.
  status                Count the jobs of each queue.
  pause                 Keep all workers from starting jobs of a queue.
  resume                Let them start those again.
  clear                 Remove the ready and delayed jobs of a queue. It needs --queue.
  failed                List the failed jobs, the latest first.
  retry <id...>         Queue failed jobs again.
  forget <id...>        Remove failed jobs.
  prune                 Remove failed jobs by age. It needs --older-than.
  migrate               Make or update the tables of a Postgres connection.
  help                  Show this.

Options:
  --app FILE            A module whose default export is the application, a promise of it,
                        or a function that makes it.
  --connection NAME     A connection of config.queue.connections, other than the default.
  --queue NAME          work: the queues, the most urgent first, repeated or with commas (default).
                        status, pause, resume, clear: the queues, in the same way.
                        failed, prune, and with --all: only this queue.
  --concurrency N       work: how many jobs run at once (1).
  --grace DURATION      work: how long running jobs get to finish at the end (25s).
  --shutdown-timeout DURATION
                        work: how long the whole end may take (29s, or 4s more than --grace).
  --stop-when-empty     work: end once no job is ready. Delayed jobs are left.
  --max-jobs N          work: end after this many attempts.
  --max-time DURATION   work: start no job after this time, and end with the running ones.
  --no-schedule         work: do not queue the scheduled tasks.
  --json                schedule, status, failed: print JSON. All else goes to standard error.
  --older-than DURATION prune: how long ago a job must have failed, such as 30d.
  --limit N             failed: how many to list (100).
  --all                 retry, forget: every failed job.
  -h, --help            Show this.
  -v, --version         Show the version.

Exit codes: 0 done, 1 failed or gave up on a shutdown, 2 wrong usage.
`

const OPTIONS = {
  app: { type: 'string' },
  connection: { type: 'string' },
  queue: { type: 'string', multiple: true },
  concurrency: { type: 'string' },
  grace: { type: 'string' },
  'shutdown-timeout': { type: 'string' },
  'stop-when-empty': { type: 'boolean' },
  'max-jobs': { type: 'string' },
  'max-time': { type: 'string' },
  'no-schedule': { type: 'boolean' },
  json: { type: 'boolean' },
  'older-than': { type: 'string' },
  limit: { type: 'string' },
  all: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const OPTIONS_OF = {
  work: [
    'queue',
    'concurrency',
    'grace',
    'shutdown-timeout',
    'stop-when-empty',
    'max-jobs',
    'max-time',
    'no-schedule',
  ],
  schedule: ['json'],
  run: [],
  status: ['queue', 'json'],
  pause: ['queue'],
  resume: ['queue'],
  clear: ['queue'],
  failed: ['queue', 'limit', 'json'],
  retry: ['queue', 'all'],
  forget: ['queue', 'all'],
  prune: ['queue', 'older-than'],
  migrate: [],
}

const WITH_ONE_QUEUE = new Set(['failed', 'retry', 'forget', 'prune'])

export interface Invocation {
  readonly command: keyof typeof OPTIONS_OF
  readonly app: string
  readonly connection: string | undefined
  readonly queues: string[] | undefined
  readonly concurrency: number | undefined
  /** In milliseconds, as is `shutdownTimeout`. */
  readonly grace: number
  readonly shutdownTimeout: number
  readonly limits: Pick<WorkOptions, 'stopWhenEmpty' | 'maxJobs' | 'maxTime'>
  readonly runsSchedule: boolean
  readonly json: boolean
  readonly olderThan: Duration | undefined
  readonly limit: number | undefined
  /** The ids of jobs, or for `run` the name of a task. Empty with `--all`. */
  readonly ids: readonly string[]
}

export class UsageError extends Error {}

/** Checks all that can be checked before the application starts. */
export function parseInvocation(args: string[]): Invocation | 'help' | 'version' {
  try {
    return parse(args)
  } catch (cause) {
    throw new UsageError(messageOf(cause), { cause })
  }
}

function parse(args: string[]): Invocation | 'help' | 'version' {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const [name, ...ids] = positionals
  if (values.help || name === 'help') return 'help'
  if (values.version) return 'version'
  if (name === undefined) throw new Error('Name a command.')
  if (!Object.hasOwn(OPTIONS_OF, name)) throw new Error(`There is no command ${show(name)}.`)
  const command = name as Invocation['command']
  const stray = Object.keys(values).find(
    (option) => !['app', 'connection', ...OPTIONS_OF[command]].includes(option),
  )
  if (stray) throw new Error(`${command} has no option --${stray}.`)
  if (values.app === undefined) throw new Error('Name the module of your application with --app FILE.')

  const queues = values.queue?.flatMap((list) => list.split(',')).map((queue) => checkQueueName(queue.trim()))
  if (command === 'clear' && !queues) throw new Error('Name the queue to clear with --queue NAME.')
  if (WITH_ONE_QUEUE.has(command) && queues && queues.length > 1)
    throw new Error(`${command} takes one --queue.`)
  if (command === 'retry' || command === 'forget') {
    if (ids.length > 0 === Boolean(values.all)) throw new Error(`${command} needs either ids or --all.`)
    if (queues && !values.all) throw new Error('--queue goes with --all, and not with ids.')
  } else if (command === 'run') {
    if (ids.length !== 1) throw new Error('run needs the name of one task.')
    if (values.connection !== undefined)
      throw new Error("run has no option --connection. It uses the task's own.")
  } else if (ids.length > 0) throw new Error(`${command} takes no ${show(ids[0])}.`)

  const [concurrency, limit, maxJobs] = (['concurrency', 'limit', 'max-jobs'] as const).map((option) =>
    values[option] === undefined ? undefined : checkInteger(numberOr(values[option]), `--${option}`, 1),
  )
  const { app, connection, json = false } = values
  const limits = { stopWhenEmpty: values['stop-when-empty'], maxJobs, maxTime: values['max-time'] }
  checkWorkOptions(limits)
  const olderThan = duration(values['older-than'])
  if (command === 'prune' && olderThan === undefined)
    throw new Error('prune needs --older-than DURATION, such as 30d.')
  // A bare number is seconds elsewhere, but here it is more likely meant as days, and what is pruned is gone.
  if (olderThan !== undefined && ageOf(olderThan) > 0 && Number.isFinite(Number(olderThan)))
    throw new Error(`--older-than needs a unit, such as ${Number(olderThan)}d or ${Number(olderThan)}s.`)
  const runsSchedule = !values['no-schedule']
  return {
    command,
    app,
    connection,
    queues,
    concurrency,
    ...shutdownTimesOf(values.grace, values['shutdown-timeout']),
    limits,
    runsSchedule,
    json,
    olderThan,
    limit,
    ids,
  }
}

function numberOr(text: string): number | string {
  return /^\d+(?:\.\d+)?$/.test(text) ? Number(text) : text
}
