import { spawn, spawnSync } from 'node:child_process'
import type { Writable } from 'node:stream'
import { onExit } from './on-exit.ts'
import { type Stoppable, stoppable } from './stoppable.ts'
import { waitFor, type WaitOptions } from './wait-for.ts'

export interface ChildOptions {
  /** Added to the environment of this process. */
  env?: NodeJS.ProcessEnv
  cwd?: string
}

export interface ChildResult {
  /** Null when a signal ended the process. */
  code: number | null
  signal: NodeJS.Signals | null
  stdout: string
  stderr: string
}

export interface Child extends Stoppable {
  readonly pid: number | undefined
  readonly stdin: Writable
  /** Everything printed so far. */
  readonly stdout: string
  readonly stderr: string
  /** Resolves, whatever the exit code, once the process has ended and its output is read. */
  readonly exited: Promise<ChildResult>
  /** Sends a signal, SIGTERM by default. */
  kill(signal?: NodeJS.Signals): void
  /** The first whole line of stdout or stderr, past or future, that contains the text or fits the pattern. */
  waitForLine(pattern: string | RegExp, options?: WaitOptions): Promise<string>
  /** Throws, quoting the last output, if the process has ended. */
  assertRunning(): void
}

// No exit handler runs when a signal ends this process, which is how test runners end their workers.
// On Linux, setpriv has the kernel kill the child then. It execs the program, so the pid is the program's.
const DIE_WITH_PARENT = ['--pdeathsig', 'KILL']
let hasSetpriv: boolean | undefined

/** Starts a program that does not outlive this process. */
export function spawnChild(program: string, args: string[], { env, cwd }: ChildOptions = {}): Child {
  hasSetpriv ??= spawnSync('setpriv', [...DIE_WITH_PARENT, 'true']).status === 0
  const options = { cwd, env: { ...process.env, ...env } }
  const child = hasSetpriv
    ? spawn('setpriv', [...DIE_WITH_PARENT, program, ...args], options)
    : spawn(program, args, options)
  const cancelExitCleanup = onExit(() => child.kill('SIGKILL'))

  let stdout = ''
  let stderr = ''
  let result: ChildResult | undefined
  child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text))
  child.on('error', (error) => (stderr += `${error.message}\n`))
  // Writing to a child that has just died is no fault of the test.
  child.stdin.on('error', () => {})

  const exited = new Promise<ChildResult>((resolve) => {
    child.on('close', (code, signal) => {
      cancelExitCleanup()
      resolve((result = { code, signal, stdout, stderr }))
    })
  })

  function assertRunning(): void {
    if (result) throw endedError(program, result)
  }

  return {
    pid: child.pid,
    stdin: child.stdin,
    get stdout() {
      return stdout
    },
    get stderr() {
      return stderr
    },
    exited,
    assertRunning,
    kill: (signal) => void child.kill(signal),
    waitForLine(pattern, waitOptions) {
      const matches = (line: string) =>
        typeof pattern === 'string' ? line.includes(pattern) : line.search(pattern) >= 0
      const findLine = () => {
        const line = [stdout, stderr].flatMap((text) => text.split('\n').slice(0, -1)).find(matches)
        if (line === undefined) assertRunning()
        return line
      }
      return waitFor(findLine, { description: `${program} to print ${String(pattern)}`, ...waitOptions })
    },
    ...stoppable(async () => {
      child.kill('SIGKILL')
      await exited
    }),
  }
}

/** Waits for the end of a child, and kills it when `timeout` milliseconds have passed. */
export async function exitWithin(child: Child, timeout: number): Promise<ChildResult> {
  // Unlike setTimeout, this is untouched by fake timers.
  const deadline = AbortSignal.timeout(timeout)
  const kill = () => child.kill('SIGKILL')
  deadline.addEventListener('abort', kill)
  const result = await child.exited
  deadline.removeEventListener('abort', kill)
  return result
}

/** Runs a program to its end and returns its stdout. Throws unless it succeeds within a minute. */
export async function run(program: string, args: string[], options?: ChildOptions): Promise<string> {
  const result = await exitWithin(spawnChild(program, args, options), 60_000)
  if (result.code !== 0) throw endedError(program, result)
  return result.stdout
}

function endedError(program: string, { code, signal, stdout, stderr }: ChildResult): Error {
  return new Error(
    `${program} ended with ${signal ?? `code ${code}`}:\n${stdout.slice(-4000)}${stderr.slice(-4000)}`,
  )
}
