import { duration, type DurationSetting, type NumberSetting } from '@facade/core'
import { invalidArgument, readNumber, show, toMilliseconds, unlessBlank } from '@facade/core/support'
import { checkInteger, delayOf, timerOf } from '../../jobs/checks.ts'

/** How long a batch that makes no progress is kept, and how long a chain's callback is remembered. */
export const LONG_RETENTION = 30 * 86_400_000

/** The most that BullMQ's counters hold on Postgres. */
export const MAX_INTEGER = 2 ** 31 - 1

/** The options that are the same on Redis and on Postgres. */
export interface SettingsOptions {
  /** How long a call may take, connecting included. By default 5 seconds. */
  timeout?: DurationSetting
  /** How long a worker may be silent before its jobs count as stalled, and go to another. By default 30 seconds. */
  stallTimeout?: DurationSetting
  /** How often a job may stall and still run again. By default 3. */
  maxStalls?: NumberSetting
  /** How long a finished batch, and that its callbacks were queued, is remembered. By default 7 days. */
  batchRetention?: DurationSetting
  /** How long a failed job is kept, before a worker of its queue removes it. By default for ever. */
  keepFailed?: DurationSetting
}

export const SETTINGS_OPTIONS = {
  timeout: true,
  stallTimeout: true,
  maxStalls: true,
  batchRetention: true,
  keepFailed: true,
} as const

/** A connection's options, checked. Times are in milliseconds. */
export interface Settings {
  readonly timeout: number
  readonly stallTimeout: number
  readonly maxStalls: number
  readonly batchRetention: number
  readonly keepFailed: number | undefined
}

export function settingsOf(options: SettingsOptions): Settings {
  const { timeout, stallTimeout, maxStalls, batchRetention, keepFailed } = options
  return {
    timeout: timerOf(duration(timeout, '5s'), 'timeout'),
    stallTimeout: timerOf(duration(stallTimeout, '30s'), 'stallTimeout', 100),
    maxStalls: checkInteger(readNumber(maxStalls) ?? 3, 'maxStalls', 0),
    batchRetention: Math.max(delayOf(duration(batchRetention, '7d')), 1),
    keepFailed: unlessBlank(keepFailed) === undefined ? undefined : keepFailedOf(keepFailed),
  }
}

/** Elsewhere 0 or less often means for ever, so it must not be taken to mean that no failed job is kept. */
function keepFailedOf(setting: DurationSetting): number {
  const milliseconds = toMilliseconds(duration(setting, 0))
  if (milliseconds > 0) return milliseconds
  throw invalidArgument(
    `keepFailed must be more than 0, not ${show(setting)}. Leave it out to keep failed jobs for ever.`,
  )
}
