import { constants } from 'node:os'
import { duration } from '@facade/core'
import { timerOf } from '../jobs/checks.ts'
import { DEFAULT_GRACE } from '../worker/options.ts'

/** Kubernetes kills a process 30 seconds after its SIGTERM. */
const DEFAULT_TIMEOUT = 29_000

/** The time after the grace, in which jobs are aborted and put back, and the application shuts down. */
export const AFTER_GRACE = 4000
const LEAST_AFTER_GRACE = 2000

/** Ctrl-C and systemd signal every process of a group, and npm passes its own on, so one signal can come twice. */
const REPEATED_SIGNAL_WINDOW = 1000

/** The milliseconds of `--grace` and `--shutdown-timeout`. One that is left out makes room for the other. */
export function shutdownTimesOf(graceFlag: string | undefined, timeoutFlag: string | undefined) {
  const givenGrace = millisecondsOf(graceFlag, '--grace', 0)
  const timeout =
    millisecondsOf(timeoutFlag, '--shutdown-timeout', LEAST_AFTER_GRACE) ??
    Math.max((givenGrace ?? 0) + AFTER_GRACE, DEFAULT_TIMEOUT)
  const grace = givenGrace ?? Math.min(Math.max(timeout - AFTER_GRACE, 0), DEFAULT_GRACE)
  if (timeout - grace < LEAST_AFTER_GRACE)
    throw new Error(
      '--shutdown-timeout must be at least 2s longer than --grace, to leave time to put jobs back.',
    )
  return { grace, shutdownTimeout: timeout }
}

function millisecondsOf(flag: string | undefined, name: string, least: number): number | undefined {
  const given = duration(flag)
  return given === undefined ? undefined : timerOf(given, name, least)
}

/** The one deadline that stopping the worker, shutting down the application and exiting share. */
export class Shutdown {
  /** Whether a job's code is still running, which only an exit can stop. */
  hasRunningJobs = false
  readonly #timeout: number
  #deadline: number | undefined

  constructor(timeout: number) {
    this.#timeout = timeout
  }

  /** Starts the clock, unless it is running already. */
  start(): void {
    this.#deadline ??= performance.now() + this.#timeout
  }

  /** Resolves at SIGTERM or SIGINT, which starts the clock. A later one ends the process. */
  nextSignal(): Promise<string> {
    let firstAt: number | undefined
    return new Promise((resolve) => {
      for (const signal of ['SIGTERM', 'SIGINT'] as const) {
        process.on(signal, () => {
          firstAt ??= performance.now()
          if (performance.now() - firstAt > REPEATED_SIGNAL_WINDOW)
            process.exit(128 + constants.signals[signal])
          this.start()
          resolve(signal)
        })
      }
    })
  }

  /** In whole milliseconds. */
  get timeLeft(): number {
    return this.#deadline === undefined
      ? this.#timeout
      : Math.max(Math.floor(this.#deadline - performance.now()), 0)
  }
}
