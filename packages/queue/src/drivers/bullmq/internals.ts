// What this driver needs of BullMQ beyond its public API. The checks turn a release that has changed any of it
// into an error, where it could otherwise lose a job without a word.
import { QueueError } from '../../errors.ts'
import type { Bullmq } from './settings.ts'

/** As in the `peerDependencies` of package.json. */
const TESTED_RANGE = '~6.7.0'

/** BullMQ's scripts that add a job. Ours run them unchanged, so that a check and its jobs are one atomic step. */
const ADD_SCRIPTS = ['addStandardJob', 'addDelayedJob', 'addParentJob']

/** The reason with which BullMQ marks a job that has stalled for good. */
export const STALLED = 'job stalled more than allowable limit'

/** The names in Redis that we also read or write, under the script of BullMQ's that has to use them. */
const SHARED_NAMES = {
  moveStalledJobsToWait: ['"defa"', '"stc"', ':lock', STALLED],
  moveToFinished: ['"defa"'],
  moveToActive: ['"ats"'],
}

const OVERRIDDEN_METHODS = ['processJob', 'handleFailed', 'moveToActive', 'maximumBlockTimeout']

export interface Script {
  readonly lua: string
  readonly numberOfKeys?: number | undefined
}

/** BullMQ names a script `name:version`. */
const isScript = (command: string, name: string) => command.startsWith(`${name}:`)

/** Checks the scripts that BullMQ has defined, and gives those that add a job. */
export function addScriptsOf(defined: ReadonlyMap<string, Script>): Map<string, Script> {
  const find = (name: string) => {
    const entry = [...defined].find(([command]) => isScript(command, name))
    if (entry) return entry
    throw incompatible(`it has no script ${name}`)
  }
  for (const [name, texts] of Object.entries(SHARED_NAMES)) {
    const [, { lua }] = find(name)
    const missing = texts.find((text) => !lua.includes(text))
    if (missing) throw incompatible(`its script ${name} does not use ${missing}`)
  }
  return new Map(ADD_SCRIPTS.map(find))
}

export function checkMethods({ Worker }: Bullmq, backend: object | undefined): void {
  const missing = OVERRIDDEN_METHODS.find((name) => !(name in Worker.prototype))
  if (missing) throw incompatible(`its Worker has no ${missing}`)
  if (typeof Reflect.get(backend ?? {}, 'addJobToTransaction') !== 'function')
    throw incompatible('it has no addJobToTransaction')
}

/** Checks the commands with which BullMQ would add one job: there is one, which stores the payload as it is. */
export function checkAddition(
  commands: readonly (readonly [name: string, args: readonly unknown[]])[],
  payload: string,
  waitsForStep: boolean,
): void {
  const [name = '', args = []] = commands[0] ?? []
  if (commands.length !== 1 || !ADD_SCRIPTS.some((script) => isScript(name, script)))
    throw incompatible('it adds a job by other commands')
  if (!args.includes(payload)) throw incompatible("it would change a job's data")
  if (isScript(name, 'addParentJob') !== waitsForStep)
    throw incompatible('it would not keep the order of a chain')
}

function incompatible(problem: string): QueueError {
  return new QueueError(
    'E_QUEUE_UNSUPPORTED',
    `bullmqConnection() cannot work with the installed BullMQ: ${problem}. Run: npm install bullmq@${TESTED_RANGE}`,
  )
}
